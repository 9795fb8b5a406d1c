#pragma once

#include "core/timings/release_choice.h"

#include <iosfwd>

namespace launchscope::timings {

/// One launch a line. It does not depend on the user's language.
void writeJson(std::ostream& out, const logcat::Log& log, const ReleaseChoice& release);

/// The release, the boots, and each launch with its spans and milestones.
void writeText(std::ostream& out, const logcat::Log& log, const ReleaseChoice& release, const text::Catalog& catalog);

/// What the log lacks or the reader has left out, and what to do about it.
std::vector<std::string> remarksOn(const logcat::Log& log, const text::Catalog& catalog);

/// How it ended, such as "displayed in 362 ms".
std::string outcomeOf(const logcat::Launch& launch, const text::Catalog& catalog);

} // namespace launchscope::timings
