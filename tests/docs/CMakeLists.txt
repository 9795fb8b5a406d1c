find_package(Qt6 REQUIRED COMPONENTS Core)

launchscope_test(docs
    SOURCES examples.cpp examples_test.cpp help.cpp layers_test.cpp links_test.cpp model_layers_test.cpp page.cpp reference_test.cpp
    LINK Qt6::Core nlohmann_json::nlohmann_json)
target_compile_definitions(docs_tests PRIVATE
    LAUNCHSCOPE_PROGRAM="$<TARGET_FILE:launchscope>" LAUNCHSCOPE_ROOT="${PROJECT_SOURCE_DIR}")
add_dependencies(docs_tests launchscope)
