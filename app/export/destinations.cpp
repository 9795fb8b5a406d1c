#include "app/export/destinations.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace launchscope::exporting {

namespace {

namespace fs = std::filesystem;

fs::path numberedPath(const fs::path& file, std::size_t number, std::size_t digits) {
    fs::path numbered = file.parent_path() / file.stem();
    numbered += fmt::format("-{:0{}}", number, digits);
    return numbered += file.extension();
}

bool isPresent(const fs::path& file) {
    std::error_code ignored;
    return fs::exists(file, ignored);
}

} // namespace

Paths pathsOfParts(const fs::path& file, std::size_t parts) {
    Paths paths(parts, file);
    for (std::size_t part = 0; part < parts && parts > 1; ++part) {
        paths[part] = numberedPath(file, part + 1, std::to_string(parts).size());
    }
    return paths;
}

void refuseInputs(const Paths& outputs, const Options& options) {
    for (const fs::path& output : outputs) {
        for (const fs::path& input : options.inputs) {
            if (std::error_code ignored; fs::equivalent(output, input, ignored)) {
                throw Error(options.messages().text("export.isInput", {{"file", output.string()}}));
            }
        }
    }
}

Paths occupiedAmong(const Paths& outputs, const Options& options) {
    Paths occupied;
    if (options.replaceable) {
        const std::set<fs::path> allowed(options.replaceable->begin(), options.replaceable->end());
        std::ranges::copy_if(outputs, std::back_inserter(occupied),
                             [&](const fs::path& file) { return isPresent(file) && !allowed.contains(file); });
    }
    return occupied;
}

Paths leftOver(const fs::path& file, const Paths& outputs) {
    const std::set<fs::path> written(outputs.begin(), outputs.end());
    std::vector<fs::path> found;
    std::set<fs::path> seen;
    const auto consider = [&](const fs::path& candidate) {
        const bool present = isPresent(candidate);
        if (present && !written.contains(candidate) && seen.insert(candidate).second) {
            found.push_back(candidate);
        }
        return present;
    };
    consider(file);
    // Parts count from 1 without a gap, which tells them from a user's own "android-14.svg".
    constexpr std::size_t mostDigits = 6;
    for (std::size_t digits = 1; digits <= mostDigits; ++digits) {
        for (std::size_t number = 1; consider(numberedPath(file, number, digits));) {
            ++number;
        }
    }
    return found;
}

std::string namesOf(const Paths& files) {
    constexpr std::size_t mostNamed = 8;
    std::string names;
    for (std::size_t at = 0; at < files.size(); ++at) {
        if (at + 1 < mostNamed || at + 1 == files.size()) {
            names.append(at == 0 ? "" : at >= mostNamed ? " … " : ", ").append(files[at].filename().string());
        }
    }
    return names;
}

} // namespace launchscope::exporting
