launchscope_test(text
    SOURCES catalog_test.cpp narration_test.cpp ../android/random_scenario.cpp
    LINK launchscope_android launchscope_sim launchscope_text fmt::fmt rapidcheck)
target_compile_definitions(text_tests PRIVATE LAUNCHSCOPE_MODEL_DIR="${PROJECT_SOURCE_DIR}/core/android")
