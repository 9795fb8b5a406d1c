add_executable(compile_text compile_text.cpp)
launchscope_configure(compile_text)
target_link_libraries(compile_text PRIVATE fmt::fmt yaml-cpp)

file(GLOB texts CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/text/*/*.yaml")
set(table "${CMAKE_CURRENT_BINARY_DIR}/table.cpp")
add_custom_command(OUTPUT "${table}"
    COMMAND compile_text "${table}" ${texts}
    DEPENDS compile_text ${texts}
    COMMENT "Compiling text"
    VERBATIM)
set_source_files_properties("${table}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

launchscope_library(text
    SOURCES catalog.cpp narrator.cpp "${table}"
    PUBLIC launchscope_trace
    PRIVATE fmt::fmt)
