launchscope_test(compare SOURCES built_ins_test.cpp comparison_test.cpp lineage_test.cpp
    LINK launchscope_android launchscope_compare launchscope_scenario)
