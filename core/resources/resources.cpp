#include "core/resources/resources.h"

#include <algorithm>
#include <iterator>

namespace launchscope::resources {

std::optional<std::string_view> find(std::string_view path) {
    const auto files = all();
    const auto found = std::ranges::find(files, path, &File::path);
    return found == files.end() ? std::nullopt : std::optional(found->content);
}

std::vector<File> under(std::string_view prefix) {
    std::vector<File> found;
    std::ranges::copy_if(all(), std::back_inserter(found),
                         [&](const File& file) { return file.path.starts_with(prefix); });
    return found;
}

} // namespace launchscope::resources
