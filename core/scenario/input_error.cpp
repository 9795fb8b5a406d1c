#include "core/scenario/input_error.h"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>
#include <numeric>
#include <vector>

namespace launchscope::scenario {

namespace {

/// Edits that turn one into the other, whatever the letter case. Swapping two neighbours is one edit.
std::size_t editDistance(std::string_view from, std::string_view to) {
    const auto same = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<std::size_t> above = row;
    for (std::size_t i = 1; i <= from.size(); ++i) {
        const std::vector<std::size_t> twoAbove = above;
        above = row;
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (same(from[i - 1], to[j - 1]) ? 0 : 1)});
            if (i > 1 && j > 1 && same(from[i - 1], to[j - 2]) && same(from[i - 2], to[j - 1])) {
                row[j] = std::min(row[j], twoAbove[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::string located(const std::string& file, int line, const std::string& text) {
    return line > 0 ? fmt::format("{}:{}: {}", file, line, text) : fmt::format("{}: {}", file, text);
}

text::Words located(const std::string& file, int line, const text::Words& words) {
    return text::prefixed(located(file, line, std::string()), words);
}

InputError::InputError(const std::string& file, int line, text::Words cause)
    : Error(std::move(cause), located(file, line, std::string())), line_(line) {}

InputError::InputError(const std::string& file, int line, const std::string& cause)
    : InputError(file, line, text::untranslated(cause)) {}

std::optional<std::string> nearestName(std::string_view name, std::span<const std::string> valid) {
    constexpr std::size_t longestWorthComparing = 200;
    std::optional<std::string> nearest;
    std::size_t limit = name.size() > longestWorthComparing ? 0 : std::max<std::size_t>(2, name.size() / 3) + 1;
    for (const std::string& candidate : valid) {
        if (candidate.size() < name.size() + limit && name.size() < candidate.size() + limit) {
            if (const std::size_t distance = editDistance(name, candidate); distance < limit) {
                limit = distance;
                nearest = candidate;
            }
        }
    }
    return nearest;
}

text::Words suggestionFor(std::string_view name, std::span<const std::string> valid) {
    const auto nearest = nearestName(name, valid);
    return nearest ? text::words("error.advice.nearest", {{"name", *nearest}}) : text::Words();
}

} // namespace launchscope::scenario
