find_package(Qt6 REQUIRED COMPONENTS QuickTest Test Widgets)

launchscope_test(ui
    SOURCES debugger_test.cpp document_test.cpp editor_test.cpp export_job_test.cpp main.cpp lesson_player_test.cpp
        lost_work_test.cpp playback_test.cpp row_model_test.cpp step_finder_test.cpp wording_test.cpp
    LINK launchscope_ui launchscope_controllers launchscope_android launchscope_files Qt6::Test)

add_executable(window_tests window_tests.cpp)
launchscope_configure(window_tests)
set_target_properties(window_tests PROPERTIES AUTOMOC ON UNITY_BUILD OFF)
target_link_libraries(window_tests PRIVATE launchscope_ui launchscope_controllers Qt6::QuickTest Qt6::Test Qt6::Widgets)
add_test(NAME window COMMAND window_tests -input "${CMAKE_CURRENT_SOURCE_DIR}/qml")
set_tests_properties(window PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QT_QUICK_BACKEND=software;ANDROID_HOME=;ANDROID_SDK_ROOT=;HOME=${CMAKE_CURRENT_BINARY_DIR}")
