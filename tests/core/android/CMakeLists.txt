launchscope_test(android SHARDS 4
    SOURCES acting_test.cpp components_test.cpp refusal_test.cpp relaunch_test.cpp
        boot_test.cpp depth_test.cpp filter_test.cpp lifecycle_test.cpp log_lines_test.cpp newer_releases_test.cpp
        process_test.cpp property_test.cpp release_test.cpp start_test.cpp task_test.cpp
        window_test.cpp outcome.cpp random_scenario.cpp
    LINK launchscope_diagram launchscope_android launchscope_report launchscope_sim fmt::fmt rapidcheck)
target_compile_definitions(android_tests PRIVATE LAUNCHSCOPE_CORE_DIR="${PROJECT_SOURCE_DIR}/core")
