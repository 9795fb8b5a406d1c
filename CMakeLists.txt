cmake_minimum_required(VERSION 3.25)
project(launchscope VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(LAUNCHSCOPE_APP "Build the program; without it only core is built, and Qt is not needed" ON)
option(LAUNCHSCOPE_TESTS "Build the tests" ON)

include(cmake/ProjectTargets.cmake)

find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(yaml-cpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp) # before 0.8
    add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

add_subdirectory(core)
if(LAUNCHSCOPE_APP)
    add_subdirectory(app)
    add_subdirectory(packaging)
    if(LINUX) # memory is measured through glibc
        add_subdirectory(benchmarks EXCLUDE_FROM_ALL)
    endif()
endif()
if(LAUNCHSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
