add_subdirectory(cli)
add_subdirectory(export)
add_subdirectory(lanes)
add_subdirectory(ui)
