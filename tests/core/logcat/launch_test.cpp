#include "tests/core/logcat/captures.h"

#include <gmock/gmock.h>

namespace launchscope::logcat::captures {
namespace {

using std::nullopt;
using testing::ElementsAre;

/// The spans that need the event buffer.
std::vector<std::optional<std::int32_t>> partsOf(const Launch& launch) {
    return {launch.spanMs.begin(), launch.spanMs.begin() + 6};
}

/// The others: request to fork, fork to first frame, request to first frame, and until fully drawn.
std::vector<std::optional<std::int32_t>> stretchesOf(const std::string& log) {
    const Launch launch = read(log).launches.at(0);
    return {launch.spanMs.begin() + 6, launch.spanMs.end()};
}

std::string processFor(int ms, const std::string& reason, const std::string& host = "org.mail/org.mail.Inbox") {
    return at(ms, "ActivityManager: Start proc 900:org.mail/u0a1 for " + reason + " {" + host + "}");
}

std::string displayedAt(int ms) {
    return at(ms, "ActivityTaskManager: Displayed org.mail/.Inbox for user 0: +" + std::to_string(ms) + "ms");
}

std::string startWithResult(int ms, const std::string& intent, int code) {
    return at(ms, "ActivityTaskManager: START u0 {" + intent +
                      "} with LAUNCH_MULTIPLE from uid 7 result code=" + std::to_string(code));
}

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
    EXPECT_THAT(partsOf(launch), ElementsAre(12, 40, 8, 242, nullopt, 90));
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
    EXPECT_THAT(partsOf(read(switchToMail(1)).launches.at(0)),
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
    EXPECT_THAT(partsOf(log.launches[0]), ElementsAre(nullopt, 20, 4, 96, nullopt, nullopt));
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
        EXPECT_THAT(partsOf(launch), ElementsAre(12, 40, 8, nullopt, nullopt, 90));
    }
}

TEST(Launches, MidnightIsNoJump) {
    for (const auto& [eve, day] : {std::pair("12-31", "01-01"), {"02-28", "03-01"}}) {
        const Log log = read(std::string(eve) + " 23:59:59.900 1 1 I ActivityManager: START u0 {cmp=a.b/.C}\n" + day +
                             " 00:00:00.150 1 1 I ActivityManager: Displayed a.b/.C: +250ms\n");
        EXPECT_EQ(log.launches.at(0).milestones.at(1).ms, 250);
    }
}

TEST(Launches, TheSystemBufferAloneGivesEverySpanThatItCan) {
    const std::string drawn = at(700, "ActivityTaskManager: Fully drawn org.mail/.Inbox: +700ms");
    EXPECT_THAT(stretchesOf(start(0) + processFor(20, "activity") + displayedAt(300) + drawn),
                ElementsAre(20, 280, nullopt, 400));
    EXPECT_THAT(stretchesOf(start(0) + displayedAt(90)), ElementsAre(nullopt, nullopt, 90, nullopt));
    EXPECT_THAT(stretchesOf(start(0) + coldEvents()), testing::Each(nullopt));
}

TEST(Launches, AProcessThatStartsAheadOfTheRequestMakesItCold) {
    for (const char* reason : {"activelaunch", "top-activity"}) {
        for (const std::string& log : {processFor(0, reason) + start(60), start(0) + processFor(60, reason)}) {
            EXPECT_THAT(launchesIn(log + displayedAt(200)), ElementsAre("org.mail/.Inbox cold displayed 200")) << log;
        }
    }
    EXPECT_THAT(launchesIn(processFor(0, "activelaunch")), ElementsAre());
    for (const std::string& before : {processFor(0, "activelaunch"), processFor(8990, "service", "org.mail/.Sync")}) {
        EXPECT_THAT(launchesIn(before + start(9000) + displayedAt(9100)),
                    ElementsAre("org.mail/.Inbox warm displayed 9100"));
    }
}

TEST(Launches, OneInARunningProcessEndsWhenThatDies) {
    const auto death = [](int ms) { return at(ms, "ActivityManager: Process org.mail (pid 800) has died: fg TOP"); };
    EXPECT_EQ(read(start(0) + death(30)).launches.at(0).outcome, Outcome::Died);
    EXPECT_EQ(read(at(0, "wm_create_activity: [0,77,5,org.mail/.Inbox]") + death(4000)).launches.at(0).outcome,
              Outcome::Died);
    for (const std::string& log : {start(0) + death(9000), startWithResult(0, "cmp=org.mail/.Inbox", 2) + death(30),
                                   start(0) + death(5) + processFor(20, "activity")}) {
        EXPECT_EQ(read(log).launches.at(0).outcome, Outcome::Incomplete) << log;
    }
}

TEST(Launches, AResultCodeTellsOfFailure) {
    EXPECT_THAT(launchesIn(startWithResult(0, "cmp=org.mail/.Inbox", 102) + startWithResult(1, "act=org.EDIT", -91) +
                           coldEvents()),
                ElementsAre("org.mail/.Inbox unknown failed -", "org.EDIT unknown failed -",
                            "org.mail/.Inbox cold displayed 412"));
    EXPECT_EQ(read(startWithResult(0, "cmp=a.b/.C", -92)).launches.at(0).resultCode, classNotFound);
}

TEST(Launches, LinesThatWerePutOutOfOrderAreNoJump) {
    const Launch launch = read(processFor(250, "activity") + at(2, "wm_create_activity: [0,77,5,org.mail/.Inbox]") +
                               at(300, "wm_restart_activity: [0,77,5,org.mail/.Inbox]"))
                              .launches.at(0);
    EXPECT_FALSE(launch.clockJumped);
    EXPECT_EQ(launch.find(Stage::ProcessStart)->ms, 248);
    EXPECT_TRUE(read(start(900) + displayedAt(400)).launches.at(0).clockJumped);
}

TEST(Launches, KeepTheirOwnWords) {
    const Launch launch = read(start(0) + coldEvents()).launches.at(0);
    EXPECT_EQ(launch.milestones[0].logTag(), "ActivityTaskManager");
    EXPECT_EQ(launch.messageOf(*launch.find(Stage::ProcessBound)), "[0,900,org.mail]");
    EXPECT_EQ(launch.find(Stage::Paused)->writerPid, 700);
}

} // namespace
} // namespace launchscope::logcat::captures
