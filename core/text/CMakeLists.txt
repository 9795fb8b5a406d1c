launchscope_library(text
    SOURCES catalog.cpp narrator.cpp words.cpp
    PUBLIC launchscope_trace
    PRIVATE launchscope_resources fmt::fmt)
