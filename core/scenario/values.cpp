#include "core/scenario/values.h"

#include "core/scenario/input_error.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <vector>

namespace launchscope::scenario {

namespace {

std::string_view withoutPrefix(std::string_view text, std::string_view prefix) {
    const auto same = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
    return std::ranges::equal(text.substr(0, prefix.size()), prefix, same) ? text.substr(prefix.size()) : text;
}

template <class Number>
std::optional<Number> numberIn(std::string_view text) {
    const std::string_view digits = withoutPrefix(text, "0x");
    const char* const end = digits.data() + digits.size();
    Number number = 0;
    const auto result = std::from_chars(digits.data(), end, number, digits.size() == text.size() ? 10 : 16);
    return result.ec == std::errc() && result.ptr == end ? std::optional(number) : std::nullopt;
}

/// Their codes count up from -1.
constexpr auto resultNames = std::to_array<std::string_view>({"OK", "CANCELED", "FIRST_USER"});

IntentFlags parseFlag(std::string_view text) {
    if (const auto number = numberIn<IntentFlags>(text)) {
        IntentFlags unknown = *number;
        for (const NamedFlag& known : namedFlags()) {
            unknown &= ~known.value;
        }
        if (unknown != 0) {
            throw BadValue(
                text::words("error.value.unknownBits",
                            {{"number", text},
                             {"bits", fmt::format("{:#010x}", unknown)},
                             {"advice", withoutPrefix(text, "0x") == text ? text::words("error.advice.hexadecimal")
                                                                          : text::Words()}}));
        }
        return *number;
    }
    const std::string_view name = withoutPrefix(withoutPrefix(withoutPrefix(text, "Intent."), "FLAG_"), "ACTIVITY_");
    std::vector<std::string_view> names;
    for (const NamedFlag& known : namedFlags()) {
        if (sameName(known.name, name)) {
            return known.value;
        }
        names.push_back(known.name);
    }
    throw BadValue(
        text::words("error.value.unknownFlag", {{"flag", quotedForMessage(text)}, {"advice", adviceFor(name, names)}}));
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\n";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string quotedForMessage(std::string_view text) {
    constexpr std::size_t longest = 80;
    std::string shown;
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        if (const bool beginsCharacter = (byte & 0xC0) != 0x80; beginsCharacter && shown.size() >= longest) {
            shown += "...";
            break;
        }
        shown += byte < ' ' ? ' ' : letter;
    }
    return "'" + shown + "'";
}

text::Words adviceFor(std::string_view name, std::span<const std::string_view> valid) {
    for (const std::string_view mark : {"：", "，"}) {
        if (name.find(mark) != std::string_view::npos) {
            return text::words("error.advice.fullWidth", {{"mark", mark}});
        }
    }
    if (const auto colon = name.find(':');
        colon != std::string_view::npos &&
        std::ranges::any_of(valid, [&](std::string_view known) { return sameName(known, name.substr(0, colon)); })) {
        return text::words("error.advice.space");
    }
    const text::Words nearest = suggestionFor(name, std::vector<std::string>(valid.begin(), valid.end()));
    return nearest.empty() ? text::words("error.advice.oneOf", {{"names", fmt::to_string(fmt::join(valid, ", "))}})
                           : nearest;
}

BadValue unknownValue(std::string_view text, std::span<const std::string_view> valid) {
    return BadValue(
        text::words("error.value.unknown", {{"value", quotedForMessage(text)}, {"advice", adviceFor(text, valid)}}));
}

bool parseBool(std::string_view text) {
    const auto is = [&](std::string_view word) { return sameName(word, text); };
    if (is("true") || is("yes") || is("on")) {
        return true;
    }
    if (is("false") || is("no") || is("off")) {
        return false;
    }
    throw BadValue(text::words("error.value.notBool", {{"value", quotedForMessage(text)}}));
}

int parseInteger(std::string_view text) {
    if (const auto number = numberIn<int>(text)) {
        return *number;
    }
    throw BadValue(text::words("error.value.notInteger", {{"value", quotedForMessage(text)}}));
}

int parseMillis(std::string_view text) {
    constexpr int day = 86'400'000;
    if (const auto number = numberIn<int>(text); number && *number >= 1 && *number <= day) {
        return *number;
    }
    throw BadValue(text::words("error.value.notMillis", {{"value", quotedForMessage(text)}, {"limit", day}}));
}

int parseResultCode(std::string_view text) {
    const std::string_view name = withoutPrefix(withoutPrefix(text, "Activity."), "RESULT_");
    for (std::size_t i = 0; i < resultNames.size(); ++i) {
        if (sameName(resultNames.at(i), name)) {
            return static_cast<int>(i) - 1;
        }
    }
    if (const auto number = numberIn<int>(text)) {
        return *number;
    }
    throw unknownValue(text, resultNames);
}

std::string describeResultCode(int code) {
    if (code < -1 || code > 1) {
        return std::to_string(code);
    }
    const int index = code + 1;
    return fmt::format("RESULT_{}", resultNames.at(static_cast<std::size_t>(index)));
}

std::vector<std::string> namedResultCodes() {
    return {resultNames.begin(), resultNames.end()};
}

std::vector<std::string> splitNames(const std::vector<std::string>& names, std::string_view separators) {
    std::vector<std::string> single;
    for (std::string_view rest : names) {
        while (!rest.empty()) {
            const std::size_t length = std::min(rest.find_first_of(separators), rest.size());
            if (const std::string_view name = trimmed(rest.substr(0, length)); !name.empty()) {
                single.emplace_back(name);
            }
            rest.remove_prefix(std::min(length + 1, rest.size()));
        }
    }
    return single;
}

int parseRelease(std::string_view text) {
    std::string_view major = trimmed(withoutPrefix(text, "Android"));
    while (major.ends_with(".0")) {
        major.remove_suffix(2);
    }
    if (const auto number = numberIn<int>(major)) {
        return *number;
    }
    throw BadValue(text::words("error.value.notRelease", {{"value", quotedForMessage(text)}}));
}

IntentFlags parseFlags(std::string_view text) {
    IntentFlags flags = 0;
    while (!text.empty()) {
        const std::size_t length = std::min(text.find_first_of("|,"), text.size());
        flags |= parseFlag(trimmed(text.substr(0, length)));
        text.remove_prefix(std::min(length + 1, text.size()));
    }
    return flags;
}

} // namespace launchscope::scenario
