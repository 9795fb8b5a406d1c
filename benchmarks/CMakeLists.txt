find_package(Qt6 REQUIRED COMPONENTS Quick QuickControls2 Svg Widgets)

add_executable(bare_window bare_window.cpp)
launchscope_configure(bare_window)
target_link_libraries(bare_window PRIVATE Qt6::Quick)

add_executable(speed engine_speed.cpp main.cpp start_speed.cpp window_speed.cpp)
launchscope_configure(speed)
target_link_libraries(speed PRIVATE launchscope_android launchscope_controllers launchscope_ui fmt::fmt Qt6::Widgets)
target_compile_definitions(speed PRIVATE
    BARE_WINDOW_PROGRAM="$<TARGET_FILE:bare_window>" LAUNCHSCOPE_PROGRAM="$<TARGET_FILE:launchscope>")
add_dependencies(speed bare_window launchscope)

add_executable(log_speed log_speed.cpp)
launchscope_configure(log_speed)
target_link_libraries(log_speed PRIVATE launchscope_logcat fmt::fmt)
