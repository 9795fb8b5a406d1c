launchscope_library(export
    SOURCES mermaid.cpp parts.cpp plantuml.cpp sequence_writer.cpp trace_events.cpp
    PUBLIC launchscope_diagram
    PRIVATE launchscope_report fmt::fmt nlohmann_json::nlohmann_json)
