#include "core/trace/history.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>

namespace launchscope::trace {
namespace {

TEST(History, KeepsWhatWasSetBeforeTheFirstStep) {
    History history;
    const EntityId kept = history.create(EntityKind::Task, none);
    const EntityId gone = history.create(EntityKind::Task, none);
    history.set(kept, Field::Id, 7, none);
    history.set(gone, Field::Id, 8, none);
    history.remove(gone, none);
    history.set(kept, Field::Id, 9, 0);

    EXPECT_EQ(history.aliveAt(none), std::vector{kept});
    EXPECT_EQ(history.entity(kept).valueAt(Field::Id, none), 7U);
    EXPECT_EQ(history.entity(kept).valueAt(Field::Id, 0), 9U);
}

TEST(History, FindsAFieldThatWasSetLongAgo) {
    constexpr StepId steps = 5 * Entity::changesPerSummary;
    History history;
    const EntityId device = history.create(EntityKind::Device, none);
    history.set(device, Field::BootPhase, 5, none);
    for (StepId step = 0; step < steps; ++step) {
        history.set(device, step == 100 ? Field::Delay : Field::Screen, step, step);
    }

    for (StepId step = 0; step < steps; ++step) {
        EXPECT_EQ(history.entity(device).valueAt(Field::BootPhase, step), 5U);
        EXPECT_EQ(history.entity(device).valueAt(Field::Delay, step), step < 100 ? emptyText : 100);
        EXPECT_EQ(history.entity(device).valueAt(Field::Screen, step), step == 100 ? 99 : step);
    }
}

RC_GTEST_PROP(History, AnyStepReadsAsItDidWhenItWasWritten, ()) {
    const auto choices = *rc::gen::container<std::vector<unsigned>>(600, rc::gen::inRange(0U, 1000U));
    History history;
    std::map<EntityId, TextId> alive;
    std::vector<std::map<EntityId, TextId>> expected;
    for (const unsigned choice : choices) {
        const auto step = static_cast<StepId>(expected.size());
        const bool creates = alive.empty() || choice % 3 == 0;
        const EntityId entity = creates ? history.create(EntityKind::Activity, step)
                                        : std::next(alive.begin(), static_cast<long>(choice % alive.size()))->first;
        if (!creates && choice % 3 == 1) {
            history.remove(entity, step);
            alive.erase(entity);
        } else {
            history.set(entity, Field::State, choice, step);
            alive[entity] = choice;
        }
        expected.push_back(alive);
    }

    for (StepId step = 0; step < expected.size(); ++step) {
        std::map<EntityId, TextId> read;
        for (const EntityId entity : history.aliveAt(step)) {
            read[entity] = history.entity(entity).valueAt(Field::State, step);
        }
        RC_ASSERT(read == expected[step]);
    }
}

} // namespace
} // namespace launchscope::trace
