launchscope_test(export
    SOURCES parts_test.cpp sequence_writer_test.cpp svg_test.cpp trace_events_test.cpp
    LINK launchscope_export nlohmann_json::nlohmann_json)
