#include "core/android/release/release.h"

#include "core/android/release/release_file.h"
#include "core/resources/tables.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <mutex>

namespace launchscope::android {

const std::vector<int>& Release::numbers() {
    static const std::vector<int> all = [] {
        constexpr std::string_view prefix = "releases/android-";
        std::vector<int> found;
        for (const resources::Entry& entry : resources::allEntries()) {
            if (entry.table.starts_with(prefix) && entry.key == "api") {
                found.push_back(std::stoi(std::string(entry.table.substr(prefix.size()))));
            }
        }
        std::ranges::sort(found);
        return found;
    }();
    return all;
}

const Release& Release::of(int number) {
    static std::mutex mutex;
    static std::map<int, Release> loaded;
    const std::scoped_lock lock(mutex);
    if (!loaded.contains(number)) {
        loaded.emplace(number, readRelease(number));
    }
    return loaded.at(number);
}

void require(const Release& release, Trait trait, std::string_view feature, const std::string& file, int line) {
    if (release.holds(trait)) {
        return;
    }
    std::vector<int> having;
    std::ranges::copy_if(Release::numbers(), std::back_inserter(having),
                         [&](int number) { return Release::of(number).holds(trait); });
    throw MissingFeature(
        file, line,
        text::words("error.run.missingFeature", {{"release", release.number},
                                                 {"feature", text::words(feature)},
                                                 {"releases", fmt::to_string(fmt::join(having, ", "))}}));
}

} // namespace launchscope::android
