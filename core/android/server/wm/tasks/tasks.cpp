#include "core/android/server/wm/tasks/tasks.h"

#include "core/android/content/uri.h"
#include "core/android/server/server.h"
#include "core/scenario/names.h"

#include <algorithm>
#include <ranges>

namespace launchscope::android {

ActivityRecord* Display::top(const ActivityRecord* except) const {
    for (Task* task : std::views::reverse(tasks)) {
        if (ActivityRecord* found = task->top(except)) {
            return found;
        }
    }
    return nullptr;
}

Tasks::Tasks(Server& server) : ServerRole(server), displays_(world().scenario.device.secondaryDisplay ? 2 : 1) {}

bool Tasks::shareStack(const Task& one, const Task& other) const {
    return &one == &other ||
           (one.display == other.display && one.isHome == other.isHome && (one.isHome || holds(trait::sharedAppStack)));
}

bool Tasks::isOnlyHome(const ActivityRecord& activity) const {
    return activity.task->isHome && activity.task->activities.size() == 1 &&
           std::ranges::count(displays_[activity.display].tasks, true, &Task::isHome) == 1;
}

ActivityRecord* Tasks::focusedTop(std::size_t display, const ActivityRecord* except) const {
    ActivityRecord* found = displays_[display].top(except);
    return found != nullptr && shareStack(*found->task, *displays_[display].top()->task) ? found : nullptr;
}

std::vector<ActivityRecord*> Tasks::activitiesToShow() const {
    std::vector<ActivityRecord*> shown;
    const auto coversAll = [&](const Task& task) {
        for (ActivityRecord* activity : std::views::reverse(task.activities)) {
            if (!activity->finishing) {
                shown.push_back(activity);
                if (!activity->info->isSeeThrough()) {
                    return true;
                }
            }
        }
        return task.isHome && task.top() != nullptr;
    };
    for (const Display& display : displays_) {
        bool onlyHome = false;
        for (Task* task : std::views::reverse(display.tasks)) {
            if ((!onlyHome || task->isHome) && coversAll(*task)) {
                break;
            }
            onlyHome = onlyHome || (task->returnsToHome && task->top() != nullptr);
        }
    }
    return shown;
}

std::vector<ActivityRecord*> Tasks::allActivities() const {
    std::vector<ActivityRecord*> all;
    for (const Display& display : displays_) {
        for (Task* task : std::views::reverse(display.tasks)) {
            all.insert(all.end(), task->activities.rbegin(), task->activities.rend());
        }
    }
    return all;
}

ActivityRecord& Tasks::createRecord(const ActivityInfo& info, const Intent& intent, std::string_view launchedBy) {
    // Stands in for an identity hash code: it looks arbitrary, is unique, and is the same in every run.
    const auto hash = static_cast<int>(((records_.size() + 1) * 0x9e3779b1) & 0xfffffff);
    const auto identity = static_cast<std::uint32_t>(world().numbering.tokens(hash));
    ActivityRecord& activity = records_.emplace_back(ActivityRecord{
        .info = &info, .intent = intent, .identity = identity, .entity = sim().create(trace::EntityKind::Activity)});
    byIdentity_[identity] = &activity;
    activity.loggedData = safeForLog(intent.data, world().release);
    sim().set(activity.entity, Field::Component, activity.component().flat());
    sim().set(activity.entity, Field::State, nameOf(activity.state));
    sim().set(activity.entity, Field::Token, activity.token().hex());
    sim().set(activity.entity, Field::Intent, intent.describe());
    sim().set(activity.entity, Field::LaunchMode, scenario::nameOf(info.attributes->launchMode));
    sim().set(activity.entity, Field::Affinity, info.affinity);
    sim().set(activity.entity, Field::LaunchedBy, launchedBy);
    setIntentFlags(activity, intent.flags);
    return activity;
}

void Tasks::setIntentFlags(ActivityRecord& activity, scenario::IntentFlags flags) {
    activity.intent.flags = flags;
    sim().set(activity.entity, Field::Flags, scenario::describeFlags(flags));
}

void Tasks::setResultTo(ActivityRecord& activity, ActivityRecord* receiver) {
    activity.resultTo = receiver;
    sim().set(activity.entity, Field::ResultTo, receiver == nullptr ? "" : receiver->component().flat());
}

void Tasks::setProcess(ActivityRecord& activity, ProcessRecord* process) {
    if (activity.process != nullptr) {
        std::erase(activity.process->activities, &activity);
    }
    activity.process = process;
    activity.window = {};
    cards().setHost(activity.entity, process == nullptr ? trace::none : process->id);
    if (process != nullptr) {
        process->activities.push_back(&activity);
    }
    sim().set(activity.entity, Field::Process, process == nullptr ? "" : process->name);
}

void Tasks::setState(ActivityRecord& activity, ActivityState state, std::string_view reason, sim::Op op) {
    if (activity.is(state)) {
        return;
    }
    const Frame setting = sim().call(op, nameOf(state), {{"activity", activity.name()}});
    activity.state = state;
    sim().set(activity.entity, Field::State, nameOf(state));
    Display& display = displayOf(activity);
    const bool resumes = state == ActivityState::Resumed;
    if (!resumes && display.resumed != &activity) {
        return;
    }
    const Frame notifying = sim().call("state.notify"_op);
    display.resumed = resumes ? &activity : nullptr;
    server().topResumed.update("top.update"_op,
                               std::string(world().release.vocabulary.wordingOf(reason)) + " - onActivityStateChanged");
    if (resumes && activity.display == 0 && !holds(trait::topResumedTakesFocus)) {
        noteResumed(activity, reason);
    }
    if (resumes) {
        server().recents.onResumed(*activity.task);
    }
}

void Tasks::noteResumed(const ActivityRecord& activity, std::string_view reason) {
    const Frame noting = sim().call("state.resumed"_op, {}, {{"activity", activity.name()}});
    logActivity(sim(), "log.setResumed"_op, activity, reason);
}

void Tasks::place(ActivityRecord& activity, Task& task, const ActivityRecord* above) {
    Task* former = activity.task;
    takeOut(activity);
    activity.task = &task;
    activity.display = task.display;
    sim().set(activity.entity, Field::Task, std::to_string(task.id));
    const auto before = above == nullptr ? task.activities.end() : std::ranges::find(task.activities, above);
    auto at = task.activities.insert(before, &activity);
    for (; at != task.activities.end(); ++at) {
        (*at)->position = ++highestPosition_;
        sim().set((*at)->entity, Field::Position, std::to_string(highestPosition_));
    }
    refreshIdentity(task);
    if (former != nullptr) {
        refreshIdentity(*former);
        removeIfEmpty(*former);
    }
}

void Tasks::takeOut(ActivityRecord& activity) {
    if (activity.task != nullptr) {
        std::vector<ActivityRecord*>& siblings = activity.task->activities;
        siblings.erase(std::prev(std::ranges::find(siblings.rbegin(), siblings.rend(), &activity).base()));
        activity.task = nullptr;
    }
}

void Tasks::remove(ActivityRecord& activity) {
    Task* task = activity.task;
    takeOut(activity);
    setProcess(activity, nullptr);
    sim().remove(activity.entity);
    if (task != nullptr) {
        refreshIdentity(*task);
        removeIfEmpty(*task);
    }
}

} // namespace launchscope::android
