add_subdirectory(trace)
add_subdirectory(files)
add_subdirectory(scenario)
add_subdirectory(report)
