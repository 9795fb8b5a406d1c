#include "core/logcat/timeline.h"

#include <algorithm>
#include <cstdlib>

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
    return timeline.processWasAlive && !timeline.foundTask && timeline.has(Stage::Displayed) ? Kind::Warm
                                                                                             : Kind::Unknown;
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
    marks.push_back({event.tag, event.stage, event.time, event.line});
    launch.home = launch.home || event.home;
    foundTask = foundTask || event.foundTask;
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
    for (const auto figure : {&Launch::displayedMs, &Launch::totalMs, &Launch::fullyDrawnMs}) {
        launch.*figure = launch.*figure ? launch.*figure : other.launch.*figure;
    }
}

Launch Timeline::measured() const {
    Launch result = launch;
    result.kind = kindOf(*this);
    if (has(Stage::Displayed)) {
        result.outcome = Outcome::Displayed;
    } else if (result.outcome == Outcome::Incomplete && has(Stage::Resumed)) {
        result.outcome = Outcome::Resumed;
    }

    const Millis displayed = std::max(launch.displayedMs.value_or(0), launch.totalMs.value_or(0));
    const std::vector<int> jumps = jumpsBefore(marks, std::max<Millis>(displayed, launch.fullyDrawnMs.value_or(0)));
    const auto between = [&](std::size_t from, std::size_t to) -> std::optional<std::int32_t> {
        const auto ms = elapsed(marks[from].time, marks[to].time);
        const bool sound = ms && jumps[from] == jumps[to] && std::abs(*ms) < longestLaunch;
        return sound ? std::optional(static_cast<std::int32_t>(*ms)) : std::nullopt;
    };
    result.clockJumped = jumps.back() > 0;
    result.milestones.reserve(marks.size());
    for (std::size_t i = 0; i < marks.size(); ++i) {
        result.milestones.push_back({marks[i].tag, marks[i].stage, between(0, i), marks[i].line});
    }

    const auto indexOf = [&](const Milestone* milestone) {
        return static_cast<std::size_t>(milestone - result.milestones.data());
    };
    for (const Span& span : spans) {
        const Milestone* from = result.find(span.from);
        const Milestone* to = result.find(span.to);
        const auto ms = from && to ? between(indexOf(from), indexOf(to)) : std::nullopt;
        // A part that is longer than the whole has something else in it, such as a wait behind the boot animation.
        if (ms && *ms >= 0 && (!launch.displayedMs || *ms <= displayed + displayedSlack)) {
            result.spanMs.at(static_cast<std::size_t>(span.kind)) = ms;
        }
    }
    return result;
}

} // namespace launchscope::logcat
