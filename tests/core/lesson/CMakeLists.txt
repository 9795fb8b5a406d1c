launchscope_test(lesson
    SOURCES course_test.cpp glossary_test.cpp lesson_test.cpp released_test.cpp
    LINK launchscope_diagram launchscope_lesson launchscope_android)
target_compile_definitions(lesson_tests PRIVATE LAUNCHSCOPE_RELEASED="${CMAKE_CURRENT_SOURCE_DIR}/released")
