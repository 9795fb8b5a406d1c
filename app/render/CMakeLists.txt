launchscope_library(render
    SOURCES comparison_painter.cpp diagram_painter.cpp legend.cpp mark_painter.cpp palette.cpp typesetter.cpp
    PUBLIC launchscope_compare launchscope_diagram Qt6::Gui)
