find_package(ZLIB REQUIRED)

launchscope_library(page
    SOURCES bundle.cpp markup.cpp page.cpp panels.cpp sheets.cpp
    PUBLIC launchscope_drawing launchscope_lesson
    PRIVATE launchscope_android launchscope_export launchscope_resources nlohmann_json::nlohmann_json ZLIB::ZLIB)
