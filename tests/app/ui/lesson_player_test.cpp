#include "tests/app/ui/workbench.h"

#include <QSettings>

namespace launchscope::ui {

TEST(LessonPlayer, OnlyTheFirstStartOffersALesson) {
    QSettings().clear();
    const auto isOffered = [](bool wanted) {
        WindowOptions options = mail();
        options.offerLesson = wanted;
        return Workspace(options).lesson()->property("offering").toBool();
    };
    EXPECT_FALSE(isOffered(false));
    EXPECT_TRUE(isOffered(true));
    EXPECT_FALSE(isOffered(true));
}

TEST(LessonPlayer, WaitsUntilEditsToItsScenarioAreUndone) {
    WindowOptions options = mail();
    options.lesson = "lesson-1";
    Workspace workspace(options);
    scenario::Scenario edited = workspace.document()->scenario();
    edited.steps.push_back({.kind = scenario::ActionKind::Home});
    ASSERT_TRUE(workspace.document()->edit(edited));

    int holdUps = 0;
    QObject::connect(workspace.lesson(), &LessonPlayer::heldUp, [&] { ++holdUps; });
    workspace.lesson()->next();
    EXPECT_EQ(workspace.lesson()->stopIndex(), 0);
    EXPECT_EQ(holdUps, 1);
    EXPECT_EQ(workspace.document()->scenario(), edited);

    workspace.document()->undo();
    workspace.lesson()->next();
    EXPECT_EQ(workspace.lesson()->stopIndex(), 1);
}

} // namespace launchscope::ui
