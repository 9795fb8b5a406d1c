#include "core/android/engine.h"
#include "core/scenario/input_error.h"
#include "tests/app/ui/workbench.h"

#include <QMetaProperty>

#include <numeric>
#include <random>

namespace launchscope::ui {

namespace {

/// Every property of a controller, with the whole content of its models.
QString dump(const QObject& object) {
    QString text;
    const auto append = [&](const QVariant& value) {
        const auto* model = value.value<RowModel*>();
        text += (model != nullptr ? dump(*model) : value.toString()) + u';';
    };
    if (const auto* model = qobject_cast<const RowModel*>(&object)) {
        const auto roles = static_cast<int>(model->roleNames().size());
        for (int cell = 0; cell < model->count() * roles; ++cell) {
            append(model->data(model->index(cell / roles), Qt::UserRole + (cell % roles)));
        }
    }
    for (int index = 0; index < object.metaObject()->propertyCount(); ++index) {
        append(object.metaObject()->property(index).read(&object));
    }
    return text;
}

std::string shownState(Workspace& workspace) {
    return (dump(*workspace.inspector()) + dump(*workspace.device()) + dump(*workspace.narration()) +
            QString::number(workspace.outline()->current()))
        .toStdString();
}

std::vector<std::string> statesByStepping(Workspace& workspace) {
    Playback& playback = *workspace.playback();
    std::vector<std::string> states{shownState(workspace)};
    while (!playback.atEnd()) {
        playback.seekRow(playback.row() + 1);
        states.push_back(shownState(workspace));
    }
    return states;
}

std::string currentPhase(Workspace& workspace) {
    const trace::Trace& trace = workspace.playback()->trace();
    return trace.phases[trace.phaseOf(workspace.playback()->step())].key;
}

} // namespace

TEST(Playback, SteppingBackAndSeekingReachTheStatesOfSteppingForward) {
    Workspace workspace(builtIn("boot-and-launch"));
    Playback& playback = *workspace.playback();
    for (const int detail : {0, 1, 2}) {
        playback.setDetail(detail);
        playback.seekRow(0);
        const std::vector<std::string> states = statesByStepping(workspace);
        ASSERT_NE(states.front(), states.back());
        std::vector<std::size_t> backward(states.size());
        std::iota(backward.rbegin(), backward.rend(), 0);
        std::vector<std::size_t> shuffled = backward;
        std::ranges::shuffle(shuffled, std::mt19937(1));
        for (const auto& order : {backward, shuffled}) {
            for (const std::size_t row : order) {
                playback.seekRow(static_cast<int>(row));
                ASSERT_EQ(shownState(workspace), states[row]) << "detail " << detail << ", row " << row;
            }
        }
    }
}

TEST(Playback, PlayingReachesTheStatesOfSteppingAndStopsAtTheEnd) {
    Workspace workspace(builtIn("cold-start"));
    Playback& playback = *workspace.playback();
    const std::vector<std::string> stepped = statesByStepping(workspace);
    std::vector<std::string> played;
    QObject::connect(&playback, &Playback::moved, [&] { played.push_back(shownState(workspace)); });

    playback.setSpeed(16);
    playback.play();

    ASSERT_TRUE(eventually([&] { return !playback.playing(); }));
    EXPECT_EQ(played, stepped);
}

TEST(Playback, ACoarserLevelAndBackKeepsTheStep) {
    Workspace workspace(builtIn("cold-start"));
    Playback& playback = *workspace.playback();
    for (int step = 0; step < static_cast<int>(playback.trace().size()); step += 7) {
        playback.revealStep(step);
        const int detail = playback.detail();
        playback.setDetail(0);
        EXPECT_LE(playback.stepNumber(), step);
        EXPECT_GE(static_cast<int>(playback.settledStep()), step);
        playback.setDetail(detail);
        EXPECT_EQ(playback.stepNumber(), step);
    }
}

TEST(Playback, SkipsVisitEachPhaseBothWays) {
    Workspace workspace(builtIn("boot-and-launch"));
    const int phases = workspace.outline()->phases()->count();
    ASSERT_GT(phases, 5);
    for (int phase = 1; phase < phases; ++phase) {
        workspace.playback()->skipForward();
        EXPECT_EQ(workspace.outline()->current(), phase);
    }
    for (int phase = phases - 2; phase >= 0; --phase) {
        workspace.playback()->skipBack();
        EXPECT_EQ(workspace.outline()->current(), phase);
    }
}

TEST(Playback, OpensAtTheCoarsestLevelThatShowsTheStep) {
    WindowOptions options = builtIn("cold-start");
    const trace::Trace trace = android::run(options.scenario, 10);
    const auto step =
        std::ranges::find(trace.steps, trace::Detail::Threads, &trace::Step::detail) - trace.steps.begin();
    options.step = step;
    Workspace workspace(options);
    EXPECT_EQ(workspace.playback()->stepNumber(), step);
    EXPECT_EQ(workspace.playback()->detail(), 1);

    options.step = trace.size();
    EXPECT_THROW(Workspace{options}, scenario::InputError);
}

TEST(Playback, AnotherReleaseKeepsThePhase) {
    for (const int release : android::releases()) {
        Workspace workspace(builtIn("cold-start"));
        workspace.playback()->setDetail(2);
        const trace::Trace other = android::run(workspace.document()->scenario(), release);
        while (!workspace.playback()->atEnd()) {
            const std::string phase = currentPhase(workspace);
            ASSERT_TRUE(workspace.document()->setRelease(release));
            if (std::ranges::find(other.phases, phase, &trace::Phase::key) != other.phases.end()) {
                EXPECT_EQ(currentPhase(workspace), phase) << "on Android " << release;
            }
            workspace.document()->undo();
            workspace.playback()->skipForward();
        }
    }
}

TEST(Inspector, AChangedFieldHasTheValueOfTheRowBefore) {
    Workspace workspace(builtIn("cold-start"));
    std::map<int, QString> lastStates;
    int changes = 0;
    for (int row = 0; row < workspace.playback()->rowCount(); ++row) {
        workspace.playback()->seekRow(row);
        const RowModel& cards = frontTask(workspace);
        if (cards.count() == 0) {
            continue;
        }
        const QString state = cards.value(0, "serverState").toString();
        QString& last = lastStates.try_emplace(cards.value(0, "entity").toInt(), state).first->second;
        if (last != state) {
            const RowModel& fields = child(cards, 0, "fields");
            ASSERT_THAT(column(fields, "key"), testing::Contains("state"));
            EXPECT_THAT(column(fields, "oldValue"), testing::Contains(last.toStdString()));
            last = state;
            ++changes;
        }
    }
    EXPECT_GT(changes, 0);
}

TEST(Inspector, TheLogHoldsNothingOfTheFuture) {
    Workspace workspace(builtIn("cold-start"));
    goToEnd(workspace);
    workspace.inspector()->setLogShown(true);
    EXPECT_THAT(column(*workspace.inspector()->log(), "title"), testing::Contains("am_proc_start"));
    workspace.playback()->seekRow(0);
    EXPECT_THAT(column(*workspace.inspector()->log(), "title"), testing::IsEmpty());
}

TEST(Inspector, ALongStackFillsUpToItsLimitAndCountsTheRest) {
    WindowOptions options = mail();
    const scenario::Action start = options.scenario.steps.at(1);
    options.scenario.steps.resize(1);
    options.scenario.steps.resize(50, start);
    Workspace workspace(options);
    const auto cardsAndRest = [&] {
        return frontTask(workspace).count() + workspace.inspector()->tasks()->value(0, "more").toInt();
    };

    goToEnd(workspace);
    EXPECT_EQ(cardsAndRest(), 50);
    EXPECT_TRUE(eventually([&] { return frontTask(workspace).count() == 40; }));
    EXPECT_EQ(cardsAndRest(), 50);
}

} // namespace launchscope::ui
