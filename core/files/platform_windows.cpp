#include "core/files/platform.h"

#include <fcntl.h>
#include <io.h>
#include <utf8.h>
#include <windows.h>

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <charconv>
#include <cstdio>
#include <map>

namespace launchscope::files {

namespace {

/// 0 for a name that is not known.
UINT codePageNamed(std::string name) {
    std::erase_if(name, [](char c) { return c == '-' || c == '_'; });
    std::ranges::transform(name, name.begin(), [](unsigned char c) { return static_cast<char>(std::tolower(c)); });
    static const std::map<std::string, UINT> named = {{"gbk", 936},     {"gb2312", 936},   {"gb18030", 54936},
                                                      {"big5", 950},    {"shiftjis", 932}, {"euckr", 949},
                                                      {"eucjp", 20932}, {"koi8r", 20866},  {"usascii", 20127}};
    if (const auto known = named.find(name); known != named.end()) {
        return known->second;
    }
    for (const auto& [prefix, base] :
         {std::pair<std::string_view, UINT>("windows", 0), {"cp", 0}, {"iso8859", 28590}}) {
        if (UINT number = 0; name.starts_with(prefix)) {
            std::from_chars(name.data() + prefix.size(), name.data() + name.size(), number);
            return base + number;
        }
    }
    return 0;
}

} // namespace

std::optional<Conversion> fromCodePage(std::string_view bytes, const std::string& codePage) {
    const UINT page = codePageNamed(codePage);
    if (page == 0 || IsValidCodePage(page) == 0) {
        return std::nullopt;
    }
    // Line by line, since Windows does not tell how far it got.
    Conversion result;
    while (!bytes.empty()) {
        const std::size_t size = std::min(bytes.find('\n'), bytes.size() - 1) + 1;
        std::wstring wide(size, L'\0');
        const int length = MultiByteToWideChar(page, MB_ERR_INVALID_CHARS, bytes.data(), static_cast<int>(size),
                                               wide.data(), static_cast<int>(size));
        if (length == 0) {
            return result;
        }
        utf8::utf16to8(wide.begin(), wide.begin() + length, std::back_inserter(result.text));
        bytes.remove_prefix(size);
    }
    result.complete = true;
    return result;
}

int syncToDisk(const std::filesystem::path& path) {
    if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) {
        return 0; // Windows has no such call for a folder
    }
    const int descriptor = _wopen(path.c_str(), _O_WRONLY | _O_BINARY);
    if (descriptor < 0) {
        return errno;
    }
    const int failure = _commit(descriptor) == 0 ? 0 : errno;
    _close(descriptor);
    return failure;
}

void removeAtOnce(const wchar_t* path) {
    DeleteFileW(path);
}

bool errorStreamIsTerminal() {
    return _isatty(_fileno(stderr)) != 0;
}

void prepareStandardStreams() {
    SetConsoleOutputCP(CP_UTF8);
    _setmode(_fileno(stdin), _O_BINARY);
}

} // namespace launchscope::files
