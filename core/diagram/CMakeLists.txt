launchscope_library(diagram
    SOURCES bookmarks.cpp classes.cpp diagram.cpp flow_map.cpp folding.cpp hues.cpp labels.cpp lanes.cpp marks.cpp
        row_range.cpp rows.cpp spread.cpp
        layout/head.cpp layout/label_type.cpp layout/lane_panel.cpp layout/layout.cpp layout/map_layout.cpp
        layout/metrics.cpp layout/panel.cpp layout/row_shape.cpp layout/tree_panel.cpp
    PUBLIC launchscope_text launchscope_trace)
