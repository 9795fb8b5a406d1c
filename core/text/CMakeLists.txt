launchscope_library(text
    SOURCES catalog.cpp condition.cpp narrator.cpp words.cpp
    PUBLIC launchscope_trace
    PRIVATE launchscope_resources fmt::fmt)
