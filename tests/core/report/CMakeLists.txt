launchscope_test(report SOURCES report_test.cpp LINK launchscope_report nlohmann_json::nlohmann_json)
