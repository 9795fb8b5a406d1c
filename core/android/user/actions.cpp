#include "core/android/user/actions.h"

#include "core/android/content/stock_apps.h"
#include "core/scenario/names.h"

#include <algorithm>

namespace launchscope::android {

using scenario::ActionKind;

namespace {

/// An implicit intent is known by its action and data, or else by whatever it has.
std::string subjectOf(const scenario::Action& step) {
    if (step.kind != ActionKind::Start || !step.target.empty()) {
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
    if (kind != ActionKind::Boot && !server().boot.isComplete()) {
        refuse(text::words("error.run.neverBooted"));
    }
    if (server().user.isAtLockScreen() && !isBoot && kind != ActionKind::Kill) {
        refuse(text::words("error.run.locked"));
    }
    dispatch();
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
    case ActionKind::StartService:
        startService();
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
        touch(resumedActivity(), "input.button"_op, [](ClientActivity& activity) { activity.calls().finish(); });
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
    default:
        refuse(text::words("error.run.notLocked"));
    }
}

void Actions::summarize() {
    const Frame there = sim().switchTo(server().process);
    const ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    const ActivityRecord* started = server().metrics.started();
    const bool failed = !cards().startKind().empty() && started != resumed && started->finishing;
    if (started != resumed) {
        cards().setStartKind("");
    }
    const std::string_view kind = failed ? "startFailed" : cards().startKind();
    const std::string_view outcome = resumed == nullptr               ? "nothingResumed"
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

void Actions::unlock() {
    if (!server().user.isAtLockScreen()) {
        refuse(text::words("error.run.notLocked"));
    }
    const Frame entering = sim().interrupt("input.credential"_op, runningProcess(systemUiPackage).id);
    SystemUi(world()).submitCredential();
}

void Actions::kill() {
    const bool isRunning = std::ranges::any_of(
        server().processes.all(), [&](const auto& entry) { return entry.second->name == action_->target; });
    // An app that is installed but not running has nothing to kill, as with "am kill".
    if (!isRunning && server().packages.app(action_->target) != nullptr) {
        warn(text::words("error.run.nothingToKill", {{"package", action_->target}}));
        return;
    }
    server().deaths.die(runningProcess(action_->target), "SIGKILL");
}

} // namespace launchscope::android
