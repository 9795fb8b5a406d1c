# Run as a script: writes OUTPUT, a source file that holds each of FILES (sorted, relative to ROOT).
set(arrays "")
set(entries "")
set(index 0)
foreach(path IN LISTS FILES)
    file(READ "${ROOT}/${path}" bytes HEX)
    # A list of characters, since MSVC limits the length of a string literal.
    string(REGEX REPLACE "(..)" "'\\\\x\\1'," bytes "${bytes}")
    string(APPEND arrays "const char file${index}[] = {${bytes}0};\n")
    string(APPEND entries "    {\"${path}\", {file${index}, sizeof file${index} - 1}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"core/resources/resources.h\"
namespace launchscope::resources {
namespace {
${arrays}const File files[] = {
${entries}};
}
std::span<const File> all() { return files; }
}
")
