#pragma once

#include "core/text/words.h"
#include "core/trace/trace.h"

#include <string>

namespace launchscope::text {

/// Puts the steps of a trace into words. The trace must outlive it.
///
/// An operation's entries are `op.<operation>.<part>`, and `<part>@<condition>` takes precedence where that holds. The
/// placeholders are the step's arguments, and {label}, {method}, {process}, {thread} and {sender}.
class Narrator {
public:
    Narrator(const trace::Trace& trace, Language language);

    /// A few words for the step's row, such as "scheduleTransaction(PauseActivityItem)".
    [[nodiscard]] std::string caption(trace::StepId step) const;
    /// The words that an operation has in place of its frame's name, such as "fork request"; mostly empty.
    [[nodiscard]] std::string ownCaption(trace::StepId step) const;
    /// Whether the caption takes more from the step than its operation, method and label.
    [[nodiscard]] bool captionHasArguments(trace::StepId step) const;
    /// What happens and why. A step without an explanation of its own has that of the nearest frame beneath it.
    [[nodiscard]] std::string explanation(trace::StepId step) const;
    /// The step's own explanation; empty if it has none.
    [[nodiscard]] std::string ownExplanation(trace::StepId step) const;
    /// The question that a Branch step answers.
    [[nodiscard]] std::string condition(trace::StepId step) const;
    /// A Branch step's answer.
    [[nodiscard]] std::string outcome(trace::StepId step) const;
    /// What write-ups often get wrong about this step; mostly empty.
    [[nodiscard]] std::string misconception(trace::StepId step) const;
    /// For a trace that follows a log: each measured step's time and line number, and on the action, that the rest is
    /// modelled.
    [[nodiscard]] std::map<trace::StepId, std::string> measurements(bool withLines) const;
    [[nodiscard]] std::string phaseTitle(std::size_t phase) const;
    /// Any entry that may have variants by release; empty if there is none.
    [[nodiscard]] std::string forRelease(const std::string& key) const;

    [[nodiscard]] const Catalog& catalog() const { return *catalog_; }

private:
    [[nodiscard]] std::string part(trace::StepId step, std::string_view name) const;
    [[nodiscard]] std::string partForLabel(trace::StepId step, std::string_view name) const;
    [[nodiscard]] std::optional<std::string> placeholder(trace::StepId step, std::string_view name) const;
    [[nodiscard]] std::string frameCaption(trace::StepId step) const;

    const trace::Trace* trace_;
    const Catalog* catalog_;
};

inline Words wordsOf(const trace::Warning& warning) {
    return {.english = warning.message, .chinese = warning.chinese};
}

} // namespace launchscope::text
