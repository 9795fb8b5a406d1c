launchscope_test(exporter SOURCES exporter_test.cpp built_ins_test.cpp
    LINK launchscope_android launchscope_exporter launchscope_scenario)
