#include "core/scenario/names.h"

#include <array>
#include <cctype>

namespace launchscope::scenario {

template <>
std::span<const std::string_view> namesOf<LaunchMode>() {
    static constexpr auto names = std::to_array<std::string_view>(
        {"standard", "singleTop", "singleTask", "singleInstance", "singleInstancePerTask"});
    return names;
}

template <>
std::span<const std::string_view> namesOf<DocumentLaunchMode>() {
    static constexpr auto names = std::to_array<std::string_view>({"none", "intoExisting", "always", "never"});
    return names;
}

template <>
std::span<const std::string_view> namesOf<FaultKind>() {
    static constexpr auto names = std::to_array<std::string_view>(
        {"zygoteRefuses", "attachTimeout", "pauseTimeout", "slowPause", "idleTimeout", "launchFailure", "bindTimeout"});
    return names;
}

template <>
std::span<const std::string_view> namesOf<Caller>() {
    static constexpr auto names = std::to_array<std::string_view>({"activity", "shell", "notification", "installer"});
    return names;
}

template <>
std::span<const std::string_view> namesOf<ActionKind>() {
    static constexpr auto names =
        std::to_array<std::string_view>({"boot", "unlock", "tap", "start", "startService", "choose", "home", "back",
                                         "finish", "recents", "swipe", "kill"});
    return names;
}

bool sameName(std::string_view left, std::string_view right) {
    const auto folded = [](std::string_view name) {
        std::string letters;
        for (const char letter : name) {
            if (letter != '_' && letter != '-') {
                letters += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
            }
        }
        return letters;
    };
    return folded(left) == folded(right);
}

bool takesTarget(ActionKind kind) {
    using enum ActionKind;
    return kind != Boot && kind != Unlock && kind != Home && kind != Back && kind != Finish;
}

} // namespace launchscope::scenario
