launchscope_library(compare
    SOURCES alignment.cpp comparison.cpp report.cpp side_by_side.cpp
    PUBLIC launchscope_diagram
    PRIVATE launchscope_report fmt::fmt nlohmann_json::nlohmann_json)
