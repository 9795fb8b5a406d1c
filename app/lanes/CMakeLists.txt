launchscope_library(lanes
    SOURCES compare_view.cpp compare_view.h lane_view.cpp lane_view.h legend_view.cpp legend_view.h
        map_view.cpp map_view.h overview_strip.cpp overview_strip.h scrolling_view.cpp scrolling_view.h
        spread_view.cpp spread_view.h
    PUBLIC launchscope_compare launchscope_render Qt6::Quick)
set_target_properties(launchscope_lanes PROPERTIES AUTOMOC ON)
# A QML module that registers these types reads their descriptions from here.
qt_extract_metatypes(launchscope_lanes)
