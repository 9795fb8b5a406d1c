launchscope_test(text
    SOURCES catalog_test.cpp errors_test.cpp narration_test.cpp trait_sentences_test.cpp ../android/random_scenario.cpp
    LINK launchscope_android launchscope_resources launchscope_sim launchscope_text fmt::fmt rapidcheck yaml-cpp::yaml-cpp)
target_compile_definitions(text_tests PRIVATE LAUNCHSCOPE_MODEL_DIR="${PROJECT_SOURCE_DIR}/core/android")
