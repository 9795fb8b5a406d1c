launchscope_library(diagram SOURCES rows.cpp PUBLIC launchscope_trace)
