launchscope_library(lesson
    SOURCES anchors.cpp answer.cpp choices.cpp glossary.cpp library.cpp plan.cpp quiz.cpp reader.cpp staging.cpp
    PUBLIC launchscope_diagram launchscope_scenario launchscope_text launchscope_trace
    PRIVATE launchscope_android launchscope_resources launchscope_scene fmt::fmt)
