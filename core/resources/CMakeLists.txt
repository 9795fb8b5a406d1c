set(root "${PROJECT_SOURCE_DIR}/resources")
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE "${root}" "${root}/*.yaml" "${root}/*.lines"
    "${root}/*.html" "${root}/*.css" "${root}/*.js")
set(flattened "^text/|^releases/.*yaml$")
set(tabled ${files})
list(FILTER tabled INCLUDE REGEX "${flattened}")
list(FILTER files EXCLUDE REGEX "${flattened}")

list(TRANSFORM files PREPEND "${root}/" OUTPUT_VARIABLE inputs)
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/embedded.cpp")
add_custom_command(OUTPUT "${embedded}"
    COMMAND "${CMAKE_COMMAND}" "-DROOT=${root}" "-DFILES=${files}" "-DOUTPUT=${embedded}"
        -P "${PROJECT_SOURCE_DIR}/cmake/EmbedResources.cmake"
    DEPENDS ${inputs} "${PROJECT_SOURCE_DIR}/cmake/EmbedResources.cmake"
    COMMENT "Embedding resources"
    VERBATIM)

# The texts of a language make one table, and each file of the releases makes its own.
foreach(file IN LISTS tabled)
    string(REGEX REPLACE "^(text/[^/]+|releases/[^.]+).*" "\\1" table "${file}")
    list(APPEND tables "${table}" "${root}/${file}")
endforeach()
list(TRANSFORM tabled PREPEND "${root}/")
add_executable(compile_yaml compile_yaml.cpp)
launchscope_configure(compile_yaml)
target_link_libraries(compile_yaml PRIVATE fmt::fmt yaml-cpp::yaml-cpp)
set(entries "${CMAKE_CURRENT_BINARY_DIR}/entries.cpp")
add_custom_command(OUTPUT "${entries}"
    COMMAND compile_yaml "${entries}" ${tables}
    DEPENDS compile_yaml ${tabled}
    COMMENT "Compiling texts and releases"
    VERBATIM)

set_source_files_properties("${embedded}" "${entries}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
launchscope_library(resources SOURCES resources.cpp tables.cpp "${embedded}" "${entries}")
