launchscope_test(scenario
    SOURCES apk_test.cpp callbacks_test.cpp library_test.cpp manifest_components_test.cpp manifest_target_test.cpp
        manifest_test.cpp reader_test.cpp released_test.cpp writer_test.cpp
    LINK launchscope_android launchscope_files launchscope_report launchscope_scenario ZLIB::ZLIB)
target_compile_definitions(scenario_tests PRIVATE LAUNCHSCOPE_APK_DIR="${CMAKE_CURRENT_SOURCE_DIR}/apk"
    LAUNCHSCOPE_RELEASED_DIR="${CMAKE_CURRENT_SOURCE_DIR}/released")
