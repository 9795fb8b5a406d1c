launchscope_test(drawing SOURCES strip_test.cpp LINK launchscope_drawing)
