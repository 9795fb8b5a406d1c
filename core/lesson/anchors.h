#pragma once

#include "core/lesson/lesson.h"
#include "core/trace/trace.h"

#include <string>
#include <string_view>

namespace launchscope::lesson {

/// The step that the anchor names. Unless it has a scenario step of its own, the search begins at `from`.
/// Throws scenario::InputError, which names `origin`.
trace::StepId locate(const Anchor& anchor, const trace::Trace& trace, trace::StepId from, const std::string& origin);

/// "Inbox" for "com.example.mail/.Inbox" and for ".Inbox".
std::string_view simpleClassName(std::string_view name);

} // namespace launchscope::lesson
