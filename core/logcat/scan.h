#pragma once

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <string_view>

/// Small steps through a line. Each `take` and `skip` moves the view on past what it has read.
namespace launchscope::logcat {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr bool isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\0';
}

template <typename Test>
std::string_view takeWhile(std::string_view& text, Test test) {
    const std::string_view taken(text.begin(), std::find_if_not(text.begin(), text.end(), test));
    text.remove_prefix(taken.size());
    return taken;
}

inline void skipBlanks(std::string_view& text) {
    takeWhile(text, [](char c) { return isBlank(c); });
}

inline std::string_view stripped(std::string_view text) {
    skipBlanks(text);
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

inline std::string_view takeWord(std::string_view& text) {
    skipBlanks(text);
    return takeWhile(text, [](char c) { return !isBlank(c); });
}

inline bool skip(std::string_view& text, std::string_view prefix) {
    const bool found = text.starts_with(prefix);
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

/// Moves on to what follows the first `marker`, if there is one.
inline bool skipPast(std::string_view& text, std::string_view marker) {
    const std::size_t at = text.find(marker);
    text.remove_prefix(at == std::string_view::npos ? 0 : at + marker.size());
    return at != std::string_view::npos;
}

inline bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

/// Unset without a digit, and for more digits than any figure in a log has, so that sums cannot overflow.
inline std::optional<std::int64_t> takeNumber(std::string_view& text) {
    constexpr std::size_t mostDigits = 11;
    const std::string_view digits = takeWhile(text, [](char c) { return isDigit(c); });
    if (digits.empty() || digits.size() > mostDigits) {
        return std::nullopt;
    }
    std::int64_t number = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), number);
    return number;
}

inline std::optional<std::int64_t> leadingNumber(std::string_view text) {
    skipBlanks(text);
    return takeNumber(text);
}

} // namespace launchscope::logcat
