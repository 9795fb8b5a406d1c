launchscope_library(lesson
    SOURCES anchors.cpp answer.cpp choices.cpp glossary.cpp library.cpp plan.cpp quiz.cpp reader.cpp
    PUBLIC launchscope_scenario launchscope_text launchscope_trace
    PRIVATE launchscope_android launchscope_resources fmt::fmt)
