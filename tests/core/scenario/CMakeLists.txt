launchscope_test(scenario
    SOURCES library_test.cpp manifest_test.cpp reader_test.cpp writer_test.cpp
    LINK launchscope_scenario)
