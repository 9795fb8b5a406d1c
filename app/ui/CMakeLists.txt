set(CMAKE_AUTOMOC ON)

set(controllers
    editing/app_parts editing/attribute editing/attributes editing/device editing/document editing/drafts
    editing/editor editing/file_picker editing/file_watch editing/installed_apps editing/library editing/new_steps
    editing/refusal editing/renaming editing/scenario_parts editing/step_attributes editing/step_parts
    exporting/export_job exporting/export_settings
    inspecting/inspector inspecting/record_reader inspecting/source_view
    lesson/lesson_glossary lesson/lesson_list lesson/lesson_player lesson/lesson_progress lesson/stage
    log/log_loader log/log_rows log/log_session
    stepping/bookmark_list stepping/breakpoints stepping/comparison stepping/debugger stepping/finder
    stepping/narration stepping/outline stepping/place stepping/playback stepping/release_history
    stepping/step_finder stepping/transport pictures preferences row_model wording workspace)
list(TRANSFORM controllers APPEND .cpp OUTPUT_VARIABLE sources)
launchscope_library(controllers SOURCES ${sources} lane_types.h notices.h theme_colours.h
    PUBLIC launchscope_exporter launchscope_lanes launchscope_lesson launchscope_scenario launchscope_scene
        launchscope_text launchscope_timings Qt6::Quick
    PRIVATE launchscope_android launchscope_files launchscope_source Qt6::Svg Qt6::Widgets)
# The generated type registrations include each header by its bare name.
target_include_directories(launchscope_controllers PRIVATE . editing exporting inspecting lesson log stepping)
set_target_properties(launchscope_controllers PROPERTIES UNITY_BUILD_BATCH_SIZE 16)

# Every QML file lies at the top of the module, whatever its folder, so each can use the others without an import.
file(GLOB_RECURSE qml_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/qml/*.qml")
foreach(file IN LISTS qml_files)
    cmake_path(GET file FILENAME name)
    set_source_files_properties("${file}" PROPERTIES QT_RESOURCE_ALIAS "${name}")
endforeach()
set_source_files_properties("${PROJECT_SOURCE_DIR}/qml/Theme.qml" PROPERTIES QT_QML_SINGLETON_TYPE ON)
set_target_properties(launchscope_controllers PROPERTIES QT_QMLCACHEGEN_ARGUMENTS --only-bytecode)
qt_add_qml_module(launchscope_controllers
    URI Launchscope
    VERSION 1.0
    RESOURCE_PREFIX /
    OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/qml/Launchscope"
    DEPENDENCIES QtQuick

    QML_FILES ${qml_files})

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(launchscope_controllers icons PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${icons})

set(CMAKE_AUTOMOC OFF)
launchscope_library(ui SOURCES window.cpp
    PUBLIC launchscope_scenario launchscope_text
    PRIVATE launchscope_controllers launchscope_controllersplugin Qt6::QuickControls2 Qt6::Svg)
