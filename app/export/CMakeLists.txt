launchscope_library(exporter
    SOURCES deck.cpp destinations.cpp document.cpp font_check.cpp exporter.cpp figure.cpp picture.cpp picture_files.cpp
        sheets.cpp web.cpp
    PUBLIC launchscope_lesson launchscope_render
    PRIVATE launchscope_android launchscope_compare launchscope_export launchscope_files launchscope_page fmt::fmt)
