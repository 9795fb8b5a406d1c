launchscope_library(scenario SOURCES input_error.cpp intent_flags.cpp PRIVATE fmt::fmt)
