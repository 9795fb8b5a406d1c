find_package(Threads REQUIRED)

launchscope_library(sim
    SOURCES machine.cpp machine_marks.cpp machine_queues.cpp machine_waits.cpp recorder.cpp scheduler.cpp strand.cpp
        vocabulary.cpp
    PUBLIC launchscope_trace
    PRIVATE launchscope_text Threads::Threads)
