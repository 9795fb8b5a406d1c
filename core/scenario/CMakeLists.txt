launchscope_library(scenario SOURCES input_error.cpp intent_flags.cpp names.cpp PRIVATE fmt::fmt)
