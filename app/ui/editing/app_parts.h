#pragma once

#include "app/ui/editing/part.h"

namespace launchscope::ui {

/// Each app and its components, with the intent filters and callbacks of the one that is open.
void listApps(PartList& list);

} // namespace launchscope::ui
