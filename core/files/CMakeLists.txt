find_package(ZLIB REQUIRED)
# By hand: Debian's libzip has a CMake package that wants its tools installed, and utfcpp's renames its target.
find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
find_library(LIBZIP_LIBRARY zip REQUIRED)
find_path(UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp REQUIRED)

launchscope_library(files
    SOURCES archive.cpp decode.cpp file_error.cpp foreign.cpp interruption.cpp read.cpp write.cpp
    PUBLIC launchscope_text
    PRIVATE fmt::fmt ZLIB::ZLIB "${LIBZIP_LIBRARY}")
target_include_directories(launchscope_files SYSTEM PRIVATE "${LIBZIP_INCLUDE_DIR}" "${UTFCPP_INCLUDE_DIR}")

if(WIN32)
    target_sources(launchscope_files PRIVATE platform_windows.cpp)
    set_source_files_properties(platform_windows.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS NOMINMAX)
else()
    find_package(Iconv REQUIRED)
    target_sources(launchscope_files PRIVATE platform_posix.cpp)
    target_link_libraries(launchscope_files PRIVATE Iconv::Iconv)
endif()
