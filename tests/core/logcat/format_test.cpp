#include "core/logcat/entry.h"
#include "tests/core/logcat/captures.h"

#include <gmock/gmock.h>

namespace launchscope::logcat::captures {
namespace {

using testing::ElementsAre;

TEST(Formats, EveryTimedFormatGivesTagMessagePidAndTime) {
    for (const std::string line : {
             "03-07 10:00:01.250   500   620 I am_kill : text: more",
             "03-07 10:00:01.250  1000   500   620 I am_kill : text: more",
             "03-07 10:00:01.250  root   500   620 I am_kill : text: more",
             "03-07 10:00:01.250 u0_a12   500   620 I am_kill : text: more",
             "2024-03-07 10:00:01.250999 +0800   500   620 I am_kill : text: more",
             "03-07 10:00:01.250 I/am_kill (  500): text: more",
             "03-07 10:00:01.250 I/am_kill ( 1000:  500): text: more",
             "03-07 10:00:01.250: INFO/am_kill(500): text: more",
             "2024-03-07 10:00:01.250 500-620/system_process I/am_kill: text: more",
             "03-07 10:00:01.250 500-620/? I/am_kill: text: more",
             "2024-03-07 10:00:01.250   500-620   am_kill     system_server     I  text: more",
             "4191:03-07 10:00:01.250   500   620 I am_kill : text: more",
             "4191-03-07 10:00:01.250   500   620 I am_kill : text: more",
             "logs/events.txt:4191:03-07 10:00:01.250   500   620 I am_kill : text: more",
             "Line 4191: 03-07 10:00:01.250   500   620 I am_kill : text: more",
         }) {
        SCOPED_TRACE(line);
        const auto entry = parseEntry(line);
        ASSERT_TRUE(entry);
        EXPECT_EQ(entry->tag, "am_kill");
        EXPECT_EQ(entry->message, "text: more");
        EXPECT_EQ(entry->pid, 500);
        EXPECT_EQ(elapsed(parseEntry(at(0, "a: b"))->time, entry->time), 1250);
    }
}

TEST(Formats, EpochAndMonotonicTimesAreSeconds) {
    EXPECT_EQ(parseEntry("1709805601.250   500   620 I am_kill : text")->time, 1'709'805'601'250);
    EXPECT_EQ(parseEntry("    61.250123   500   620 I am_kill : text")->time, 61'250);
}

TEST(Formats, ALineWithoutATimeTakesNoneFromItsMessage) {
    for (const std::string prefix : {"I/am_kill (  500): ", "12:I/am_kill (  500): ", "I/am_kill : ",
                                     "#I/am_kill (500): ", " 500  620 I am_kill : ", "am_kill: "}) {
        const std::string line = prefix + "03-07 10:00:01.250 1 2 I a: b";
        const auto entry = parseEntry(line);
        ASSERT_TRUE(entry) << line;
        EXPECT_EQ(entry->tag, "am_kill");
        EXPECT_FALSE(entry->time);
    }
}

TEST(Formats, ANoteIsNoEntry) {
    for (const char* line : {"// the launcher pauses", "# am_proc_start: a fork", "at 10:00:01.250 it begins",
                             "I think: so", "A note: this", "---"}) {
        EXPECT_FALSE(parseEntry(line)) << line;
    }
}

TEST(Formats, TheLongFormatHasItsMessageOnTheNextLine) {
    const Log log = read("[ 03-07 10:00:00.000   500:  620 I/ActivityManager ]\nSTART u0 {cmp=a.b/.C} from uid 0\n\n"
                         "[ 03-07 10:00:00.900   500:0x26c I/ActivityManager ]\nDisplayed a.b/.C: +901ms\n");
    ASSERT_EQ(log.launches.size(), 1);
    EXPECT_EQ(log.launches[0].displayedMs, 901);
    EXPECT_EQ(log.launches[0].milestones.at(1).ms, 900);
    EXPECT_EQ(log.launches[0].milestones.at(1).line, 4);
}

TEST(Formats, BriefHasTheDevicesFigureAndNoOtherTimes) {
    const Launch launch = read("I/ActivityManager(  500): Start proc 9:a.b/u0a1 for activity a.b/.C\n"
                               "I/ActivityManager(  500): Displayed a.b/.C: +1s278ms (total +1h2m3s4ms)// slow\n")
                              .launches.at(0);
    EXPECT_EQ(launch.kind, Kind::Cold);
    EXPECT_EQ(launch.displayedMs, 1278);
    EXPECT_EQ(launch.totalMs, 3'723'004);
    EXPECT_FALSE(launch.milestones.at(1).ms);
}

TEST(Formats, FieldsAreFoundWhateverTheirNumber) {
    for (const std::string fields :
         {"[77,a.b/.C,439,439]", "[0,77,a.b/.C,439]// note, [1]", " [0, 77, a.b/a.b.C, 439, 500, 3]"}) {
        EXPECT_THAT(
            launchesIn(at(0, "am_restart_activity: [0,77,5,a.b/.C,900]") + at(9, "am_activity_launch_time: " + fields)),
            ElementsAre("a.b/.C warm displayed 439"));
    }
}

TEST(Formats, AFigureThatIsCutOffOrAbsurdIsUnknown) {
    for (const char* text : {"ActivityManager: Displayed a.b/.C: +1s27", "wm_activity_launch_time: [0,77,a.b/.C,12",
                             "ActivityManager: Displayed a.b/.C: +99999999999d1ms"}) {
        EXPECT_THAT(launchesIn(at(0, text)), ElementsAre("a.b/.C unknown displayed -"));
    }
}

TEST(Formats, AndroidStudiosShortenedTagsAreKnown) {
    const Log log = read(
        coldEvents() + "2024-03-07 10:00:00.420  900-900  wm_on_top_...ned_called org.mail  I  [77,org.mail.Inbox,x]");
    EXPECT_EQ(log.launches.at(0).milestones.back().tag, "wm_on_top_resumed_gained_called");
}

} // namespace
} // namespace launchscope::logcat::captures
