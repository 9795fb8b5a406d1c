find_package(Qt6 REQUIRED COMPONENTS Test)
launchscope_test(lanes SOURCES lane_view_test.cpp LINK launchscope_lanes Qt6::Test)
