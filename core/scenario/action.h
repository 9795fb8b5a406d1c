#pragma once

#include "core/scenario/intent_flags.h"

#include <cstdint>
#include <string>
#include <vector>

/// The steps of a scenario, some of which an app can also take in a callback.
namespace launchscope::scenario {

/// Where an item stands in its file, for messages. It never makes two items differ.
struct Line {
    int number = 0;

    bool operator==(const Line& /*other*/) const { return true; }
};

enum class Caller : std::uint8_t { Activity, Shell, Notification, Installer };

/// The intent of a step, but for its component, and who sends it.
struct StartOptions {
    std::string action;
    std::vector<std::string> categories;
    std::string data;
    std::string type;
    IntentFlags flags = 0;
    bool forResult = false;
    Caller from = Caller::Activity;
    /// The calling activity, where it is not the resumed one.
    std::string by;

    bool operator==(const StartOptions&) const = default;
};

/// The comments say what `Action::target` holds.
enum class ActionKind : std::uint8_t {
    Boot,
    Unlock,
    Tap,          ///< a package, or package/class if it has several icons
    Start,        ///< package/class, or a class of the caller's package; empty for an implicit intent
    StartService, ///< as for Start
    Choose,       ///< the package or package/class to pick in the chooser that is showing
    Home,
    Back,
    Finish,  ///< the activity; empty for the resumed one, or for the one whose callback it is
    Recents, ///< the task to open from Recents: its id, or a package
    Swipe,   ///< the task to remove from Recents, likewise
    Kill,    ///< a process name
    Rotate,
    Recreate,      ///< as for Finish
    BindService,   ///< as for Start
    UnbindService, ///< as for Start
    Broadcast,     ///< the receiver, as for Start
    Query,         ///< a provider's authority
    StartActivities,
    Sleep,
    Wake,
    ForceStop, ///< a package
    Wait,      ///< milliseconds
    SetResult, ///< OK, CANCELED, FIRST_USER or a number
    Crash,
    Busy, ///< milliseconds
};

struct Action {
    ActionKind kind = ActionKind::Boot;
    std::string target;
    StartOptions start;
    /// For StartActivities: each is a Start. The first says who calls.
    std::vector<Action> starts;
    Line line;

    bool operator==(const Action&) const = default;
};

/// What a component does in one of its callbacks, each time.
using Script = std::vector<Action>;

} // namespace launchscope::scenario
