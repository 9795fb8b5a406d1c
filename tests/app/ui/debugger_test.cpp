#include "core/scenario/writer.h"
#include "tests/app/ui/workbench.h"

namespace launchscope::ui {

class Debugging : public testing::Test {
protected:
    /// Goes to the first step that enters the method, and is not a proxy inside a hop.
    trace::StepId goTo(std::string_view method) {
        trace::StepId step = 0;
        while (!playback.trace().steps.at(step).entersFrame() || at(step).layer != trace::Layer::None ||
               playback.trace().methodOf(step)->bareName() != method) {
            ++step;
        }
        playback.revealStep(static_cast<int>(step));
        return step;
    }

    [[nodiscard]] const trace::Step& at(trace::StepId step) const { return playback.trace().steps[step]; }
    [[nodiscard]] std::string caption() { return textOf(workspace.narration(), "caption"); }

    void playFromTheStart() {
        playback.setDetail(0);
        playback.seekRow(0);
        playback.setSpeed(16);
        playback.play();
        ASSERT_TRUE(eventually([&] { return !playback.playing(); }));
    }

    Workspace workspace{mail()};
    Playback& playback = *workspace.playback();
    Debugger& debugger = *workspace.debugger();
    Breakpoints& breakpoints = *workspace.breakpoints();
    BookmarkList& bookmarks = *workspace.bookmarks();
};

TEST_F(Debugging, StepsOverIntoAndOutOfACall) {
    const trace::StepId call = goTo("realStartActivityLocked");
    playback.setDetail(2);
    ASSERT_GT(at(call).last, call + 1);

    debugger.stepOver();
    EXPECT_EQ(playback.step(), at(call).last + 1);

    goTo("realStartActivityLocked");
    debugger.stepInto();
    EXPECT_EQ(at(playback.step()).parent, call);
    debugger.stepOut();
    EXPECT_EQ(playback.step(), at(call).last + 1);
}

TEST_F(Debugging, FindsABinderCallFromItsReply) {
    const trace::StepId call = goTo("attachApplication");
    debugger.goToPeer();
    EXPECT_EQ(at(playback.step()).kind, trace::StepKind::Reply);
    playback.setDetail(2);
    debugger.stepBackOver();
    EXPECT_EQ(playback.step(), call);
}

TEST_F(Debugging, CausesLeadFromOnCreateBackToTheTap) {
    goTo("performLaunchActivity");
    playback.setDetail(0);
    while (caption() != "Inbox.onCreate" && !playback.atEnd()) {
        playback.seekRow(playback.row() + 1);
    }
    std::vector<std::string> chain;
    while (debugger.hasCause()) {
        debugger.goToCause();
        chain.push_back(caption());
    }
    EXPECT_THAT(chain, testing::IsSupersetOf({"attachApplication", "startActivity(Inbox)"}));
    EXPECT_EQ(playback.row(), 0);
    EXPECT_EQ(playback.detail(), 0);
}

TEST_F(Debugging, PlayingStopsAtAHiddenMethod) {
    const trace::StepId call = goTo("startActivityUnchecked");
    breakpoints.toggleCurrentMethod();
    playFromTheStart();
    EXPECT_EQ(playback.step(), call);
}

TEST_F(Debugging, PlayingStopsAtAKindOfHop) {
    breakpoints.toggle("kind socket");
    playFromTheStart();
    EXPECT_EQ(at(playback.step()).kind, trace::StepKind::Socket);
}

TEST_F(Debugging, RunsFromOneChangeOfStateToTheNextAndBack) {
    breakpoints.toggle("state com.example.mail/.Inbox");
    breakpoints.runForward();
    const int created = playback.row();
    breakpoints.runForward();
    EXPECT_EQ(frontTask(workspace).value(0, "serverState").toString().toStdString(), "RESUMED");
    EXPECT_TRUE(frontTask(workspace).value(0, "changed").toBool());
    EXPECT_EQ(playback.detail(), 0);
    breakpoints.runBack();
    EXPECT_EQ(playback.row(), created);
}

TEST_F(Debugging, EveryStepCanBeBookmarked) {
    const trace::Trace& trace = playback.trace();
    scenario::Scenario marked = workspace.document()->scenario();
    for (trace::StepId step = 0; step <= trace.lastStepOfAction(0); ++step) {
        marked.bookmarks.push_back(diagram::bookmarkAt(trace, step));
        ASSERT_EQ(diagram::stepOf(marked.bookmarks.back(), trace), step);
    }
    EXPECT_EQ(scenario::parseScenario(scenario::toYaml(marked), "mail"), marked);
    EXPECT_EQ(diagram::stepOf({.step = 0, .operation = "none"}, trace), std::nullopt);
}

TEST_F(Debugging, ANoteHoldsOnAnotherRelease) {
    goTo("attachApplication");
    bookmarks.mark("Who calls whom?");
    ASSERT_TRUE(workspace.document()->setRelease(8));
    playback.seekRow(0);
    bookmarks.goToNext();
    EXPECT_EQ(caption(), "attachApplication");
    EXPECT_EQ(bookmarks.note().toStdString(), "Who calls whom?");
}

TEST_F(Debugging, ABookmarkFollowsItsScenarioStepWhenThatIsMoved) {
    ASSERT_TRUE(workspace.document()->edit(scenario::parseScenario(
        "apps: [{package: a.b, activities: [{name: .A, launcher: true}]}]\nsteps: [{tap: a.b}, home, back]", "order")));
    playback.seekStep(static_cast<int>(playback.trace().actions[1]));
    bookmarks.mark({});
    workspace.editor()->move("step/1", false);
    EXPECT_EQ(playback.trace().operationOf(playback.trace().actions[2]), "action.home");
    EXPECT_THAT(column(*bookmarks.entries(), "step"),
                testing::ElementsAre(std::to_string(playback.trace().actions[2])));
    workspace.editor()->move("step/1", false); // the other step of the two
    EXPECT_THAT(column(*bookmarks.entries(), "step"),
                testing::ElementsAre(std::to_string(playback.trace().actions[1])));
}

TEST_F(Debugging, ABookmarkMovesAndGoesWithItsScenarioStep) {
    playback.seekStep(static_cast<int>(playback.trace().actions[2]));
    bookmarks.mark({});
    workspace.editor()->remove("step/1");
    EXPECT_THAT(column(*bookmarks.entries(), "step"),
                testing::ElementsAre(std::to_string(playback.trace().actions[1])));
    workspace.editor()->remove("step/1");
    EXPECT_EQ(bookmarks.entries()->count(), 0);
}

} // namespace launchscope::ui
