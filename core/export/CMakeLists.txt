launchscope_library(export
    SOURCES map_text.cpp mermaid.cpp parts.cpp plantuml.cpp sequence_writer.cpp svg.cpp trace_events.cpp
    PUBLIC launchscope_drawing fmt::fmt
    PRIVATE launchscope_report nlohmann_json::nlohmann_json)
