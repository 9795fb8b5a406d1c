#include "tests/app/ui/workbench.h"

namespace launchscope::ui {

TEST(StepFinder, FindsTheNamesThatWriteUpsUse) {
    struct Search {
        std::string scenario;
        int release = 0;
        QStringList names;
    };
    const QStringList everywhere{"ActivityManager.getService",
                                 "ServiceManager.getService",
                                 "asInterface",
                                 "proxy",
                                 "stub",
                                 "IActivityManager",
                                 "IApplicationThread",
                                 "new ActivityThread",
                                 "ActivityThread$H",
                                 "ActivityClientRecord",
                                 "createBaseContextForActivity",
                                 "topRunningActivity",
                                 "newInstance",
                                 "onStart"};
    for (const auto& [scenario, release, names] : std::vector<Search>{
             {"boot-and-launch", 8,
              everywhere +
                  QStringList{"getPackageInfoNoCheck", "setTheme", "setApplicationObject", "clearCallingIdentity"}},
             {"boot-and-launch",
              9,
              {"obtainStarter", "inResumeTopActivity", "readyToResume", "adjustFocusToNextFocusableStack",
               "getHomeActivity", "moveHomeStackTaskToTop", "scheduleResumeTopActivities", "mTopAction"}},
             {"boot-and-launch",
              10,
              {"obtainStarter", "mayWait", "onExecutionComplete", "HostingRecord", "startSeq", "IActivityTaskManager",
               "ActivityTaskManagerInternal", "attemptConnectionToPrimaryZygote", "allPausedActivitiesComplete",
               "updateHomeProcess", "ClientTransaction.obtain", "addCallback", "setLifecycleStateRequest",
               "preExecute"}},
             {"home-secondary-display", 10, {"shouldPlaceSecondaryHomeOnDisplay"}},
             {"service-app-zygote", 10, {"createAppZygoteForProcessIfNeeded"}},
             {"process-usap", 13, {"Zygote.forkUsap"}},
             {"boot-and-launch", 16, everywhere}}) {
        Workspace workspace(builtIn(scenario, release));
        for (const QString& name : names) {
            workspace.stepFinder()->search(name);
            const QString target = workspace.stepFinder()->targetAt(0);
            ASSERT_FALSE(target.isEmpty()) << name.toStdString() << " on " << release;
            workspace.playback()->revealStep(target.toInt());
            EXPECT_EQ(workspace.playback()->stepNumber(), target.toInt()) << name.toStdString();
        }
    }
}

} // namespace launchscope::ui
