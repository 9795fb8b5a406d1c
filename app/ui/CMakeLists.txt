set(CMAKE_AUTOMOC ON)

set(controllers
    attributes bookmark_list breakpoints comparison debugger device document editor
    export_job export_settings file_browser file_watch finder inspector
    installed_apps library log_loader log_rows log_session
    narration outline pictures place playback preferences record_reader row_model scenario_parts
    step_finder transport wording workspace)
list(APPEND controllers lesson_glossary lesson_list lesson_player source_view)
list(TRANSFORM controllers APPEND .cpp OUTPUT_VARIABLE sources)
launchscope_library(controllers SOURCES ${sources} lane_types.h notices.h theme_colours.h
    PUBLIC launchscope_exporter launchscope_lanes launchscope_lesson launchscope_scenario launchscope_text
        launchscope_timings Qt6::Quick
    PRIVATE launchscope_android launchscope_files launchscope_source Qt6::Svg)
# The generated type registrations include each header by its bare name.
target_include_directories(launchscope_controllers PRIVATE .)
set_target_properties(launchscope_controllers PROPERTIES UNITY_BUILD_BATCH_SIZE 16)

# Every QML file lies at the top of the module, whatever its folder, so each can use the others without an import.
file(GLOB_RECURSE qml_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/qml/*.qml")
foreach(file IN LISTS qml_files)
    cmake_path(GET file FILENAME name)
    set_source_files_properties("${file}" PROPERTIES QT_RESOURCE_ALIAS "${name}")
endforeach()
set_source_files_properties("${PROJECT_SOURCE_DIR}/qml/Theme.qml" PROPERTIES QT_QML_SINGLETON_TYPE ON)
qt_add_qml_module(launchscope_controllers
    URI Launchscope
    VERSION 1.0
    RESOURCE_PREFIX /
    OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/qml/Launchscope"
    DEPENDENCIES QtQuick
    NO_CACHEGEN
    QML_FILES ${qml_files})

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(launchscope_controllers icons PREFIX / BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${icons})

set(CMAKE_AUTOMOC OFF)
launchscope_library(ui SOURCES window.cpp
    PUBLIC launchscope_scenario launchscope_text
    PRIVATE launchscope_controllers launchscope_controllersplugin Qt6::QuickControls2)
