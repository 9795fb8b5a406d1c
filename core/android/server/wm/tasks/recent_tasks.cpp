#include "core/android/server/wm/tasks/recent_tasks.h"

#include "core/android/server/server.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// A task that falls off Recents is removed, and an excluded one falls off once it lies behind home.
constexpr Trait trimsRecents("op.recents.removal.differs@trimsRecents");
/// A task that another has displaced from Recents is removed when home comes back.
constexpr Trait removesHiddenTasks("op.recents.removal.differs@removesHiddenTasks");
/// Both kinds of removal wait until an activity is idle.
constexpr Trait trimsRecentsAtIdle("op.recents.removal.differs@trimsRecentsAtIdle");
/// The latest displaced tasks stay.
constexpr Trait keepsHiddenTasks("op.recents.removal.differs@keepsHiddenTasks");
/// A task that was started with MULTIPLE_TASK displaces no other.
constexpr Trait recentsHonoursMultipleTask("op.recents.removal.differs@recentsHonoursMultipleTask");
} // namespace trait

namespace {

constexpr std::size_t mostRecentTasks = 48;
constexpr std::size_t mostHiddenTasks = 10;

bool isExcluded(const Task& task) {
    return task.baseIntent.has(flag::excludeFromRecents);
}

/// Whether Recents takes the two for one and the same.
bool standsFor(const Task& added, const Task& other, bool honoursMultipleTask) {
    const Intent& intent = added.baseIntent;
    const bool isSameIntent = intent.filterEquals(other.baseIntent);
    const bool allowsSeveral = intent.has(flag::multipleTask);
    if (added.isHome != other.isHome || intent.has(flag::newDocument) != other.baseIntent.has(flag::newDocument)) {
        return false;
    }
    if (intent.has(flag::newDocument)) {
        return isSameIntent && !allowsSeveral;
    }
    const std::string& affinity = added.identity->affinity;
    return (isSameIntent || (!affinity.empty() && affinity == other.identity->affinity)) &&
           !(allowsSeveral && honoursMultipleTask);
}

} // namespace

std::vector<Task*> RecentTasks::offered() const {
    std::vector<Task*> shown;
    std::ranges::copy_if(tasks_, std::back_inserter(shown), [&](const Task* task) {
        return !task->isHome && (!isExcluded(*task) || task == tasks_.front());
    });
    return shown;
}

void RecentTasks::onResumed(Task& task) {
    if (task.isHome && !holds(trait::trimsRecentsAtIdle)) {
        removeHidden();
    }
    add(task);
}

void RecentTasks::add(Task& task) {
    if (!tasks_.empty() && tasks_.front() == &task) {
        return;
    }
    const bool isNew = std::erase(tasks_, &task) == 0;
    if (isNew) {
        std::erase(hidden_, &task);
        displace(task);
    }
    tasks_.insert(tasks_.begin(), &task);
    trimIsDue_ = trimIsDue_ || isNew;
    if (!holds(trait::trimsRecentsAtIdle)) {
        trim();
    }
    publish();
}

void RecentTasks::displace(const Task& added) {
    const auto twin = std::ranges::find_if(
        tasks_, [&](const Task* other) { return standsFor(added, *other, holds(trait::recentsHonoursMultipleTask)); });
    if (twin != tasks_.end()) {
        if (holds(trait::removesHiddenTasks) && (*twin)->top() != nullptr &&
            !((*twin)->isHome && holds(trait::keepsHiddenTasks))) {
            hidden_.push_back(*twin);
        }
        tasks_.erase(twin);
    }
}

void RecentTasks::onIdle(const ActivityRecord& activity) {
    if (activity.isHome && holds(trait::trimsRecentsAtIdle)) {
        removeHidden();
    }
    trim();
}

void RecentTasks::removeHidden() {
    const std::size_t kept = holds(trait::keepsHiddenTasks) ? std::min(mostHiddenTasks, hidden_.size()) : 0;
    for (Task* task : std::vector(hidden_.begin(), hidden_.end() - static_cast<std::ptrdiff_t>(kept))) {
        if (std::ranges::none_of(task->activities, &ActivityRecord::visible)) {
            std::erase(hidden_, task);
            const Frame removing = sim().call("recents.removeHidden"_op);
            clear(*task, "remove-hidden-task");
        }
    }
}

/// The oldest task goes if there are too many, and an excluded one once it is neither the latest nor above home.
void RecentTasks::trim() {
    if (!std::exchange(trimIsDue_, false)) {
        return;
    }
    while (tasks_.size() > mostRecentTasks) {
        dropFromList(*tasks_.back());
    }
    if (!holds(trait::trimsRecents)) {
        return;
    }
    const std::vector<Task*>& listed = server().tasks.mainDisplay().tasks;
    const std::vector<Task*> behindHome(listed.begin(), std::ranges::find(listed, true, &Task::isHome));
    for (Task* task : behindHome.size() == listed.size() ? std::vector<Task*>() : behindHome) {
        if (isExcluded(*task) && task != tasks_.front() && std::ranges::find(tasks_, task) != tasks_.end()) {
            dropFromList(*task);
        }
    }
}

void RecentTasks::dropFromList(Task& task) {
    std::erase(tasks_, &task);
    publish();
    if (holds(trait::trimsRecents)) {
        const Frame trimming = sim().call("recents.trim"_op);
        clear(task, "recent-task-trimmed");
    }
}

void RecentTasks::clear(Task& task, std::string_view reason) {
    if (task.top() != nullptr) {
        sim().choose("recents.removal"_op, reason, {{"task", std::to_string(task.id)}});
        const Frame clearing = sim().call("recents.clearTask"_op);
        const Resumer::Hold hold(server().resumer, true);
        server().finisher.finishAll(task, reason);
    }
}

void RecentTasks::onEmptied(Task& task) {
    std::erase(hidden_, &task);
    const bool isPassingDocument = task.baseIntent.has(flag::newDocument) &&
                                   task.identity->attributes->documentLaunchMode == scenario::DocumentLaunchMode::None;
    if (task.isHome || isPassingDocument) {
        std::erase(tasks_, &task);
        publish();
    }
}

void RecentTasks::open(Task& task) {
    const Deliveries::Batch batch(server().deliveries);
    ActivityRecord* top = task.top();
    if (!sim().decide("recents.hasActivity"_op, top != nullptr, {{"task", std::to_string(task.id)}})) {
        const Frame restarting = sim().call("recents.restart"_op);
        Intent intent = task.baseIntent;
        intent.flags |= flag::launchedFromHistory;
        server().starter.start({.intent = intent, .caller = Caller::of(task.caller), .inTask = &task});
        return;
    }
    if (holds(trait::reuseUpdatesLaunchSource)) {
        top->launchedFromHome = true; // Recents is part of the launcher
    }
    const std::uint64_t launchesBefore = server().launcher.launchCount();
    {
        const Frame finding = sim().call("recents.bringForward"_op);
        {
            const Frame moving = sim().call("recents.findTask"_op);
            server().resumer.setUserLeaving(true);
            server().tasks.bringToFront(task, true);
        }
        server().startingWindows.show(*top, false, true);
    }
    server().metrics.noteStart(*top, launchesBefore);
}

void RecentTasks::remove(Task& task) {
    std::erase(tasks_, &task);
    publish();
    clear(task, "remove-task");
    killProcessesOf(task);
}

void RecentTasks::killProcessesOf(const Task& task) {
    const Frame cleaning = sim().call("recents.cleanUp"_op);
    std::vector<ProcessRecord*> doomed;
    for (const auto& entry : server().processes.all()) {
        ProcessRecord* process = entry.second;
        if (process->app != task.identity->app || std::ranges::any_of(process->activities, &ActivityRecord::isHome)) {
            continue;
        }
        const bool isNeeded = std::ranges::any_of(process->activities, [&](const ActivityRecord* one) {
            return one->task != &task && (one->visible || std::ranges::find(tasks_, one->task) != tasks_.end());
        });
        if (sim().decide("recents.inOtherTask"_op, isNeeded, {{"name", process->name}})) {
            return;
        }
        doomed.push_back(process);
    }
    sim().post("recents.kill"_op, self(), [this, doomed] {
        for (ProcessRecord* process : doomed) {
            server().deaths.kill(*process, "remove task");
        }
    });
}

void RecentTasks::publish() {
    std::string listed;
    for (const Task* task : offered()) {
        listed += fmt::format("{}{} {}", listed.empty() ? "" : " | ", task->id, task->identity->target.flat());
    }
    cards().setRecents(listed);
}

} // namespace launchscope::android
