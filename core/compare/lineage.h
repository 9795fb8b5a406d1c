#pragma once

#include "core/compare/contrast.h"
#include "core/scenario/scenario.h"

#include <map>
#include <optional>
#include <tuple>

namespace launchscope::compare {

/// Releases in a row on which a step is the same.
struct Era {
    enum class State : std::uint8_t { Happens, Absent, CannotRun };

    State state = State::Happens;
    /// The step on each release; `none` unless it happens.
    std::map<int, trace::StepId> steps;
    /// "Android 10–12"
    std::string releases;
    /// Its method, message, log tag or answer; or why there is none.
    std::string what;
    bool isIdentifier = false;
    /// Process and thread; empty unless it happens on the device.
    std::string where;
    /// How it differs from the era before; the first has none of these.
    std::vector<Change> changes;
    std::string tag;
    std::string sentence;
};

/// How one step has changed from the oldest release to the newest.
struct StepHistory {
    std::string operation;
    std::string title;
    std::vector<Era> eras;

    [[nodiscard]] bool hasChanged() const;
};

/// Follows steps through a scenario's runs on every release.
class Lineage {
public:
    /// `own` is a run of the scenario, and must outlive this. The others end with `lastAction`, so that a later step
    /// costs no time and rules out no release.
    Lineage(scenario::Scenario scenario, const trace::Trace& own, std::size_t lastAction, text::Language language);

    /// Null if the release cannot run the scenario.
    [[nodiscard]] const trace::Trace* traceOn(int release) const;
    /// A reply, or a frame that only helps an operation, has the history of the step that stands for it.
    [[nodiscard]] StepHistory historyOf(int release, trace::StepId step);

private:
    /// Where a step is on each release that can run the scenario.
    using Places = std::map<int, trace::StepId>;

    [[nodiscard]] Places placesOf(int release, trace::StepId step);
    /// The older release is the left side.
    [[nodiscard]] Pair pairOf(int older, int newer, Side side, trace::StepId step);
    [[nodiscard]] Era eraOn(int release, const Places& places);

    const trace::Trace* own_;
    text::Language language_;
    std::map<int, trace::Trace> others_;
    std::map<std::tuple<int, int, std::size_t, trace::Layer>, std::vector<Pair>> alignments_;
};

} // namespace launchscope::compare
