launchscope_library(timings
    SOURCES flow.cpp json_summary.cpp measured_run.cpp milestone_steps.cpp release_choice.cpp text_summary.cpp
    PUBLIC launchscope_logcat launchscope_scenario launchscope_text
    PRIVATE launchscope_android launchscope_report fmt::fmt nlohmann_json::nlohmann_json)
