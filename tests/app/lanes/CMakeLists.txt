find_package(Qt6 REQUIRED COMPONENTS Test)
launchscope_test(lanes SOURCES lane_view_test.cpp LINK launchscope_lanes Qt6::Test)
launchscope_test(geometry SOURCES geometry_test.cpp LINK launchscope_android launchscope_lanes launchscope_scenario)
