#include "core/android/engine.h"
#include "core/scenario/library.h"
#include "core/trace/snapshot.h"

#include <gmock/gmock.h>

// The files in released/ are as a released version saved them. They stand for users' files, and are never edited.
namespace launchscope::scenario {
namespace {

using testing::ElementsAre;

Scenario released(const std::string& name) {
    return loadScenario(LAUNCHSCOPE_RELEASED_DIR "/" + name);
}

/// The component on top once the scenario has run, which it must do without a warning.
std::string topAfter(const Scenario& scenario) {
    const trace::Trace trace = android::run(scenario, 14);
    EXPECT_EQ(trace.actions.size(), scenario.steps.size());
    EXPECT_TRUE(trace.warnings.empty());
    const trace::Snapshot state(trace, trace.size() - 1);
    return std::string(state.value(state.activitiesOf(state.tasks().at(0)).at(0), trace::Field::Component));
}

App notesApp() {
    const IntentFilter links{.actions = {"VIEW"},
                             .categories = {"DEFAULT", "BROWSABLE"},
                             .schemes = {"https"},
                             .hosts = {"*.sample.org"},
                             .mimeTypes = {"text/*"},
                             .priority = -2};
    return {
        .package = "org.sample.notes",
        .label = R"(Notes & "more")",
        .application = ".NotesApp",
        .process = "org.sample.main",
        .taskAffinity = "org.sample.tasks",
        .allowTaskReparenting = true,
        .activities = {{.name = ".List",
                        .launchMode = LaunchMode::SingleTop,
                        .allowTaskReparenting = false,
                        .clearTaskOnLaunch = true,
                        .relinquishTaskIdentity = true},
                       {.name = ".Icon", .launcher = true, .targetActivity = ".List"},
                       {.name = ".Edit",
                        .documentLaunchMode = DocumentLaunchMode::IntoExisting,
                        .process = ":edit",
                        .exported = true,
                        .directBootAware = true},
                       {.name = ".Ask",
                        .documentLaunchMode = DocumentLaunchMode::Never,
                        .exported = false,
                        .noHistory = true,
                        .finishOnTaskLaunch = true,
                        .excludeFromRecents = true,
                        .translucent = true},
                       {.name = ".Old", .launchMode = LaunchMode::SingleInstance, .enabled = false},
                       {.name = ".Window",
                        .launchMode = LaunchMode::SingleInstancePerTask,
                        .documentLaunchMode = DocumentLaunchMode::Always},
                       {.name = ".Show", .intentFilters = {links}}},
        .services =
            {{.name = ".Sync", .process = ":sync", .exported = true, .isolatedProcess = true, .useAppZygote = true}},
        .providers = {{.name = ".Store", .process = ":edit", .initOrder = 3}}};
}

TEST(ReleasedFormat1, KeepsTheDeviceFaultsAndBookmarks) {
    const Scenario read = released("format-1.yaml");
    EXPECT_THAT(read.notes.messages, testing::IsEmpty());
    EXPECT_EQ(read.title, "Format 1: 每个键");
    EXPECT_EQ(read.android, 14);
    EXPECT_EQ(read.device, (DeviceSettings{.without = {"com.android.settings"},
                                           .lockScreen = true,
                                           .preferredHome = "org.sample.home",
                                           .instrumented = "org.sample.web",
                                           .secondaryDisplay = true,
                                           .usapPool = true,
                                           .webViewPackage = "org.sample.web",
                                           .waitForFinishAttach = true}));
    EXPECT_EQ(released("format-1-factory-test.yaml").device, DeviceSettings{.factoryTest = true});
    EXPECT_THAT(read.faults, ElementsAre(Fault{FaultKind::PauseTimeout, "org.sample.notes", 2, 1},
                                         Fault{FaultKind::SlowPause, "org.sample.notes", 1, 0},
                                         Fault{FaultKind::IdleTimeout, "org.sample.notes", 1, 0},
                                         Fault{FaultKind::ZygoteRefuses, "org.sample.web", 1, 9},
                                         Fault{FaultKind::AttachTimeout, "org.sample.web", 1, 9},
                                         Fault{FaultKind::LaunchFailure, "org.sample.web", 1, 9}));
    EXPECT_THAT(read.bookmarks, ElementsAre(Bookmark{3, "start.request", "reply", 1, "Why: it's\nnot yet drawn"},
                                            Bookmark{1, "server.phase", "", 2, ""}));
}

TEST(ReleasedFormat1, KeepsTheApps) {
    const App home{.package = "org.sample.home",
                   .directBootAware = true,
                   .system = true,
                   .activities = {{.name = ".Desk",
                                   .home = true,
                                   .priority = -1,
                                   .launchMode = LaunchMode::SingleTask,
                                   .taskAffinity = "",
                                   .stateNotNeeded = true,
                                   .resumeWhilePausing = true}}};
    const IntentFilter pages{.actions = {"VIEW"},
                             .categories = {"DEFAULT", "BROWSABLE"},
                             .schemes = {"https"},
                             .mimeTypes = {"*/*"},
                             .priority = -2};
    const App web{.package = "org.sample.web", .activities = {{.name = ".Page", .intentFilters = {pages}}}};
    EXPECT_THAT(released("format-1.yaml").apps, ElementsAre(home, notesApp(), web));
}

TEST(ReleasedFormat1, KeepsTheSteps) {
    using enum ActionKind;
    constexpr IntentFlags everyFlag = 0x7fffc000;
    const StartOptions link{
        .action = "VIEW", .categories = {"BROWSABLE"}, .data = "https://www.sample.org/?a=1", .type = "text/plain"};
    const std::vector<Action> steps{{Boot},
                                    {Unlock},
                                    {Tap, "org.sample.notes"},
                                    {StartService, ".Sync"},
                                    {Start, ".Ask", {.forResult = true}},
                                    {Finish},
                                    {Start, "", link},
                                    {Choose, "org.sample.web"},
                                    {Back},
                                    {Start, ".Window"},
                                    {Start, "org.sample.notes/.Edit", {.flags = everyFlag, .from = Caller::Shell}},
                                    {Home},
                                    {Kill, "org.sample.notes:edit"},
                                    {Swipe, "org.sample.notes"},
                                    {Start, "org.sample.notes", {.from = Caller::Installer}},
                                    {Start, "org.sample.notes/.Ask", {.from = Caller::Notification}},
                                    {Recents, "org.sample.notes"}};
    EXPECT_THAT(released("format-1.yaml").steps, testing::ElementsAreArray(steps));
}

TEST(ReleasedFormat1, Runs) {
    EXPECT_EQ(topAfter(released("format-1.yaml")), "org.sample.notes/.List");
    EXPECT_EQ(topAfter(released("format-1-factory-test.yaml")), "org.sample.bench/.Check");
}

TEST(ReleasedFormat1, BookmarksNameOperationsThatStillOccur) {
    const Scenario read = released("format-1.yaml");
    const trace::Trace trace = android::run(read, 14);
    for (const Bookmark& bookmark : read.bookmarks) {
        const auto action = static_cast<std::size_t>(bookmark.step - 1);
        int occurrences = 0;
        for (trace::StepId step = trace.actions.at(action); step <= trace.lastStepOfAction(action); ++step) {
            occurrences += trace.steps[step].key && trace.operationOf(step) == bookmark.operation ? 1 : 0;
        }
        EXPECT_GE(occurrences, bookmark.occurrence) << bookmark.operation;
    }
}

TEST(ReleasedFormat1, KeepsWhatAppsDo) {
    const Scenario read = released("format-1-apps-act.yaml");
    const App& app = read.apps.at(0);
    EXPECT_TRUE(read.device.dontKeepActivities);
    EXPECT_EQ(app.targetSdkVersion, 29);
    EXPECT_EQ(app.activities.at(0).onCreate,
              (Script{{.kind = ActionKind::Start, .target = ".List"}, {.kind = ActionKind::Finish}}));
    EXPECT_THAT(app.activities.at(1).configChanges, ElementsAre("orientation", "screenSize"));
    EXPECT_EQ(app.receivers.at(0).onReceive.at(0).kind, ActionKind::StartService);
    EXPECT_THAT(app.providers.at(0).authorities, ElementsAre("org.sample.store", "org.sample.more"));
    EXPECT_EQ(read.steps.at(4).starts.at(1).start.data, "note://1");
    EXPECT_EQ(topAfter(read), "org.sample.notes/.List");
}

} // namespace
} // namespace launchscope::scenario
