launchscope_library(drawing
    SOURCES legend.cpp map_painter.cpp phone_painter.cpp signs.cpp spread_painter.cpp strip.cpp
    PUBLIC launchscope_diagram launchscope_scene)
