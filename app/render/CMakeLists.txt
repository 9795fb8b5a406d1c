launchscope_library(render
    SOURCES painter_canvas.cpp palette.cpp typesetter.cpp
    PUBLIC launchscope_drawing Qt6::Gui)
