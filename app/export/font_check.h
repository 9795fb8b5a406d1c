#pragma once

#include "app/export/exporter.h"

namespace launchscope::exporting {

/// Warnings about letters that no installed font has. Throws Error if a PNG or a PDF would have nothing but boxes.
std::vector<std::string> checkFonts(const Options& options);

} // namespace launchscope::exporting
