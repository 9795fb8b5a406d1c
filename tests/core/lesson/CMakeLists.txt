launchscope_test(lesson
    SOURCES course_test.cpp glossary_test.cpp lesson_test.cpp
    LINK launchscope_lesson launchscope_android)
target_compile_definitions(lesson_tests PRIVATE LAUNCHSCOPE_DOCS="${PROJECT_SOURCE_DIR}/docs")
