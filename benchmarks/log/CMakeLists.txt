add_executable(log_speed log_speed.cpp)
launchscope_configure(log_speed)
target_link_libraries(log_speed PRIVATE launchscope_logcat fmt::fmt)
