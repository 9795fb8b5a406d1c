launchscope_test(files SOURCES decode_test.cpp read_write_test.cpp LINK launchscope_files)
