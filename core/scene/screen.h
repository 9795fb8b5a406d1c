#pragma once

#include "core/diagram/hues.h"
#include "core/scene/apps.h"
#include "core/text/catalog.h"
#include "core/trace/snapshot.h"

namespace launchscope::scene {

/// An icon, a recent task or one of the chooser's offers.
struct Tile {
    /// What the scenario step names that presses it.
    std::string target;
    std::string label;
    std::string detail;
    diagram::Hue hue = diagram::Hue::Slate;
};

/// The system's word of a crash or an ANR.
struct Dialog {
    /// Empty if none shows.
    std::string title;
    std::vector<std::string> buttons;
};

/// What the phone shows.
struct Screen {
    /// A value of trace::Field::Screen, or "asleep" where that is "off" on a device that has booted.
    std::string kind;
    bool landscape = false;
    /// The component that is showing, or whose splash it is. Its detail is the activity's class.
    Tile app;
    Dialog dialog;
    std::string toast;
    /// The boot phase and, once that is over, the user's state.
    std::string bootProgress;
    std::vector<Tile> recents;
    std::vector<Tile> choices;
};

Screen screenAt(const trace::Trace& trace, trace::StepId step, const Apps& apps, const text::Catalog& catalog);
std::vector<Tile> iconsOf(const trace::Trace& trace, const Apps& apps);

} // namespace launchscope::scene
