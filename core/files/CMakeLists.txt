find_package(Iconv REQUIRED)

launchscope_library(files
    SOURCES decode.cpp file_error.cpp read.cpp write.cpp
    PUBLIC launchscope_text
    PRIVATE fmt::fmt Iconv::Iconv)
