#pragma once

#include "core/diagram/hues.h"
#include "core/text/catalog.h"
#include "core/trace/trace.h"

namespace launchscope::scene {

struct Container {
    int depth = 0;
    /// Its class on that release.
    std::string type;
    /// An id, a kind or an activity's name.
    std::string label;
    diagram::Hue hue = diagram::Hue::Slate;
};

/// How system_server nests its records once the step has run: each before its children, and those front first.
/// A container without an activity is left out, and so is all beyond the first `most`.
std::vector<Container> containersAt(const trace::Trace& trace, trace::StepId step, const text::Catalog& catalog,
                                    std::size_t most);

} // namespace launchscope::scene
