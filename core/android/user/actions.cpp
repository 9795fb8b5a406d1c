#include "core/android/user/actions.h"

#include "core/scenario/checks.h"
#include "core/scenario/names.h"

#include <algorithm>

namespace launchscope::android {

using scenario::ActionKind;

namespace {

/// An implicit intent is known by its action and data, or else by whatever it has.
std::string subjectOf(const scenario::Action& step) {
    if (!step.starts.empty()) {
        return subjectOf(step.starts.back());
    }
    if (!step.target.empty()) {
        return step.target;
    }
    const scenario::StartOptions& start = step.start;
    if (!start.action.empty() || !start.data.empty()) {
        return Intent{.action = start.action, .data = start.data}.describe();
    }
    return Intent{.categories = {start.categories.begin(), start.categories.end()}, .type = start.type}.describe();
}

} // namespace

void Actions::perform() {
    const ActionKind kind = action_->kind;
    const bool isBoot = kind == ActionKind::Boot || kind == ActionKind::Unlock;
    const std::string name(scenario::nameOf(kind));
    sim().beginAction(sim::Op::named("action." + name), subjectOf(*action_), isBoot ? "boot" : "launch", name);
    cards().beginAction();
    world().limits.beginAction();
    world().limits.checkTime(sim().now(), action_->line);
    scenario::checkStep(*action_, world().scenario.origin);
    if (kind != ActionKind::Boot && !server().boot.isComplete()) {
        refuse(text::words("error.run.neverBooted"));
    }
    if (server().user.isAtLockScreen() && !isBoot && kind != ActionKind::Kill) {
        refuse(text::words("error.run.locked"));
    }
    if (server().sleep.isAsleep() && needsScreen()) {
        refuse(text::words("error.run.asleep", {{"step", name}}));
    }
    dispatch();
    sim().runUntilIdle();
    settleIdleApps(0);
    sim().runUntilIdle();
    summarize();
}

void Actions::dispatch() {
    switch (action_->kind) {
    case ActionKind::Boot:
        if (server().process != trace::none) {
            refuse(text::words("error.run.lateBoot"));
        }
        device_->init.boot();
        break;
    case ActionKind::Unlock:
        unlock();
        break;
    case ActionKind::Tap:
        tap();
        break;
    case ActionKind::Start:
        start();
        break;
    case ActionKind::StartActivities:
        startAll();
        break;
    case ActionKind::StartService:
    case ActionKind::BindService:
    case ActionKind::UnbindService:
        callService();
        break;
    case ActionKind::Broadcast:
        broadcast();
        break;
    case ActionKind::Query:
        query();
        break;
    case ActionKind::Choose:
        choose();
        break;
    case ActionKind::Home:
        server().homeKey.press();
        break;
    case ActionKind::Back:
        back();
        break;
    case ActionKind::Finish:
    case ActionKind::Recreate:
        act({.kind = action_->kind});
        break;
    case ActionKind::SetResult:
    case ActionKind::Crash:
    case ActionKind::Busy:
        act(*action_);
        break;
    case ActionKind::Recents:
        openFromRecents();
        break;
    case ActionKind::Swipe:
        swipe();
        break;
    case ActionKind::Kill:
        kill();
        break;
    case ActionKind::Rotate:
        server().configurations.rotate();
        break;
    case ActionKind::Sleep:
    case ActionKind::Wake:
        setScreen(action_->kind == ActionKind::Wake);
        break;
    case ActionKind::ForceStop:
        forceStop();
        break;
    case ActionKind::Wait:
        wait();
        break;
    }
}

void Actions::summarize() {
    const Frame there = sim().switchTo(server().process);
    const ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    const ActivityRecord* started = server().metrics.started();
    const bool failed = !cards().startKind().empty() && started != resumed && started->finishing;
    if (started != resumed || (resumed != nullptr && resumed->attributes().noDisplay)) {
        cards().setStartKind("");
    }
    const std::string_view kind = !cards().mishap().empty() ? cards().mishap()
                                  : failed                  ? "startFailed"
                                                            : cards().startKind();
    const std::string_view outcome = server().sleep.isAsleep()        ? "asleep"
                                     : resumed == nullptr             ? "nothingResumed"
                                     : server().user.isAtLockScreen() ? "locked"
                                     : kind.empty()                   ? "resumed"
                                                                      : kind;
    sim().remark("device.idle"_op, outcome, {{"activity", resumed == nullptr ? "" : resumed->name()}});
}

void Actions::refuse(const text::Words& cause) const {
    throw scenario::InputError(world().scenario.origin, action_->line.number, cause);
}

void Actions::warn(const text::Words& message) const {
    world().trace.warnings.push_back(
        {.action = world().trace.actions.size() - 1, .message = message.english, .chinese = message.chinese});
}

ActivityRecord& Actions::resumedActivity() const {
    ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    if (resumed == nullptr) {
        refuse(text::words("error.run.nothingResumed", {{"step", scenario::nameOf(action_->kind)}}));
    }
    return *resumed;
}

ProcessRecord& Actions::runningProcess(const std::string& name) const {
    std::vector<std::string> running;
    for (const auto& [key, process] : server().processes.all()) {
        if (process->name == name && process->isAttached) {
            return *process;
        }
        running.push_back(process->name);
    }
    refuse(text::words("error.run.noProcess", {{"process", name}, {"advice", scenario::suggestionFor(name, running)}}));
}

void Actions::touch(const ActivityRecord& activity, sim::Op click,
                    const std::function<void(ClientActivity&)>& listener) {
    ClientActivity& instance = device_->instanceOf(activity);
    server().input.deliver(
        InputManager::Source::Touch, activity, [&instance, click, listener](const sim::Machine::Work& acknowledge) {
            instance.window().onTouch(click, [&instance, listener] { listener(instance); }, acknowledge);
        });
}

const scenario::StartOptions& Actions::callerOptions() const {
    return action_->starts.empty() ? action_->start : action_->starts.front().start;
}

bool Actions::needsScreen() const {
    using enum ActionKind;
    const ActionKind kind = action_->kind;
    const scenario::StartOptions& caller = callerOptions();
    const bool namesActor = (kind == Finish || kind == Recreate) && !action_->target.empty();
    return kind != Wake && kind != Kill && kind != ForceStop && kind != Wait && !namesActor && caller.by.empty() &&
           caller.from != scenario::Caller::Shell;
}

} // namespace launchscope::android
