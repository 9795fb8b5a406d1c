find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)

# One GoogleTest program for each folder, run by ctest as one test.
function(launchscope_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
    add_executable(${name}_tests ${arg_SOURCES})
    launchscope_configure(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE ${arg_LINK} GTest::gmock GTest::gtest_main)
    add_test(NAME ${name} COMMAND ${name}_tests --gtest_brief=1)
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;RC_PARAMS=seed=1")
endfunction()

add_subdirectory(core)
add_subdirectory(fuzz)
if(LAUNCHSCOPE_APP)
    add_subdirectory(app)
    add_subdirectory(readers)
endif()
