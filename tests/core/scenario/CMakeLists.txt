launchscope_test(scenario
    SOURCES library_test.cpp manifest_test.cpp reader_test.cpp released_test.cpp writer_test.cpp
    LINK launchscope_android launchscope_scenario)
target_compile_definitions(scenario_tests PRIVATE LAUNCHSCOPE_RELEASED_DIR="${CMAKE_CURRENT_SOURCE_DIR}/released")
