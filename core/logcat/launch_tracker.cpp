#include "core/logcat/launch_tracker.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace launchscope::logcat {

namespace {

constexpr std::size_t mostOpen = 16;
constexpr std::size_t mostUnpaired = 1000;
constexpr std::size_t mostProcesses = 2000;
/// Between lines that system_server writes in one go.
constexpr Millis moment = 2000;
/// Between lines that wait for an app.
constexpr Millis patience = 30'000;

bool hasAny(const Timeline& timeline, std::initializer_list<Stage> stages) {
    return std::ranges::any_of(stages, [&](Stage stage) { return timeline.has(stage); });
}

/// system_server has handed the activity to its process.
bool isSent(const Timeline& timeline) {
    return hasAny(timeline, {Stage::Launch, Stage::Resume, Stage::Resumed, Stage::Displayed});
}

/// An activity is being created, so its later lines are due whatever the clock says.
bool isUnderWay(const Timeline& timeline) {
    return timeline.launch.outcome == Outcome::Incomplete && !timeline.has(Stage::Displayed) &&
           hasAny(timeline, {Stage::Record, Stage::ProcessStart, Stage::Launch});
}

/// The system buffer has no line between the request for a warm start and its first frame.
bool wasJustAsked(const Timeline& timeline, const Event& event) {
    return timeline.launch.outcome == Outcome::Incomplete && timeline.marks.back().stage == Stage::Request &&
           !timeline.hasEvents() && !timeline.foundTask() && event.time && timeline.isWithin(moment, event.time);
}

/// A launch in a process that was running already has no line with its pid until the app writes one.
bool runsIn(const Timeline& timeline, const Event& event) {
    return timeline.pid ? timeline.pid == event.pid : event.process == packageOf(timeline.launch.component);
}

bool isAbout(const Timeline& timeline, const Event& event) {
    if (timeline.token && event.token) {
        return timeline.token == event.token;
    }
    if (!event.className.empty()) {
        return event.className == classOf(timeline.launch.component);
    }
    return event.component == timeline.launch.component || event.host == timeline.launch.component;
}

/// Where the line itself names another activity than the launch, or none.
bool standsFor(const Timeline& timeline, const Event& event) {
    if (!event.className.empty()) { // the target of an alias
        return !event.token && event.pid && event.pid == timeline.pid && !timeline.has(Stage::Resumed);
    }
    const std::string_view package = packageOf(timeline.launch.component);
    if (event.component.empty()) { // the process was wanted for something else at the same time
        const bool waiting = !isSent(timeline) && timeline.has(Stage::Record) && event.process == package;
        return timeline.pid ? timeline.pid == event.pid : waiting;
    }
    // A tap on an icon brings up whichever activity is on top of the app's task.
    return timeline.has(Stage::Request) && !timeline.token && !timeline.pid && !isSent(timeline) &&
           (event.stage == Stage::Resume || event.stage == Stage::Launch || event.stage == Stage::ProcessStart) &&
           package == packageOf(event.component) && timeline.isWithin(moment, event.time);
}

/// Whether such a line can come next in the launch.
bool expects(const Timeline& timeline, const Event& event) {
    const bool prompt = timeline.isWithin(moment, event.time);
    const bool due = isUnderWay(timeline) || timeline.isWithin(patience + event.durationMs.value_or(0), event.time);
    if (timeline.launch.outcome == Outcome::Failed) {
        return false;
    }
    if (timeline.hasTag(event.tag)) {
        // A launch that was sent to a dead process is sent again to a new one.
        return event.stage == Stage::Launch && due && !timeline.has(Stage::Resumed) &&
               timeline.marks.back().stage == Stage::ProcessBound;
    }
    switch (event.stage) {
    case Stage::Request: // Android 14 writes it once the start has been decided
        return prompt && !timeline.has(Stage::Displayed);
    case Stage::Record:
    case Stage::NewIntent:
        return due && !isSent(timeline) && !timeline.token;
    case Stage::Pause:
        return prompt && !isSent(timeline);
    case Stage::Paused:
        return due && timeline.has(Stage::Pause) && !timeline.has(Stage::Displayed);
    case Stage::ProcessStart:
        if (timeline.has(Stage::ProcessStart)) {
            return timeline.pid == event.pid;
        }
        return !hasAny(timeline, {Stage::Created, Stage::Resumed, Stage::Displayed}) &&
               (isSent(timeline) ? prompt : due);
    case Stage::Launch:
        return due && !hasAny(timeline, {Stage::Resumed, Stage::Displayed});
    case Stage::Resume:
        return due && !isSent(timeline) && !timeline.has(Stage::Record);
    case Stage::Restarted:
    case Stage::Created:
    case Stage::Started:
    case Stage::SetResumed:
    case Stage::ProcessBound:
        return due && !timeline.has(Stage::Resumed);
    case Stage::Displayed:
        return timeline.has(Stage::Displayed) ? prompt && timeline.launch.displayedMs == event.durationMs : due;
    default:
        return due;
    }
}

bool beginsLaunch(const Event& event) {
    switch (event.stage) {
    case Stage::Request:
    case Stage::Record:
    case Stage::NewIntent:
    case Stage::ProcessStart:
    case Stage::Launch:
    case Stage::Displayed:
        return !event.component.empty();
    default:
        return false;
    }
}

} // namespace

void LaunchTracker::add(const Event& event) {
    if (event.stage == Stage::Finish || event.stage == Stage::ProcessDied) {
        noteEnd(event);
    } else if (Timeline* owner = ownerOf(event)) {
        owner->add(event);
        switch_.reset();
    } else if (beginsLaunch(event)) {
        open(takeEarlyStart(event), event);
    } else {
        noteEarlyStart(event);
        followSwitch(event);
    }
    noteProcess(event);
}

Timeline* LaunchTracker::ownerOf(const Event& event) {
    if (event.stage == Stage::TaskToFront) {
        return nullptr;
    }
    for (Timeline& timeline : std::views::reverse(open_)) {
        if (event.stage == Stage::Pause) {
            return !isAbout(timeline, event) && expects(timeline, event) ? &timeline : nullptr;
        }
        if (event.stage == Stage::Paused) {
            if ((!event.token || event.token == timeline.previousToken) && expects(timeline, event)) {
                return &timeline;
            }
        } else if (const bool about = isAbout(timeline, event); about || standsFor(timeline, event)) {
            if (expects(timeline, event)) {
                return &timeline;
            }
            if (about && (!event.token || timeline.token)) {
                return nullptr; // an older launch of the same activity is over
            }
        }
    }
    return nullptr;
}

void LaunchTracker::followSwitch(const Event& event) {
    if (event.stage == Stage::TaskToFront) {
        switch_.emplace().add(event);
        switchTask_ = event.task;
    } else if (!switch_ || !switch_->isWithin(moment, event.time) ||
               (event.stage == Stage::Pause && event.token == lastFinished_)) {
        switch_.reset(); // to uncover what lies beneath a finished activity is no launch
    } else if (event.stage == Stage::Resume && event.task == switchTask_) {
        open(*switch_, event);
    } else if ((event.stage == Stage::Pause || event.stage == Stage::Paused) && !switch_->has(event.stage)) {
        switch_->add(event);
    }
}

void LaunchTracker::open(Timeline timeline, const Event& event) {
    timeline.add(event);
    timeline.processWasAlive = liveProcesses_.contains(packageOf(event.component));
    open_.push_back(std::move(timeline));
    switch_.reset();
    if (open_.size() > mostOpen) {
        closeOldest();
    }
}

void LaunchTracker::noteEarlyStart(const Event& event) {
    if (event.stage != Stage::ProcessStart && event.stage != Stage::ProcessBound) {
        return;
    }
    if (const auto known = std::ranges::find(earlyStarts_, event.pid, &Timeline::pid); known != earlyStarts_.end()) {
        if (!known->hasTag(event.tag)) {
            known->add(event);
        }
    } else if (!event.host.empty()) {
        earlyStarts_.push_front({.launch = {.component = event.host}});
        earlyStarts_.front().add(event);
        earlyStarts_.resize(std::min(earlyStarts_.size(), mostOpen));
    }
}

Timeline LaunchTracker::takeEarlyStart(const Event& event) {
    // Samsung starts it when the finger comes down on the icon, and gives it a reason of its own.
    const auto early = std::ranges::find_if(earlyStarts_, [&](const Timeline& start) {
        return start.launch.component == event.component && start.isWithin(moment, event.time);
    });
    if (early == earlyStarts_.end() || event.stage == Stage::ProcessStart) {
        return {};
    }
    Timeline taken = std::move(*early);
    earlyStarts_.erase(early);
    return taken;
}

void LaunchTracker::noteProcess(const Event& event) {
    if (event.stage == Stage::ProcessDied) {
        liveProcesses_.erase(event.process);
    } else if (event.stage == Stage::ProcessStart && liveProcesses_.size() < mostProcesses) {
        liveProcesses_.insert(event.process);
    }
}

void LaunchTracker::noteEnd(const Event& event) {
    const bool finish = event.stage == Stage::Finish;
    lastFinished_ = finish ? event.token : lastFinished_;
    for (Timeline& timeline : open_) {
        const bool concerned = finish ? isAbout(timeline, event) : runsIn(timeline, event);
        const bool begun =
            isUnderWay(timeline) ? timeline.isWithin(patience, event.time) : wasJustAsked(timeline, event);
        if (concerned && begun) {
            timeline.launch.outcome = finish ? Outcome::Finished : Outcome::Died;
        }
    }
}

void LaunchTracker::closeOldest() {
    Timeline timeline = std::move(open_.front());
    open_.pop_front();
    const Clock begun = timeline.marks.front().time;
    const bool eventsOnly = std::ranges::all_of(timeline.marks, isEventTag, &Mark::tag);
    if (!begun || (timeline.hasEvents() && !eventsOnly) || timeline.launch.outcome == Outcome::Failed) {
        keep(std::move(timeline));
        return;
    }
    const auto last = unpaired_.upper_bound(*begun + moment);
    const auto twin = std::find_if(unpaired_.lower_bound(*begun - moment), last, [&](const auto& entry) {
        return entry.second.hasEvents() != eventsOnly && entry.second.launch.component == timeline.launch.component;
    });
    if (twin != last) {
        timeline.merge(unpaired_.extract(twin).mapped());
        keep(std::move(timeline));
        return;
    }
    unpaired_.emplace(*begun, std::move(timeline));
    if (unpaired_.size() > mostUnpaired) {
        keep(std::move(unpaired_.extract(unpaired_.begin()).mapped()));
    }
}

void LaunchTracker::keep(Timeline timeline) {
    // An intent for the activity that is in front already launches nothing.
    if (timeline.has(Stage::NewIntent) &&
        !hasAny(timeline, {Stage::Request, Stage::ProcessStart, Stage::Launch, Stage::Resume, Stage::Displayed})) {
        return;
    }
    if (log_->launches.size() < mostLaunches) {
        log_->launches.push_back(std::move(timeline).measured());
    } else {
        ++log_->omittedLaunches;
    }
}

void LaunchTracker::closeAll() {
    while (!open_.empty()) {
        closeOldest();
    }
    switch_.reset();
    liveProcesses_.clear();
    earlyStarts_.clear();
}

void LaunchTracker::finish() {
    closeAll();
    for (auto& [begun, timeline] : std::exchange(unpaired_, {})) {
        keep(std::move(timeline));
    }
    std::ranges::sort(log_->launches, {}, [](const Launch& launch) { return launch.milestones.front().line; });
}

} // namespace launchscope::logcat
