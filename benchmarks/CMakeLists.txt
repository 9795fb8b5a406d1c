find_package(Qt6 REQUIRED COMPONENTS Quick QuickControls2 Svg)

add_executable(speed engine_speed.cpp main.cpp window_speed.cpp)
launchscope_configure(speed)
target_link_libraries(speed PRIVATE launchscope_android launchscope_controllers launchscope_ui fmt::fmt)
