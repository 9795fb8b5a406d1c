launchscope_library(compare
    SOURCES alignment.cpp comparison.cpp contrast.cpp highlights.cpp lineage.cpp report.cpp
    PUBLIC launchscope_diagram launchscope_scenario
    PRIVATE launchscope_android launchscope_report fmt::fmt nlohmann_json::nlohmann_json)
