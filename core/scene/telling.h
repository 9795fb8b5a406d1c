#pragma once

#include "core/text/narrator.h"

namespace launchscope::scene {

/// What is said of the current step.
struct Telling {
    /// Such as "Oneway Binder call".
    std::string kind;
    std::string caption;
    /// The caption is an identifier.
    bool code = false;
    /// Of a decision.
    std::string outcome;
    /// Where it runs and, for a hop, where it comes from.
    std::string route;
    std::string explanation;
    std::string misconception;
};

Telling tellingOf(const trace::Trace& trace, trace::StepId step, text::Language language);

} // namespace launchscope::scene
