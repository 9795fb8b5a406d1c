option(LAUNCHSCOPE_FUZZ "Link the fuzzer, which needs Clang" OFF)

# Always compiled, so that it keeps up with the readers.
add_library(reader_fuzz_target OBJECT reader_fuzzer.cpp)
launchscope_configure(reader_fuzz_target)

if(LAUNCHSCOPE_FUZZ)
    add_executable(reader_fuzzer)
    target_link_libraries(reader_fuzzer PRIVATE reader_fuzz_target launchscope_lesson)
    target_link_options(reader_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
