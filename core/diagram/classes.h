#pragma once

#include "core/diagram/selection.h"
#include "core/text/narrator.h"

#include <string>
#include <string_view>
#include <vector>

namespace launchscope::diagram {

/// With its package: "android.app.ActivityThread$H". An anonymous class counts as the one around it, and a native frame
/// has what stands before "::". Empty for an app's listener, whose class the model does not know.
std::string_view classOf(const trace::Method& method);
/// "handleMessage", and "main" for a native frame too.
std::string_view memberOf(const trace::Method& method);
/// "ActivityThread$H"
std::string_view simpleNameOf(std::string_view type);
/// What the class is for, on the narrator's release.
std::string purposeOf(std::string_view type, const text::Narrator& narrator);

/// Which frames a selection folds into their callers. The trace must outlive it.
class ClassFolds {
public:
    ClassFolds(const trace::Trace& trace, const Selection& selection);

    /// The frame on whose class's lifeline the step stands; `none` if it runs in no frame. A frame that a hop enters
    /// has no caller on its thread, so it is never folded, and neither is a callback.
    [[nodiscard]] trace::StepId ownerOf(trace::StepId step) const;
    /// What a coarser level shows keeps its row all the same.
    [[nodiscard]] bool hides(trace::StepId step) const;

private:
    [[nodiscard]] bool isFolded(trace::StepId frame) const;

    const trace::Trace* trace_;
    bool minor_;
    /// By method; empty if nothing is folded.
    std::vector<bool> folded_;
};

} // namespace launchscope::diagram
