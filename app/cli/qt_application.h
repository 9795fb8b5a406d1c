#pragma once

#include "app/cli/command.h"

#include <functional>

namespace launchscope::cli {

/// Calls `work` while a QGuiApplication exists that has fonts but needs no display.
void withOffscreenApplication(const Context& context, const std::function<void()>& work);

/// Calls `work` while a QApplication exists on the user's display. Returns false if none can be opened.
bool withDisplay(const Context& context, const std::function<void()>& work);

bool isWaylandSession();

} // namespace launchscope::cli
