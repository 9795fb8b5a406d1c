find_package(pugixml REQUIRED)

launchscope_library(scenario
    SOURCES checks.cpp input_error.cpp intent_flags.cpp library.cpp names.cpp reader.cpp source_file.cpp values.cpp
        writer.cpp yaml_document.cpp yaml_reader.cpp
        manifest/app_reader.cpp manifest/attributes.cpp manifest/boot_permission.cpp manifest/build_settings.cpp
        manifest/chunks.cpp manifest/compiled_xml.cpp manifest/config_changes.cpp manifest/document.cpp
        manifest/filters.cpp manifest/gradle.cpp manifest/manifest.cpp manifest/resource_table.cpp manifest/review.cpp
        manifest/themes.cpp manifest/vocabulary.cpp
    PUBLIC launchscope_text
    PRIVATE launchscope_files launchscope_resources fmt::fmt pugixml::pugixml yaml-cpp::yaml-cpp)
