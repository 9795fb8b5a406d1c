launchscope_test(diagram SOURCES classes_test.cpp diagram_test.cpp flow_map_test.cpp folding_test.cpp layout_test.cpp
    LINK launchscope_android launchscope_drawing launchscope_scenario)
