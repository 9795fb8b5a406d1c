launchscope_library(source
    SOURCES frames.cpp java.cpp sdk.cpp
    PUBLIC launchscope_trace
    PRIVATE launchscope_resources fmt::fmt)
