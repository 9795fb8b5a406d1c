#pragma once

#include "core/scenario/scenario.h"
#include "core/text/catalog.h"

#include <cstddef>
#include <optional>

namespace launchscope::ui {

struct WindowOptions {
    scenario::Scenario scenario;
    /// Unset: the scenario's own, else the newest.
    std::optional<int> release;
    /// An index into the trace's steps. The window opens at the coarsest level of detail that shows it.
    std::optional<std::size_t> step;
    text::Language language = text::Language::English;
    /// A built-in lesson or a lesson file, to open in the scenario's place.
    std::string lesson;
    /// Offers the first lesson, unless an earlier start has.
    bool offerLesson = false;
    /// A logcat capture, to read once the window shows. `release` is then for its launches too.
    std::string log;
    /// Keeps unsaved changes in the user's data folder, and offers back those that a crash has left there.
    bool keepsDrafts = false;
};

/// Gives the application the name, icon, font and style that the window expects. openWindow calls it.
void prepareApplication();

/// Shows the window until the user closes it, and returns the exit status. A QApplication must exist.
/// Throws scenario::InputError, before any window appears, if the scenario cannot run or has no such step.
int openWindow(const WindowOptions& options);

} // namespace launchscope::ui
