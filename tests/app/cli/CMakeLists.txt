find_package(Qt6 REQUIRED COMPONENTS Core)

launchscope_test(cli
    SOURCES chinese_errors_test.cpp diagram_commands_test.cpp program_test.cpp
    LINK Qt6::Core nlohmann_json::nlohmann_json)
target_compile_definitions(cli_tests PRIVATE LAUNCHSCOPE_PROGRAM="$<TARGET_FILE:launchscope>")
add_dependencies(cli_tests launchscope)
