#pragma once

#include "core/android/release/release.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace launchscope::android {

/// The parts of a URI that intent filters look at, as android.net.Uri finds them. All but the scheme are decoded.
struct Uri {
    explicit Uri(std::string_view text);

    std::optional<std::string> scheme;
    std::string schemeSpecificPart;
    std::optional<std::string> host;
    /// Its digits; empty for none.
    std::string port;
    std::optional<std::string> path;
};

/// "example.com:8080" as its host and its port.
std::pair<std::string_view, std::string_view> splitPort(std::string_view authority);

/// A filter's pathPattern. It is no regular expression: `x*` and `.*` take what they can, and never give any back.
bool matchesGlob(std::string_view pattern, std::string_view text);

/// As Uri.toSafeString gives it.
std::string safeForLog(std::string_view text, const Release& release);

} // namespace launchscope::android
