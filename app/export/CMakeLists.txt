launchscope_library(exporter
    SOURCES destinations.cpp document.cpp font_check.cpp exporter.cpp figure.cpp picture.cpp picture_files.cpp
    PUBLIC launchscope_render
    PRIVATE launchscope_compare launchscope_export launchscope_files fmt::fmt)
