#pragma once

#include "core/files/read.h"
#include "core/logcat/analysis.h"

/// The JSON that Android Studio saves as a .logcat file.
namespace launchscope::logcat {

bool isStudioExport(std::string_view firstBytes);

/// Streams it. Each entry gets the number of the line on which its message stands. If the JSON breaks off, what came
/// before counts, and the line is noted as cut.
void readStudioExport(const files::Blocks& blocks, Analysis& analysis);

} // namespace launchscope::logcat
