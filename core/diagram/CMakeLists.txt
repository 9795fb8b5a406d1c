launchscope_library(diagram
    SOURCES bookmarks.cpp diagram.cpp folding.cpp hues.cpp lanes.cpp layout.cpp marks.cpp row_shape.cpp rows.cpp
    PUBLIC launchscope_text launchscope_trace)
