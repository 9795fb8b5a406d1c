launchscope_library(trace SOURCES history.cpp names.cpp snapshot.cpp text_pool.cpp trace.cpp)
