launchscope_library(logcat
    SOURCES entry.cpp event.cpp launch_tracker.cpp lines.cpp log.cpp reader.cpp release_clues.cpp timeline.cpp
    PUBLIC launchscope_files)
