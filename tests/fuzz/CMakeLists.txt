option(LAUNCHSCOPE_FUZZ "Link the fuzzers, which needs Clang" OFF)

# Each is always compiled, so that it keeps up with its readers.
function(launchscope_fuzzer name library)
    add_library(${name}_fuzz_target OBJECT ${name}_fuzzer.cpp)
    launchscope_configure(${name}_fuzz_target)
    target_link_libraries(${name}_fuzz_target PRIVATE fmt::fmt)
    if(LAUNCHSCOPE_FUZZ)
        add_executable(${name}_fuzzer)
        target_link_libraries(${name}_fuzzer PRIVATE ${name}_fuzz_target ${library})
        target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
    endif()
endfunction()

launchscope_fuzzer(reader launchscope_lesson)
launchscope_fuzzer(apk launchscope_scenario)
launchscope_fuzzer(log launchscope_logcat)
