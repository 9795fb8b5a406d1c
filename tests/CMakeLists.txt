find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(ZLIB REQUIRED)

set(LAUNCHSCOPE_PROPERTY_RUNS "seed=1" CACHE STRING "The seed and the number of cases of each property test, as RC_PARAMS")

# One GoogleTest program for each folder, run by ctest as one test.
function(launchscope_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "SHARDS" "SOURCES;LINK")
    add_executable(${name}_tests ${arg_SOURCES})
    launchscope_configure(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE ${arg_LINK} GTest::gmock GTest::gtest_main)
    set(environment QT_QPA_PLATFORM=offscreen "RC_PARAMS=${LAUNCHSCOPE_PROPERTY_RUNS}")
    if(NOT arg_SHARDS)
        add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)
        set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
        return()
    endif()
    # A long suite runs in parts, so that it uses every core and stays within the timeout under the sanitizers.
    math(EXPR last "${arg_SHARDS} - 1")
    foreach(shard RANGE ${last})
        add_test(NAME ${name}.${shard} COMMAND ${name}_tests --gtest_brief=1)
        set_tests_properties(${name}.${shard} PROPERTIES
            ENVIRONMENT "${environment};GTEST_TOTAL_SHARDS=${arg_SHARDS};GTEST_SHARD_INDEX=${shard}")
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(fuzz)
if(LAUNCHSCOPE_APP)
    add_subdirectory(app)
    add_subdirectory(docs)
    add_subdirectory(readers)
endif()
