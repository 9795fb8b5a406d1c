#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// What a logcat capture says about a device's boots and launches. A figure that the log lacks is unset.
namespace launchscope::logcat {

/// Counts from 1.
using LineNumber = std::uint64_t;
using Millis = std::int64_t;

/// What a line tells, whichever tag its release gives it.
enum class Stage : std::uint8_t {
    Request,      ///< START
    TaskToFront,  ///< task_to_front
    Record,       ///< create_activity
    NewIntent,    ///< new_intent
    Pause,        ///< pause_activity
    Paused,       ///< on_paused_called
    ProcessStart, ///< proc_start, Start proc
    ProcessBound, ///< proc_bound
    Launch,       ///< restart_activity
    SetResumed,   ///< set_resumed_activity
    Resume,       ///< resume_activity
    Restarted,    ///< on_restart_called
    Created,      ///< on_create_called
    Started,      ///< on_start_called
    Resumed,      ///< on_resume_called
    TopResumed,   ///< on_top_resumed_gained_called
    Displayed,    ///< activity_launch_time, Displayed
    FullyDrawn,   ///< activity_fully_drawn_time, Fully drawn
    Finish,       ///< finish_activity; never a milestone
    ProcessDied,  ///< proc_died, has died; never a milestone
};

struct Milestone {
    /// An event's tag, or the first words of a line of the system buffer. It refers to static storage.
    std::string_view tag;
    Stage stage = Stage::Request;
    /// Since the launch's first milestone. Unset in a format without times, and once the clock has jumped.
    std::optional<std::int32_t> ms;
    LineNumber line = 0;
    /// Of the process that wrote it; 0 in a format without pids.
    std::int32_t writerPid = 0;
    /// Where its message lies in the launch's `messages`.
    std::uint16_t messageBegin = 0;
    std::uint16_t messageSize = 0;
    /// A line of the system buffer has the tag ActivityTaskManager, and not ActivityManager.
    bool byTaskManager = false;

    /// The tag that the line itself has.
    [[nodiscard]] std::string_view logTag() const;
};

/// The event buffer's tags begin with a small letter, and the words that stand for other lines with a capital.
constexpr bool isEventTag(std::string_view tag) {
    return tag.front() >= 'a';
}

enum class Kind : std::uint8_t { Cold, Warm, Hot, Unknown };

/// How far the log follows a launch.
enum class Outcome : std::uint8_t { Displayed, Resumed, Finished, Died, Failed, Incomplete };

enum class SpanKind : std::uint8_t {
    Pause,
    ProcessStart,
    Bind,
    Create,
    Resume,
    FirstFrame,
    RequestToProcess,
    ProcessToFrame,
    RequestToFrame,
    FullyDrawn
};

/// The time between two milestones.
struct Span {
    SpanKind kind = SpanKind::Pause;
    Stage from = Stage::Pause;
    Stage to = Stage::Paused;
    std::string_view name;
    /// It covers several of the others, and is given only if the log has none of those that need the event buffer.
    bool coarse = false;
};

inline constexpr auto spans = std::to_array<Span>({
    {SpanKind::Pause, Stage::Pause, Stage::Paused, "pause"},
    {SpanKind::ProcessStart, Stage::ProcessStart, Stage::ProcessBound, "processStart"},
    {SpanKind::Bind, Stage::ProcessBound, Stage::Launch, "bind"},
    {SpanKind::Create, Stage::Launch, Stage::Resumed, "create"},
    {SpanKind::Resume, Stage::Resume, Stage::Resumed, "resume"},
    {SpanKind::FirstFrame, Stage::Resumed, Stage::Displayed, "firstFrame"},
    {SpanKind::RequestToProcess, Stage::Request, Stage::ProcessStart, "requestToProcess", true},
    {SpanKind::ProcessToFrame, Stage::ProcessStart, Stage::Displayed, "processToFrame", true},
    {SpanKind::RequestToFrame, Stage::Request, Stage::Displayed, "requestToFrame", true},
    {SpanKind::FullyDrawn, Stage::Displayed, Stage::FullyDrawn, "fullyDrawn"},
});

/// Results of a start.
inline constexpr int classNotFound = -92;
inline constexpr int intentNotResolved = -91;

constexpr bool isFailure(int resultCode) {
    return resultCode < 0 || resultCode >= 100;
}

struct Launch {
    /// "package/.Class", or "package/other.Class". For an implicit intent that found no activity, its action.
    std::string component;
    Kind kind = Kind::Unknown;
    Outcome outcome = Outcome::Incomplete;
    bool clockJumped = false;
    /// This launch, or another of the same activity, asks for the home screen.
    bool home = false;
    /// The device's own figures. The total, on Android 9 and before, includes the activities that led to this one.
    std::optional<std::int32_t> displayedMs;
    std::optional<std::int32_t> totalMs;
    std::optional<std::int32_t> fullyDrawnMs;
    /// In the order of `spans`.
    std::array<std::optional<std::int32_t>, spans.size()> spanMs;
    /// Never empty.
    std::vector<Milestone> milestones;
    /// What the START line gives as its result, as Android 14's does.
    std::optional<std::int32_t> resultCode;
    /// Those of all its milestones, end to end, which takes far less memory than a string for each.
    std::string messages;

    /// What its line says after the tag, in UTF-8.
    [[nodiscard]] std::string_view messageOf(const Milestone& milestone) const;
    /// The last milestone of that stage; null if there is none.
    [[nodiscard]] const Milestone* find(Stage stage) const;
};

struct BootMilestone {
    std::string tag;
    /// Since the kernel started. The line's own figure, which no change of the clock affects.
    Millis ms = 0;
    LineNumber line = 0;
};

struct Boot {
    /// Never empty.
    std::vector<BootMilestone> milestones;
};

/// The major releases that can have written the log. An unset end is open.
struct ReleaseRange {
    std::optional<int> earliest;
    std::optional<int> latest;

    bool operator==(const ReleaseRange&) const = default;
};

inline constexpr std::size_t mostLaunches = 100'000;
inline constexpr std::size_t mostBoots = 1000;

struct Log {
    std::vector<Boot> boots;
    std::vector<Launch> launches;
    /// Those beyond `mostLaunches`.
    std::uint64_t omittedLaunches = 0;
    ReleaseRange release;
    /// It has lines of the event buffer, where most milestones are.
    bool hasEvents = false;
    /// Those beyond `mostBoots`.
    std::uint64_t omittedBoots = 0;
    /// Lines about a launch that end too soon, and the first of them.
    std::uint64_t cutLines = 0;
    LineNumber firstCutLine = 0;
    /// The file in a zip that was read, whose lines the numbers count.
    std::string member;
};

std::string_view nameOf(Kind kind);
std::string_view nameOf(Outcome outcome);
std::string_view nameOf(Stage stage);
/// ActivityManager's name for the result of a start that failed, such as START_CLASS_NOT_FOUND; empty for any other.
std::string_view nameOfFailure(int resultCode);

/// The parts of "package/.Class"; the class is spelt in full.
std::string_view packageOf(std::string_view component);
std::string classOf(std::string_view component);

} // namespace launchscope::logcat
