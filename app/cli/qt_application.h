#pragma once

#include "app/cli/command.h"

#include <functional>

namespace launchscope::cli {

/// Calls `work` while a QGuiApplication exists that has fonts but needs no display.
void withOffscreenApplication(const Context& context, const std::function<void()>& work);

/// Calls `work` while a QGuiApplication exists on the user's display. If there is none, or it cannot be opened, calls
/// `withoutDisplay` instead, and the program may end when that returns.
void withDisplay(const Context& context, const std::function<void()>& work,
                 const std::function<void()>& withoutDisplay);

} // namespace launchscope::cli
