#include "core/files/file_error.h"

#include <cerrno>
#include <system_error>

namespace launchscope::files {

text::Words systemCause(int number) {
    return text::words(number == ENOENT   ? "error.file.missing"
                       : number == EACCES ? "error.file.denied"
                                          : "error.file.system",
                       {{"cause", std::generic_category().message(number)}});
}

} // namespace launchscope::files
