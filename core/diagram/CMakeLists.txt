launchscope_library(diagram SOURCES hues.cpp rows.cpp PUBLIC launchscope_trace)
