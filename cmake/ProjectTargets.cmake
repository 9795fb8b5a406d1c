option(LAUNCHSCOPE_WERROR "Treat warnings in project code as errors" OFF)

# Parsing Qt's and the standard library's headers dominates both the build and clang-tidy, so files are compiled in
# batches. File-local names must therefore be unique within a target.
option(CMAKE_UNITY_BUILD "Compile source files in batches" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 10)

find_program(LAUNCHSCOPE_CCACHE ccache)
if(LAUNCHSCOPE_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER "${LAUNCHSCOPE_CCACHE}")
endif()

# Gives a target the project's include root and warnings.
function(launchscope_configure target)
    target_include_directories(${target} PUBLIC "${PROJECT_SOURCE_DIR}")
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast
            -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough
            -Wno-missing-field-initializers # designated initialisers leave members at their defaults on purpose
            $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>) # GCC 12 misreads std::string concatenation (GCC bug 105329)
    endif()
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${LAUNCHSCOPE_WERROR})
endfunction()

# One static library for each folder, so that a dependency in the wrong direction fails to link.
function(launchscope_library name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
    add_library(launchscope_${name} STATIC ${arg_SOURCES})
    launchscope_configure(launchscope_${name})
    target_link_libraries(launchscope_${name} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
endfunction()
