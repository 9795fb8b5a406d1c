#pragma once

#include "core/diagram/selection.h"
#include "core/lesson/lesson.h"
#include "core/trace/trace.h"

namespace launchscope::lesson {

/// A stop's pointer, tied to a trace.
struct Pointing {
    std::string lane;
    trace::StepId step = trace::none;
    std::string record;
    std::optional<trace::Field> field;
};

/// What the student is asked to do on the phone.
struct Errand {
    scenario::ActionKind kind = scenario::ActionKind::Home;
    /// Of the icon or the chooser's offer; empty for any other button.
    std::string target;
    Words prompt;
};

/// Both throw scenario::InputError, which names `origin`. `here` is the stop's step.
Pointing pointingOf(const Stop& stop, const trace::Trace& trace, trace::StepId here, const diagram::Selection& shown,
                    const std::string& origin);
Errand errandOf(const Stop& stop, const scenario::Scenario& scenario, const trace::Trace& trace, trace::StepId here,
                const std::string& origin);

} // namespace launchscope::lesson
