#pragma once

#include "core/android/engine.h"
#include "core/trace/snapshot.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

namespace launchscope::android {

/// A run, and short ways to ask what came of it. `action` counts from the end if it is negative.
class Outcome {
public:
    /// `scenario` is a built-in name, or YAML without its format line.
    Outcome(const std::string& scenario, int release);

    [[nodiscard]] const trace::Trace& trace() const { return trace_; }
    [[nodiscard]] trace::Snapshot after(int action = -1) const;
    /// "Message:RESUMED Inbox:STOPPED | Launcher:STOPPED": tasks front first, activities top first.
    [[nodiscard]] std::string tasks(int action = -1) const;
    /// "Inbox.onPause Message.onCreate …", without onUserLeaveHint and onTopResumedActivityChanged.
    [[nodiscard]] std::string callbacks(int action = -1, std::string_view onlyOf = {}) const;
    [[nodiscard]] std::string_view device(trace::Field field, int action = -1) const {
        return after(action).device(field);
    }

    /// The steps that stand for "operation" or "operation=label".
    [[nodiscard]] std::vector<trace::StepId> steps(std::string_view operation) const;
    [[nodiscard]] bool has(std::string_view operation) const { return !steps(operation).empty(); }
    /// Whether all occur, each after the one before.
    [[nodiscard]] testing::AssertionResult inOrder(const std::vector<std::string_view>& operations) const;
    /// The text of each of its log lines.
    [[nodiscard]] std::vector<std::string> lines(std::string_view operation) const;
    /// "process/thread" of its last occurrence.
    [[nodiscard]] std::string placeOf(std::string_view operation) const;
    [[nodiscard]] bool enters(std::string_view shortMethodName) const;

private:
    [[nodiscard]] std::size_t indexOf(int action) const;

    trace::Trace trace_;
};

/// A scenario with the app "m". `activities` and `steps` are the insides of YAML lists, and `more` has further keys of
/// the app, each followed by a comma.
std::string scenarioOf(std::string_view activities, std::string_view steps, std::string_view more = {});

/// The message that running the scenario is refused with; empty if it runs.
std::string refusalOf(const std::string& scenario, int release);

/// The parameter is the release.
class OnEveryRelease : public testing::TestWithParam<int> {
protected:
    static int release() { return GetParam(); }
    static Outcome play(const std::string& scenario) { return {scenario, GetParam()}; }
};

} // namespace launchscope::android
