launchscope_test(logcat SOURCES format_test.cpp launch_test.cpp reader_test.cpp LINK launchscope_logcat ZLIB::ZLIB)
