launchscope_test(diagram SOURCES diagram_test.cpp folding_test.cpp layout_test.cpp LINK launchscope_diagram)
