#include "tests/core/logcat/captures.h"
#include "tests/support/archives.h"
#include "tests/support/scratch_folder.h"

#include <gmock/gmock.h>

namespace launchscope::logcat::captures {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;
using testing_support::gzipOf;
using testing_support::zipOf;

std::string withLineEnds(const std::string& text, const std::string& end) {
    std::string result;
    for (const char c : text) {
        result += c == '\n' ? end : std::string(1, c);
    }
    return result;
}

std::string asUtf16(const std::string& ascii, bool bigEndian) {
    std::string bytes;
    for (const char c : ascii) {
        bytes += bigEndian ? std::string{'\0', c} : std::string{c, '\0'};
    }
    return bytes;
}

TEST(LogReader, AFileReadsTheSameHoweverItWasSaved) {
    // The launch straddles two blocks.
    const std::string clean = std::string(65'000, 'x') + '\n' + coldEvents();
    const std::string loneSurrogate("\x00\xD8", 2);
    for (const std::string& saved :
         {clean, "\xEF\xBB\xBF" + clean, "\xFF\xFE" + asUtf16(withLineEnds(clean, "\r\n"), false),
          "\xFE\xFF" + asUtf16(clean, true), asUtf16(clean, false), "\xFF\xFE" + loneSurrogate + asUtf16(clean, false),
          withLineEnds(clean, "\r\r\n"), withLineEnds(clean, "\r"), withLineEnds(clean, "  \t\n"),
          withLineEnds(clean, "// \xC6\xF4\xB6\xAF\n"), withLineEnds(clean, "\x1B[0m\n\x1B[38;5;40m"),
          clean.substr(0, clean.size() - 1)}) {
        const Log log = read(saved);
        ASSERT_EQ(log.launches.size(), 1);
        EXPECT_EQ(log.launches[0].displayedMs, 412);
        EXPECT_EQ(log.launches[0].milestones.size(), 9);
        EXPECT_EQ(log.launches[0].milestones.back().line, 10);
    }
}

TEST(LogReader, ANameInALegacyCodePageBecomesUtf8) {
    EXPECT_EQ(read(start(0, "a.b/.\xC6\xF4\xB6\xAF")).launches.at(0).component, "a.b/.启动");
}

TEST(LogReader, BootsHaveTheirLinesOwnFigures) {
    const Log log = read(at(9000, "boot_progress_start: 4100") + at(0, "boot_progress_preload_start: 5000// note") +
                         at(1, "boot_progress_preload_start: 5002") + at(2, "wm_boot_animation_done: 9000") +
                         at(3, "boot_progress_start: 3900"));
    ASSERT_EQ(log.boots.size(), 2);
    EXPECT_THAT(log.boots[0].milestones, ElementsAre(testing::FieldsAre("boot_progress_start", 4100, 1),
                                                     testing::FieldsAre("boot_progress_preload_start", 5000, 2),
                                                     testing::FieldsAre("wm_boot_animation_done", 9000, 4)));
}

TEST(LogReader, InfersTheRelease) {
    const std::vector<std::pair<std::string, ReleaseRange>> cases = {
        {at(0, "other: line"), {}},
        {coldEvents(), {13, 13}},
        {start(0), {10, 13}},
        {at(0, "am_pause_activity: [0,1,a.b/.C]") + at(1, "am_set_resumed_activity: [0,a.b/.D,x]"), {8, 8}},
        {at(0, "am_on_create_called: [0,a.b.C,x]") + at(1, "am_activity_launch_time: [0,1,a.b/.C,5,5]"), {9, 9}},
        {at(0, "am_activity_launch_time: [0,1,a.b/.C,5]"), {10, 10}},
        {at(0, "ActivityManager: Start proc 9:a.b/u0a1 for pre-top-activity {a.b/a.b.C}"), {11, 12}},
        {at(0, "ActivityTaskManager: Displayed a.b/.C for user 0: +5ms"), {14, std::nullopt}},
        {at(0, "init: Setting property 'ro.build.fingerprint' to 'a/b/c:11/R1/1:user/keys'") + start(0), {11, 11}},
        {at(0, "zygote: option[3]=-Xfingerprint:a/b/c:8.1.0/O1/1:user/keys"), {8, 8}},
        {at(0, "init: ro.vendor.build.fingerprint=a/b/c:9/P1/1:user/keys") + start(0), {10, 13}},
        {"Build fingerprint: 'maker/phone/phone:15/AB1/1:user/release-keys'\n" + start(0), {15, 15}},
    };
    for (const auto& [log, range] : cases) {
        EXPECT_EQ(read(log).release, range) << log;
    }
}

TEST(LogReader, ReportsProgressAndStopsWhenCancelled) {
    std::istringstream stream(coldEvents() + std::string(1'000'000, '\n'));
    std::vector<std::uint64_t> reports;
    EXPECT_FALSE(readLog(stream, "", [&](std::uint64_t bytes) {
        reports.push_back(bytes);
        return reports.size() < 2;
    }));
    EXPECT_THAT(reports, ElementsAre(65'536, 131'072));
}

TEST(LogReader, CountsTheLaunchesBeyondItsLimit) {
    std::string log;
    for (std::size_t i = 0; i < mostLaunches + 3; ++i) {
        log += "ActivityManager: START cmp=a/B\n";
    }
    const Log result = read(log);
    EXPECT_EQ(result.launches.size(), mostLaunches);
    EXPECT_EQ(result.omittedLaunches, 3);
}

TEST(LogReader, SaysWhyAFileIsNoLog) {
    EXPECT_THAT([] { read("a shopping list\n"); }, ThrowsMessage<files::FileError>(HasSubstr("adb logcat")));
    EXPECT_THAT([] { read(""); }, ThrowsMessage<files::FileError>(HasSubstr("empty")));
    EXPECT_THAT([] { read("# tracer: nop\n"); },
                ThrowsMessage<files::FileError>(HasSubstr("a system or method trace")));
    EXPECT_THAT([] { read(zipOf({{"AndroidManifest.xml", ""}})); },
                ThrowsMessage<files::FileError>(HasSubstr("an app")));
    EXPECT_THAT([] { read(zipOf({{"a.png", ""}})); }, ThrowsMessage<files::FileError>(HasSubstr("no bug report")));
    const testing_support::ScratchFolder folder;
    EXPECT_THAT([&] { readLog(folder.pathOf("gone.txt")); },
                ThrowsMessage<files::FileError>(HasSubstr("No such file")));
    EXPECT_THAT([&] { readLog(folder.pathOf("")); }, ThrowsMessage<files::FileError>(HasSubstr("folder")));
}

TEST(LogReader, TellsALogFromAScenario) {
    testing_support::ScratchFolder folder;
    EXPECT_TRUE(looksLikeLog(folder.write("日志", "a note\n" + coldEvents())));
    EXPECT_TRUE(looksLikeLog(folder.write("report.txt", "== dumpstate: 2024-03-07\n")));
    EXPECT_FALSE(looksLikeLog(folder.write("scenario.txt", "# " + start(0) + "steps: [boot]\n")));
    EXPECT_FALSE(looksLikeLog(folder.write("scenario.yaml", "title: " + start(0))));
    EXPECT_TRUE(looksLikeLog(folder.write("report.zip", zipOf({{"bugreport-a.txt", "x"}}))));
    EXPECT_TRUE(looksLikeLog(folder.write("log.gz", gzipOf(coldEvents()))));
    EXPECT_TRUE(looksLikeLog(folder.write("saved.json", R"({"logcatMessages": []})")));
    EXPECT_FALSE(looksLikeLog(folder.write("app.zip", zipOf({{"AndroidManifest.xml", ""}, {"notes.txt", start(0)}}))));
    EXPECT_FALSE(looksLikeLog(folder.pathOf("gone.log")));
}

TEST(LogReader, CountsTheBootsBeyondItsLimit) {
    std::string log;
    for (std::size_t i = 0; i < mostBoots + 2; ++i) {
        log += "boot_progress_start: 1\nboot_progress_system_run: 2\n";
    }
    const Log result = read(log);
    EXPECT_EQ(result.boots.size(), mostBoots);
    EXPECT_EQ(result.omittedBoots, 2);
}

TEST(LogReader, ReadsACaptureOutOfWhateverItIsPackedIn) {
    const std::string other = start(0, "a.b/.C") + std::string(9000, '\n');
    for (const std::string& packed :
         {gzipOf(coldEvents()), zipOf({{"FS/big.txt", other}, {"r.txt", coldEvents()}, {"main_entry.txt", "r.txt"}}),
          zipOf({{"board.txt", other}, {"x/bugreport-phone.txt", coldEvents()}}),
          zipOf({{"a.png", other}, {"main.log.gz", gzipOf(coldEvents())}})}) {
        EXPECT_THAT(launchesIn(packed), ElementsAre("org.mail/.Inbox cold displayed 412"));
    }
    EXPECT_EQ(read(zipOf({{"x/log.txt", coldEvents()}})).member, "x/log.txt");
}

TEST(LogReader, ReadsAndroidStudiosExportEvenIfItBreaksOff) {
    const std::string json = R"({"metadata": {"device": {"emulatorDevice": {"release": "13"}}}, "logcatMessages": [
  {"header": {"pid": 500, "tag": "ActivityTaskManager", "timestamp": {"seconds": 9, "nanos": 950000000}},
   "message": "START u0 {cmp\u003da.b/.C} from uid 7"},
  {"message": "Displayed a.b/.C: +80ms\nmore",
   "header": {"tag": "ActivityTaskManager", "timestamp": {"seconds": 10, "nanos": 30000000}}})";
    for (const std::string end : {"]}", ",\n{\"hea"}) {
        const Log log = read(json + end);
        EXPECT_EQ(log.release, (ReleaseRange{13, 13}));
        EXPECT_EQ(log.launches.at(0).milestones.at(0).writerPid, 500);
        EXPECT_EQ(log.launches.at(0).milestones.at(1).ms, 80);
        EXPECT_EQ(log.launches.at(0).milestones.at(1).line, 4);
        EXPECT_EQ(log.firstCutLine, end == "]}" ? 0 : 6);
    }
}

TEST(LogReader, ReadsUnitysFormatAndTheDescriptiveOne) {
    const Log unity = read("2024/03/31 23:59:59.900 500 620 Info ActivityManager START u0 {cmp=a.b/.C} from uid 7\n"
                           "2024/04/01 00:00:00.100 500 620 Info ActivityManager Displayed a.b/.C: +200ms\n");
    EXPECT_EQ(unity.launches.at(0).milestones.at(1).ms, 200);
    const std::string named =
        at(0, "boot_progress_start: time=4100ms") +
        at(1, "am_proc_start: [User=0,PID=9,UID=1,Process Name=a.b,Type=activity,Component={a.b/.C}]") +
        at(9, "wm_activity_launch_time: [User=0,Token=7,Component Name=a.b/.C,time=70ms]");
    EXPECT_THAT(launchesIn(named), ElementsAre("a.b/.C cold displayed 70"));
    EXPECT_EQ(read(named).boots.at(0).milestones.at(0).ms, 4100);
}

TEST(LogReader, JoinsLinesThatATerminalHasWrappedAtAnyWidth) {
    const std::string whole =
        start(0) + coldEvents() + at(410, "ActivityTaskManager: Displayed org.mail/.Inbox for user 0: +412ms");
    for (std::size_t width = 70; width < 130; ++width) {
        std::string wrapped;
        std::size_t column = 0;
        for (const char c : whole) {
            wrapped += column == width && c != '\n' ? "\r\n" : "";
            column = c == '\n' ? 0 : (column % width) + 1;
            wrapped += c;
        }
        const Log log = read(wrapped);
        EXPECT_THAT(launchesIn(wrapped), ElementsAre("org.mail/.Inbox cold displayed 412")) << width;
        EXPECT_EQ(log.launches.at(0).milestones.size(), 11) << width;
        EXPECT_EQ(log.cutLines, 0) << width;
    }
    EXPECT_THAT(launchesIn(at(0, "ActivityTaskManager: Displayed a.b/.C") + "for user 0: +5ms\n"),
                ElementsAre("a.b/.C unknown displayed 5"));
}

TEST(LogReader, TellsOfALineThatStaysCutOff) {
    const Log log = read(start(0) + at(9, "ActivityTaskManager: Displayed org.mail/.Inbox: +") + "a note\n");
    EXPECT_EQ(log.cutLines, 1);
    EXPECT_EQ(log.firstCutLine, 2);
    EXPECT_EQ(log.launches.size(), 1);
}

} // namespace
} // namespace launchscope::logcat::captures
