#include "core/resources/tables.h"

#include <algorithm>

namespace launchscope::resources {

std::span<const Entry> table(std::string_view name) {
    const auto found = std::ranges::equal_range(allEntries(), name, {}, &Entry::table);
    return {found.begin(), found.end()};
}

} // namespace launchscope::resources
