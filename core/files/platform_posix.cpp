#include "core/files/platform.h"

#include <fcntl.h>
#include <iconv.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

namespace launchscope::files {

std::optional<Conversion> fromCodePage(std::string_view bytes, const std::string& codePage) {
    iconv_t opened = iconv_open("UTF-8", codePage.c_str());
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::shared_ptr<void> closer(opened, iconv_close);
    Conversion result;
    std::string input(bytes);
    char* in = input.data();
    std::size_t inLeft = input.size();
    std::array<char, 1 << 14> block{};
    for (bool more = true; more;) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        more = iconv(opened, &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) && errno == E2BIG;
        result.text.append(block.data(), out);
    }
    result.complete = inLeft == 0;
    return result;
}

int syncToDisk(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        return errno == EACCES ? 0 : errno; // one may write what one may not read
    }
    // Some file systems cannot sync, which is no reason to refuse them.
    const int failure = fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
    close(descriptor);
    return failure;
}

void removeAtOnce(const char* path) {
    unlink(path);
}

bool errorStreamIsTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

void prepareStandardStreams() {}

} // namespace launchscope::files
