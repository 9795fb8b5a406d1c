#include "core/logcat/timeline.h"

#include "core/files/decode.h"

#include <algorithm>
#include <cstdlib>
#include <limits>
#include <utility>

namespace launchscope::logcat {

namespace {

/// Threads stamp their lines before they write them, so times may run back a little.
constexpr Millis mostDisorder = 100;
/// The system gives up on each part of a launch well before this.
constexpr Millis longestSilence = 60'000;
/// The device starts and stops its own count a little apart from the lines.
constexpr Millis displayedSlack = 1000;
constexpr Millis longestLaunch = 24 * 3'600'000;

Kind kindOf(const Timeline& timeline) {
    if (timeline.has(Stage::ProcessStart) || timeline.has(Stage::ProcessBound)) {
        return Kind::Cold;
    }
    if (timeline.has(Stage::Launch) || timeline.has(Stage::Created)) {
        return Kind::Warm;
    }
    if (timeline.has(Stage::Record)) {
        return timeline.processWasAlive ? Kind::Warm : Kind::Unknown;
    }
    if (timeline.has(Stage::Resume) || timeline.has(Stage::Restarted) || timeline.has(Stage::Resumed)) {
        return Kind::Hot;
    }
    // Before Android 14, only a start that creates its activity is reported as displayed.
    return timeline.processWasAlive && !timeline.foundTask() && timeline.has(Stage::Displayed) ? Kind::Warm
                                                                                               : Kind::Unknown;
}

/// A person or a tool may put one buffer's lines before another's. Then time runs back where the launch does too, and
/// by no more than the launch can take; after a jump of the clock, the launch goes on.
void undoReordering(std::vector<Mark>& marks, Millis displayed) {
    bool reordered = false;
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const Millis gap = elapsed(marks[i - 1].time, marks[i].time).value_or(0);
        if (gap < -mostDisorder) {
            if (marks[i].stage > marks[i - 1].stage || -gap > displayed + (2 * displayedSlack)) {
                return;
            }
            reordered = true;
        }
    }
    if (reordered && std::ranges::all_of(marks, [](const Mark& mark) { return mark.time.has_value(); })) {
        std::ranges::stable_sort(marks, {},
                                 [first = marks.front().time](const Mark& mark) { return elapsed(first, mark.time); });
    }
}

void addMilestone(Launch& launch, const Mark& mark, std::optional<std::int32_t> ms) {
    const bool fits = launch.messages.size() + mark.message.size() <= std::numeric_limits<std::uint16_t>::max();
    const std::string_view message = fits ? mark.message : std::string_view();
    launch.milestones.push_back({mark.tag, mark.stage, ms, mark.line, mark.writerPid,
                                 static_cast<std::uint16_t>(launch.messages.size()),
                                 static_cast<std::uint16_t>(message.size()), mark.byTaskManager});
    launch.messages += message;
}

/// A stretch is given once: by its parts if the log has any of them.
void dropCoarseSpans(Launch& launch) {
    const auto msOf = [&](SpanKind kind) -> auto& { return launch.spanMs.at(static_cast<std::size_t>(kind)); };
    const bool hasParts = std::ranges::any_of(
        spans, [&](const Span& span) { return span.kind <= SpanKind::FirstFrame && msOf(span.kind); });
    for (const Span& span : spans) {
        if (span.coarse && (hasParts || (span.kind == SpanKind::RequestToFrame && msOf(SpanKind::ProcessToFrame)))) {
            msOf(span.kind).reset();
        }
    }
}

/// For each mark, how often the clock has jumped before it.
std::vector<int> jumpsBefore(const std::vector<Mark>& marks, Millis displayed) {
    std::vector<int> jumps(marks.size());
    for (std::size_t i = 1; i < marks.size(); ++i) {
        const Millis gap = elapsed(marks[i - 1].time, marks[i].time).value_or(0);
        jumps[i] = jumps[i - 1] + (gap < -mostDisorder || gap > longestSilence + displayed ? 1 : 0);
    }
    return jumps;
}

} // namespace

Mark Mark::of(const Event& event) {
    constexpr std::size_t longestMessage = 512;
    const std::int64_t pid = event.entry.pid.value_or(0);
    return {.tag = event.tag,
            .stage = event.stage,
            .time = event.time,
            .line = event.line,
            .writerPid = std::in_range<std::int32_t>(pid) ? static_cast<std::int32_t>(pid) : 0,
            .byTaskManager = event.entry.tag == "ActivityTaskManager",
            .message = files::decodeLeniently(event.entry.message.substr(0, longestMessage))};
}

bool Timeline::foundTask() const {
    constexpr int taskToFront = 2;
    constexpr int deliveredToTop = 3;
    return launch.resultCode == taskToFront || launch.resultCode == deliveredToTop;
}

bool Timeline::has(Stage stage) const {
    return std::ranges::find(marks, stage, &Mark::stage) != marks.end();
}

bool Timeline::hasTag(std::string_view tag) const {
    return std::ranges::find(marks, tag, &Mark::tag) != marks.end();
}

bool Timeline::hasEvents() const {
    return std::ranges::any_of(marks, isEventTag, &Mark::tag);
}

bool Timeline::isWithin(Millis limit, Clock time) const {
    return std::abs(elapsed(marks.back().time, time).value_or(0)) <= limit;
}

void Timeline::add(const Event& event) {
    marks.push_back(Mark::of(event));
    launch.home = launch.home || event.home;
    if (event.resultCode) {
        launch.resultCode = event.resultCode;
        launch.outcome = isFailure(*event.resultCode) ? Outcome::Failed : launch.outcome;
    }
    if (event.stage == Stage::ProcessStart && launch.outcome == Outcome::Died) {
        launch.outcome = Outcome::Incomplete; // it was the app's old process that died
    }
    if (event.stage == Stage::Pause) {
        previousToken = event.token;
    } else if (event.stage != Stage::Paused) {
        launch.component = event.component.empty() ? launch.component : event.component;
        token = token ? token : event.token;
        pid = event.pid ? event.pid : pid;
    }
    if (event.stage == Stage::Displayed) {
        launch.displayedMs = launch.displayedMs ? launch.displayedMs : event.durationMs;
        launch.totalMs = launch.totalMs ? launch.totalMs : event.totalMs;
    } else if (event.stage == Stage::FullyDrawn && event.durationMs) {
        launch.fullyDrawnMs = event.durationMs;
    }
}

void Timeline::merge(const Timeline& other) {
    launch.home = launch.home || other.launch.home;
    launch.outcome = std::min(launch.outcome, other.launch.outcome);
    marks.insert(marks.begin(), other.marks.begin(), other.marks.end());
    std::ranges::stable_sort(marks, {}, &Mark::time);
    for (const auto figure : {&Launch::displayedMs, &Launch::totalMs, &Launch::fullyDrawnMs, &Launch::resultCode}) {
        launch.*figure = launch.*figure ? launch.*figure : other.launch.*figure;
    }
}

Launch Timeline::measured() && {
    Launch result = launch;
    result.kind = kindOf(*this);
    if (has(Stage::Displayed)) {
        result.outcome = Outcome::Displayed;
    } else if (result.outcome == Outcome::Incomplete && has(Stage::Resumed)) {
        result.outcome = Outcome::Resumed;
    }

    const Millis displayed = std::max(launch.displayedMs.value_or(0), launch.totalMs.value_or(0));
    const Millis whole = std::max<Millis>(displayed, launch.fullyDrawnMs.value_or(0));
    undoReordering(marks, whole);
    const std::vector<int> jumps = jumpsBefore(marks, whole);
    const auto between = [&](std::size_t from, std::size_t to) -> std::optional<std::int32_t> {
        const auto ms = elapsed(marks[from].time, marks[to].time);
        const bool sound = ms && jumps[from] == jumps[to] && std::abs(*ms) < longestLaunch;
        return sound ? std::optional(static_cast<std::int32_t>(*ms)) : std::nullopt;
    };
    result.clockJumped = jumps.back() > 0;
    result.milestones.reserve(marks.size());
    for (std::size_t i = 0; i < marks.size(); ++i) {
        addMilestone(result, marks[i], between(0, i));
    }
    result.messages.shrink_to_fit();

    const auto indexOf = [&](const Milestone* milestone) {
        return static_cast<std::size_t>(milestone - result.milestones.data());
    };
    for (const Span& span : spans) {
        const Milestone* from = result.find(span.from);
        const Milestone* to = result.find(span.to);
        const auto ms = from && to ? between(indexOf(from), indexOf(to)) : std::nullopt;
        // A part that is longer than the whole has something else in it, such as a wait behind the boot animation.
        if (ms && *ms >= 0 &&
            (!launch.displayedMs || *ms <= (span.to == Stage::FullyDrawn ? whole : displayed) + displayedSlack)) {
            result.spanMs.at(static_cast<std::size_t>(span.kind)) = ms;
        }
    }
    dropCoarseSpans(result);
    return result;
}

} // namespace launchscope::logcat
