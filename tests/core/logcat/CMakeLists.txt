launchscope_test(logcat SOURCES format_test.cpp launch_test.cpp reader_test.cpp timings_test.cpp
    LINK launchscope_android launchscope_timings nlohmann_json::nlohmann_json)
