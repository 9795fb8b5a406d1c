#pragma once

#include "core/compare/comparison.h"

namespace launchscope::compare {

/// A difference that is worth telling first. It may lie at a finer level than the comparison shows.
struct Highlight {
    Entry entry;
    /// The coarsest level that shows it.
    trace::Detail detail = trace::Detail::Overview;
    std::string tag;
    std::string text;
};

/// At most six, in the order of the flow, and the same at every level. Between releases, half of the places are kept
/// for what was renamed. After an edit, the first is the first decision that differs, if one does.
std::vector<Highlight> mainChanges(const Comparison& comparison);

/// The first decision that has another answer; failing that, the first that only one side makes.
std::optional<Entry> firstDecisionThatDiffers(const Comparison& comparison);

struct TaskStack {
    std::string id;
    /// "Task 3"
    std::string title;
    /// Their components, top first.
    std::vector<std::string> activities;

    /// Without their packages, on one line.
    [[nodiscard]] std::string line() const;
};

/// When the scenario has ended, front first.
std::vector<TaskStack> finalTasks(const Comparison& comparison, Side side);

} // namespace launchscope::compare
