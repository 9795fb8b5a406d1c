launchscope_library(logcat
    SOURCES analysis.cpp entry.cpp event.cpp launch_tracker.cpp lines.cpp log.cpp reader.cpp release_clues.cpp
        studio.cpp timeline.cpp
    PUBLIC launchscope_files
    PRIVATE nlohmann_json::nlohmann_json)
