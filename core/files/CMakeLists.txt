find_package(Iconv REQUIRED)

launchscope_library(files SOURCES decode.cpp read.cpp write.cpp PRIVATE fmt::fmt Iconv::Iconv)
