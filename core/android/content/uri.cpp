#include "core/android/content/uri.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace launchscope::android {

namespace trait {
constexpr Trait logHidesNfcAndRtsp("op.log.createActivity.differs@logHidesNfcAndRtsp");
constexpr Trait logHidesEveryPath("op.log.createActivity.differs@logHidesEveryPath");
} // namespace trait

namespace {

std::string percentDecoded(std::string_view text) {
    std::string decoded;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned byte = 0;
        const std::string digits(text.substr(at + 1, 2));
        const char* end = digits.data() + digits.size();
        const bool isEscape =
            text[at] == '%' && digits.size() == 2 && std::from_chars(digits.data(), end, byte, 16).ptr == end;
        decoded += isEscape ? static_cast<char>(byte) : text[at];
        at += isEscape ? 2 : 0;
    }
    return decoded;
}

/// Takes the pattern's next character off it, and says whether that is a wildcard.
std::pair<char, bool> takeAtom(std::string_view& pattern) {
    const bool isEscaped = pattern.size() > 1 && pattern.front() == '\\';
    const char atom = pattern[isEscaped ? 1 : 0];
    pattern.remove_prefix(isEscaped ? 2 : 1);
    return {atom, atom == '.' && !isEscaped};
}

} // namespace

Uri::Uri(std::string_view text) {
    if (const auto colon = text.find(':'); colon != std::string_view::npos) {
        scheme = text.substr(0, colon);
        text.remove_prefix(colon + 1);
    }
    schemeSpecificPart = percentDecoded(text.substr(0, text.find('#')));
    if (scheme && !text.starts_with('/')) {
        return; // it is opaque, as mailto: is
    }
    text = text.substr(0, text.find_first_of("?#"));
    if (text.starts_with("//")) {
        std::string_view authority = text.substr(2, text.find_first_of("/\\", 2) - 2);
        text.remove_prefix(2 + authority.size());
        authority.remove_prefix(authority.rfind('@') + 1);
        const auto [name, digits] = splitPort(authority);
        host = percentDecoded(name);
        port = digits;
    }
    path = percentDecoded(text);
}

std::pair<std::string_view, std::string_view> splitPort(std::string_view authority) {
    const auto colon = authority.find_last_not_of("0123456789");
    if (colon == std::string_view::npos || authority[colon] != ':') {
        return {authority, {}};
    }
    const std::string_view digits = authority.substr(colon + 1);
    return {authority.substr(0, colon), digits.substr(std::min(digits.find_first_not_of('0'), digits.size()))};
}

bool matchesGlob(std::string_view pattern, std::string_view text) {
    while (!pattern.empty() && !text.empty()) {
        const auto [atom, isWildcard] = takeAtom(pattern);
        if (!pattern.starts_with('*')) {
            if (atom != '.' && atom != text.front()) { // Android lets even an escaped dot match anything
                return false;
            }
            text.remove_prefix(1);
            continue;
        }
        pattern.remove_prefix(1);
        if (!isWildcard) {
            text.remove_prefix(std::min(text.find_first_not_of(atom), text.size()));
        } else if (pattern.empty()) {
            return true;
        } else if (const auto next = text.find(takeAtom(pattern).first); next != std::string_view::npos) {
            text.remove_prefix(next + 1);
        } else {
            return false;
        }
    }
    return text.empty() && (pattern.empty() || pattern == ".*");
}

std::string safeForLog(std::string_view text, const Release& release) {
    const Uri uri(text);
    if (!uri.scheme) {
        return release.holds(trait::logHidesEveryPath) ? std::string() : uri.schemeSpecificPart;
    }
    std::string lower = *uri.scheme;
    std::ranges::transform(lower, lower.begin(), [](unsigned char letter) { return std::tolower(letter); });
    const auto isAmong = [&](std::initializer_list<std::string_view> schemes, std::string_view later) {
        return std::ranges::find(schemes, lower) != schemes.end() ||
               (lower == later && release.holds(trait::logHidesNfcAndRtsp));
    };
    std::string rest = uri.schemeSpecificPart;
    if (isAmong({"tel", "sip", "sms", "smsto", "mailto"}, "nfc")) {
        std::ranges::replace_if(rest, [](char letter) { return letter != '-' && letter != '@' && letter != '.'; }, 'x');
    } else if (release.holds(trait::logHidesEveryPath) && !uri.host) {
        rest = uri.path ? "/..." : "";
    } else if (release.holds(trait::logHidesEveryPath) || isAmong({"http", "https", "ftp"}, "rtsp")) {
        rest = "//" + uri.host.value_or("") + (uri.port.empty() ? "" : ":") + uri.port + "/...";
    }
    return *uri.scheme + ':' + rest;
}

} // namespace launchscope::android
