#include "core/scenario/writer.h"
#include "tests/core/android/outcome.h"
#include "tests/core/android/random_scenario.h"

#include <fmt/format.h>
#include <rapidcheck.h>

#include <map>
#include <set>

namespace launchscope::android {

namespace {

using trace::EntityId;
using trace::EntityKind;
using trace::Field;
using trace::StepId;
using trace::StepKind;
using Problems = std::vector<std::string>;
using Successors = std::map<std::string_view, std::set<std::string_view>>;

void checkSteps(const trace::Trace& trace, Problems& problems) {
    for (StepId id = 0; id < trace.size(); ++id) {
        const trace::Step& step = trace.steps[id];
        const bool waits = step.kind == StepKind::Binder || step.kind == StepKind::Socket;
        if (waits && (step.peer == trace::none || trace.steps[step.peer].kind != StepKind::Reply ||
                      trace.steps[step.peer].thread != trace.steps[step.cause].thread)) {
            problems.push_back(fmt::format("step {} is not answered", id));
        }
        if (id > trace.processOf(id).died) {
            problems.push_back(fmt::format("step {} runs in a dead process", id));
        }
        if (step.parent != trace::none && trace.steps[step.parent].thread != step.thread) {
            problems.push_back(fmt::format("step {} lies on a frame of another thread", id));
        }
    }
}

void checkTransitions(const trace::Trace& trace, Field field, const Successors& legal, Problems& problems) {
    for (EntityId id = 0; id < trace.history.size(); ++id) {
        const trace::Entity& entity = trace.history.entity(id);
        std::string_view before;
        for (const trace::Change& change : entity.changes) {
            if (entity.kind != EntityKind::Activity || change.field != field) {
                continue;
            }
            // The death of its process can end any state.
            const std::string_view now = trace.texts[change.value];
            if (!now.empty() && now != "DESTROYED" && !legal.at(before).contains(now)) {
                problems.push_back(fmt::format("step {} goes from '{}' to '{}'", change.step, before, now));
            }
            before = now;
        }
    }
}

void checkLifecycles(const trace::Trace& trace, Problems& problems) {
    checkTransitions(trace, Field::ClientState,
                     {{"", {"ON_CREATE"}},
                      {"ON_CREATE", {"ON_START", "ON_DESTROY"}},
                      {"ON_START", {"ON_RESUME", "ON_STOP"}},
                      {"ON_RESUME", {"ON_PAUSE"}},
                      {"ON_PAUSE", {"ON_RESUME", "ON_STOP"}},
                      {"ON_STOP", {"ON_START", "ON_DESTROY"}},
                      {"ON_DESTROY", {"ON_CREATE"}}},
                     problems);
    checkTransitions(trace, Field::State,
                     {{"", {"INITIALIZING"}},
                      {"INITIALIZING", {"RESUMED", "PAUSED", "STOPPING", "FINISHING"}},
                      {"STARTED", {"RESUMED", "PAUSED", "STOPPING", "FINISHING"}},
                      {"RESUMED", {"PAUSING", "FINISHING"}},
                      {"PAUSING", {"PAUSED", "STOPPING", "RESUMED", "FINISHING", "DESTROYING"}},
                      {"PAUSED", {"RESUMED", "STOPPING", "FINISHING"}},
                      {"STOPPING", {"STOPPED", "RESUMED", "STARTED", "PAUSED", "PAUSING", "FINISHING", "DESTROYING"}},
                      {"STOPPED", {"RESUMED", "STARTED", "PAUSED", "PAUSING", "STOPPING", "FINISHING", "DESTROYING"}},
                      {"FINISHING", {"DESTROYING"}},
                      {"DESTROYING", {}},
                      {"DESTROYED", {"RESUMED", "PAUSED", "STOPPING", "FINISHING"}}},
                     problems);
}

void checkRecords(const trace::Snapshot& state, Problems& problems) {
    std::size_t placed = 0;
    std::size_t resumed = 0;
    for (const EntityId task : state.tasks()) {
        const std::vector<EntityId> activities = state.activitiesOf(task);
        placed += activities.size();
        if (activities.empty()) {
            problems.emplace_back("a task is empty");
        }
        for (const EntityId activity : activities) {
            resumed += state.value(activity, Field::State) == "RESUMED" ? 1U : 0U;
        }
    }
    if (placed != state.all(EntityKind::Activity).size()) {
        problems.emplace_back("a record is in no task");
    }
    if (resumed > 1) {
        problems.emplace_back("two activities are resumed");
    }
    if (!state.all(EntityKind::Message).empty()) {
        problems.emplace_back("a message is left");
    }
    if (!state.all(EntityKind::Broadcast).empty() || !state.device(Field::Dialog).empty()) {
        problems.emplace_back("a broadcast or a dialog is left");
    }
    for (const EntityKind kind : {EntityKind::Service, EntityKind::Connection, EntityKind::Provider}) {
        for (const EntityId record : state.all(kind)) {
            static const std::set<std::string_view> atRest{"started", "bound", "connected", "dead", "published"};
            if (!atRest.contains(state.value(record, Field::State))) {
                problems.push_back(fmt::format("{} rests as {}", state.value(record, Field::Component),
                                               state.value(record, Field::State)));
            }
        }
    }
}

/// Without faults, everything comes to rest, and system_server and the apps agree on how.
void checkRest(const trace::Snapshot& state, bool mayHaveAddedUnseen, Problems& problems) {
    static const Successors agreeing{{"RESUMED", {"ON_RESUME"}}, {"PAUSED", {"ON_PAUSE", "ON_START"}},
                                     {"STARTED", {"ON_START"}},  {"STOPPED", {"ON_STOP", "ON_START"}},
                                     {"INITIALIZING", {""}},     {"DESTROYED", {"", "ON_DESTROY"}}};
    const bool isAsleep = state.device(Field::Screen) == "off";
    const std::string_view top = state.value(state.activitiesOf(state.tasks().front()).front(), Field::State);
    if (isAsleep == (top == "RESUMED") && (top != "INITIALIZING" || !mayHaveAddedUnseen)) {
        problems.emplace_back(isAsleep ? "an activity is resumed in the dark" : "the top activity is not resumed");
    }
    for (const EntityId activity : state.all(EntityKind::Activity)) {
        const std::string_view inServer = state.value(activity, Field::State);
        const std::string_view inApp = state.value(activity, Field::ClientState);
        // Before 11 a sleep stops a paused activity without its record saying so, and an old app's not at all.
        const bool isDozing =
            isAsleep && (inServer == "PAUSED" || inServer == "STOPPED") && (inApp == "ON_STOP" || inApp == "ON_PAUSE");
        if (!agreeing.contains(inServer) || (!agreeing.at(inServer).contains(inApp) && !isDozing) ||
            !state.value(activity, Field::Finishing).empty()) {
            problems.push_back(
                fmt::format("{} rests as {} and '{}'", state.value(activity, Field::Component), inServer, inApp));
        }
    }
}

bool holdsForRandomScenarios(int release, bool withFaults) {
    return rc::check([&] {
        const Ingredients with{.faults = withFaults, .deeds = *rc::gen::arbitrary<bool>()};
        const scenario::Scenario random = randomScenario(release, with);
        const trace::Trace trace = run(random, release);
        Problems problems;
        checkSteps(trace, problems);
        checkLifecycles(trace, problems);
        // Such a start adds its activity and resumes nothing, even in the task in front.
        const bool hasRestrictedStart = std::ranges::any_of(
            trace.steps, [&](const trace::Step& step) { return trace.texts[step.operation] == "background.joins"; });
        for (std::size_t action = 0; action < trace.actions.size(); ++action) {
            const trace::Snapshot state(trace, trace.lastStepOfAction(action));
            checkRecords(state, problems);
            if (!with.faults) {
                checkRest(state, hasRestrictedStart, problems);
            }
        }
        if (!problems.empty()) {
            RC_FAIL(problems.front() + " in\n" + scenario::toYaml(random));
        }
    });
}

} // namespace

TEST_P(OnEveryRelease, RandomScenariosComeToRestInALegalState) {
    EXPECT_TRUE(holdsForRandomScenarios(release(), false));
}

TEST_P(OnEveryRelease, RandomFaultsBreakNoInvariant) {
    EXPECT_TRUE(holdsForRandomScenarios(release(), true));
}

} // namespace launchscope::android
