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
        std::to_array<std::string_view>({"boot",          "unlock",    "tap",    "start",           "startService",
                                         "choose",        "home",      "back",   "finish",          "recents",
                                         "swipe",         "kill",      "rotate", "recreate",        "bindService",
                                         "unbindService", "broadcast", "query",  "startActivities", "sleep",
                                         "wake",          "forceStop", "wait",   "setResult",       "crash",
                                         "busy"});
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
    return kind != Boot && kind != Unlock && kind != Home && kind != Back && kind != Finish && kind != Rotate &&
           kind != Recreate && kind != Sleep && kind != Wake && kind != Crash;
}

bool allowsTarget(ActionKind kind) {
    return takesTarget(kind) || kind == ActionKind::Finish || kind == ActionKind::Recreate;
}

std::string_view targetKeyOf(ActionKind kind) {
    switch (kind) {
    case ActionKind::Start:
        return "activity";
    case ActionKind::StartService:
    case ActionKind::BindService:
    case ActionKind::UnbindService:
        return "service";
    case ActionKind::Broadcast:
        return "receiver";
    case ActionKind::Query:
        return "authority";
    default:
        return {};
    }
}

std::vector<std::string_view> optionsOf(ActionKind kind) {
    if (kind == ActionKind::Start) {
        return {"action", "categories", "data", "type", "flags", "forResult", "from", "by"};
    }
    if (kind == ActionKind::Broadcast) {
        return {"action", "categories", "data", "type", "from", "by"};
    }
    return targetKeyOf(kind).empty() ? std::vector<std::string_view>() : std::vector<std::string_view>{"by"};
}

bool mayTake(Actor actor, ActionKind kind) {
    using enum ActionKind;
    if (kind == Finish || kind == Recreate || kind == SetResult) {
        return actor == Actor::Activity;
    }
    if (kind == Query) {
        return actor != Actor::Provider;
    }
    return !targetKeyOf(kind).empty() || kind == StartActivities || kind == Crash || kind == Busy;
}

std::span<const std::string_view> configChangeNames() {
    static constexpr auto names = std::to_array<std::string_view>({"orientation",
                                                                   "screenSize",
                                                                   "smallestScreenSize",
                                                                   "screenLayout",
                                                                   "keyboard",
                                                                   "keyboardHidden",
                                                                   "navigation",
                                                                   "touchscreen",
                                                                   "locale",
                                                                   "layoutDirection",
                                                                   "mcc",
                                                                   "mnc",
                                                                   "uiMode",
                                                                   "density",
                                                                   "fontScale",
                                                                   "colorMode",
                                                                   "fontWeightAdjustment",
                                                                   "grammaticalGender",
                                                                   "assetsPaths",
                                                                   "resourcesUnused"});
    return names;
}

} // namespace launchscope::scenario
