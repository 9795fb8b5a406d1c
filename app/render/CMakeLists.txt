launchscope_library(render SOURCES palette.cpp PUBLIC launchscope_diagram Qt6::Gui)
