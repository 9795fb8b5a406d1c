launchscope_library(report
    SOURCES json_report.cpp text_report.cpp wrap.cpp
    PUBLIC launchscope_text
    PRIVATE launchscope_diagram fmt::fmt nlohmann_json::nlohmann_json)
