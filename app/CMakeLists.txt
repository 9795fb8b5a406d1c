find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Quick QuickControls2 Svg)
add_subdirectory(render)
