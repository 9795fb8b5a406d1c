#pragma once

#include "core/text/catalog.h"
#include "core/trace/trace.h"

#include <iosfwd>
#include <string>

namespace launchscope::report {

struct TextOptions {
    std::string title;
    trace::Detail detail = trace::Detail::Overview;
    text::Language language = text::Language::English;
    trace::Layers layers;
};

/// The steps of one level of detail, phase by phase and explained, and then the tasks that are left.
void writeText(std::ostream& out, const trace::Trace& trace, const TextOptions& options);

} // namespace launchscope::report
