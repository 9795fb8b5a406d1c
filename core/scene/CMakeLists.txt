launchscope_library(scene
    SOURCES apps.cpp containers.cpp records.cpp screen.cpp telling.cpp
    PUBLIC launchscope_diagram launchscope_scenario
    PRIVATE launchscope_android fmt::fmt)
