launchscope_library(sim
    SOURCES machine.cpp machine_marks.cpp machine_queues.cpp recorder.cpp scheduler.cpp vocabulary.cpp
    PUBLIC launchscope_trace
    PRIVATE launchscope_text)
