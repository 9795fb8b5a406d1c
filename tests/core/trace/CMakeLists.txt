launchscope_test(trace SOURCES history_test.cpp LINK launchscope_trace rapidcheck)
