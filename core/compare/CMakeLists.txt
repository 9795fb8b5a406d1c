launchscope_library(compare
    SOURCES alignment.cpp comparison.cpp highlights.cpp report.cpp
    PUBLIC launchscope_diagram
    PRIVATE launchscope_report fmt::fmt nlohmann_json::nlohmann_json)
