launchscope_test(files SOURCES archive_test.cpp decode_test.cpp foreign_test.cpp read_write_test.cpp
    LINK launchscope_files ZLIB::ZLIB)
