#include "tests/core/logcat/captures.h"

#include <gmock/gmock.h>

namespace launchscope::logcat::captures {
namespace {

using std::nullopt;
using testing::ElementsAre;

std::string switchToMail(int ms) {
    return at(ms, "wm_task_to_front: [0,5]") + at(ms + 2, "wm_pause_activity: [0,11,org.home/.Home]") +
           at(ms + 9, "wm_resume_activity: [0,77,5,org.mail/.Message]") +
           at(ms + 30, "wm_on_resume_called: [77,org.mail.Message,RESUME_ACTIVITY]");
}

TEST(Launches, AColdStartHasEverySpan) {
    const Log log = read(start(0) + coldEvents() + at(410, "ActivityTaskManager: Displayed org.mail/.Inbox: +412ms") +
                         at(900, "ActivityTaskManager: Fully drawn org.mail/.Inbox: +902ms"));
    ASSERT_EQ(log.launches.size(), 1);
    const Launch& launch = log.launches[0];
    EXPECT_EQ(launch.kind, Kind::Cold);
    EXPECT_EQ(launch.displayedMs, 412);
    EXPECT_EQ(launch.fullyDrawnMs, 902);
    EXPECT_THAT(launch.spanMs, ElementsAre(12, 40, 8, 242, nullopt, 90));
    EXPECT_EQ(launch.milestones.size(), 12);
    EXPECT_EQ(launch.find(Stage::ProcessBound)->ms, 70);
    EXPECT_EQ(launch.find(Stage::ProcessBound)->line, 6);
}

TEST(Launches, StartMayFollowTheFirstEvents) {
    EXPECT_THAT(launchesIn(at(0, "wm_create_activity: [0,77,5,org.mail/.Inbox]") + start(3) +
                           at(9, "wm_restart_activity: [0,77,5,org.mail/.Inbox]")),
                ElementsAre("org.mail/.Inbox warm incomplete -"));
}

TEST(Launches, AHotStartIsOfTheActivityOnTop) {
    EXPECT_THAT(launchesIn(start(0) + switchToMail(1)), ElementsAre("org.mail/.Message hot resumed -"));
    EXPECT_THAT(read(switchToMail(1)).launches.at(0).spanMs,
                ElementsAre(nullopt, nullopt, nullopt, nullopt, 21, nullopt));
}

TEST(Launches, WakingUpGoingBackAndAnIntentForTheTopActivityAreNone) {
    EXPECT_THAT(launchesIn(at(0, "wm_resume_activity: [0,77,5,org.mail/.Inbox]")), ElementsAre());
    EXPECT_THAT(launchesIn(at(0, "wm_finish_activity: [0,11,4,org.home/.Home,app-request]") + switchToMail(1)),
                ElementsAre());
    EXPECT_THAT(launchesIn(at(0, "wm_new_intent: [0,77,5,org.mail/.Inbox,NULL]")), ElementsAre());
}

TEST(Launches, OverlappingOnesKeepTheirOwnLines) {
    EXPECT_THAT(launchesIn(at(0, "wm_create_activity: [0,1,5,a.a/.A]") + at(1, "wm_create_activity: [0,2,6,b.b/.B]") +
                           at(2, "wm_create_activity: [0,3,6,b.b/.B]") +
                           at(5, "am_proc_start: [0,900,1,a.a,activity,{a.a/a.a.A}]") +
                           at(6, "am_proc_start: [0,901,1,b.b:sync,service,{b.b/b.b.Sync}]") +
                           at(7, "wm_restart_activity: [0,2,6,b.b/.B]") +
                           at(50, "wm_activity_launch_time: [0,2,b.b/.B,49]") +
                           at(90, "wm_activity_launch_time: [0,1,a.a/.A,90]")),
                ElementsAre("a.a/.A cold displayed 90", "b.b/.B warm displayed 49", "b.b/.B unknown incomplete -"));
}

TEST(Launches, OneThatNeverFinishesTakesNothingFromTheNext) {
    const std::string begun = start(0) + at(1, "wm_create_activity: [0,76,4,org.mail/.Inbox]") +
                              at(1, "am_proc_start: [0,800,1,org.mail,activity,{org.mail/.Inbox}]");
    for (const auto& [end, outcome] : {std::pair("am_proc_died: [0,800,org.mail,0,2]", "died"),
                                       {"wm_finish_activity: [0,76,4,org.mail/.Inbox,app-request]", "finished"},
                                       {"other: line", "incomplete"}}) {
        EXPECT_THAT(
            launchesIn(begun + at(2, end) + start(2) + coldEvents()),
            ElementsAre(std::string("org.mail/.Inbox cold ") + outcome + " -", "org.mail/.Inbox cold displayed 412"));
    }
}

TEST(Launches, OneThatIsSentAgainToANewProcessIsCold) {
    const std::string send = "am_restart_activity: [0,77,5,a.b/.C]";
    const Log log =
        read(at(0, send) + at(80, "am_proc_start: [0,9,1,a.b,activity,a.b/.C]") + at(100, "am_proc_bound: [0,9,a.b]") +
             at(104, send) + at(200, "am_on_resume_called: [0,a.b.TargetOfAlias,LAUNCH_ACTIVITY]", 9));
    ASSERT_EQ(log.launches.size(), 1);
    EXPECT_THAT(log.launches[0].spanMs, ElementsAre(nullopt, 20, 4, 96, nullopt, nullopt));
}

TEST(Launches, WithoutEventsTheKindIsKnownOnlyFromTheProcess) {
    const auto shown = [](int ms) {
        return start(ms) + at(ms + 90, "ActivityTaskManager: Displayed org.mail/.Inbox: +90ms");
    };
    const std::string log =
        shown(0) + at(5000, "ActivityManager: Start proc 9:org.mail/u0a1 for service {org.mail/.Sync}") + shown(9000) +
        at(9900, "ActivityManager: Process org.mail (pid 9) has died: cch") + shown(20'000);
    EXPECT_THAT(launchesIn(log),
                ElementsAre("org.mail/.Inbox unknown displayed 90", "org.mail/.Inbox warm displayed 90",
                            "org.mail/.Inbox unknown displayed 90"));
    EXPECT_FALSE(read(log).hasEvents);
    EXPECT_THAT(launchesIn(at(0, "ActivityManager: Start proc 9:a.b/u0a1 for service {a.b/.Sync}") +
                           at(5000, "ActivityTaskManager: START u0 {cmp=a.b/.C} with LAUNCH_MULTIPLE result code=2") +
                           at(5090, "ActivityTaskManager: Displayed a.b/.C for user 0: +90ms")),
                ElementsAre("a.b/.C unknown displayed 90"));
}

TEST(Launches, BuffersThatArePrintedOneAfterTheOtherAreJoined) {
    const std::string system =
        start(0) + at(30, "ActivityManager: Start proc 900:org.mail/u0a1 for activity {org.mail/.Inbox}") +
        at(410, "ActivityTaskManager: Displayed org.mail/.Inbox: +412ms") + start(9000, "b.b/.B");
    for (const std::string& log : {system + coldEvents(), coldEvents() + system}) {
        EXPECT_THAT(launchesIn(log), ElementsAre("org.mail/.Inbox cold displayed 412", "b.b/.B unknown incomplete -"));
        EXPECT_EQ(read(log).launches.at(0).milestones.size(), 12);
    }
}

TEST(Launches, TimesAcrossAJumpOfTheClockAreUnknown) {
    for (const char* hour : {"09", "18"}) {
        std::string log = coldEvents();
        for (std::size_t i = log.find(" 10:00:00.300"); i != std::string::npos; i = log.find(" 10:00", i)) {
            log.replace(i + 1, 2, hour);
        }
        const Launch launch = read(log).launches.at(0);
        EXPECT_TRUE(launch.clockJumped);
        EXPECT_EQ(launch.displayedMs, 412);
        EXPECT_FALSE(launch.milestones.back().ms);
        EXPECT_THAT(launch.spanMs, ElementsAre(12, 40, 8, nullopt, nullopt, 90));
    }
}

TEST(Launches, MidnightIsNoJump) {
    for (const auto& [eve, day] : {std::pair("12-31", "01-01"), {"02-28", "03-01"}}) {
        const Log log = read(std::string(eve) + " 23:59:59.900 1 1 I ActivityManager: START u0 {cmp=a.b/.C}\n" + day +
                             " 00:00:00.150 1 1 I ActivityManager: Displayed a.b/.C: +250ms\n");
        EXPECT_EQ(log.launches.at(0).milestones.at(1).ms, 250);
    }
}

} // namespace
} // namespace launchscope::logcat::captures
