#include "core/android/server/server.h"
#include "core/android/server/wm/tasks/tasks.h"

#include <algorithm>
#include <utility>

// The part of Tasks that creates tasks, gives them an identity and orders them.
namespace launchscope::android {

namespace trait {
/// A task gives up its identity only while each new root allows it.
constexpr Trait identityFollowsRoot("op.task.match.differs@identityFollowsRoot");
/// And only to its own app, unless that is a system app.
constexpr Trait identityStaysInApp("op.task.takesIdentity.differs@identityStaysInApp");
} // namespace trait

Task& Tasks::createTask(const ActivityRecord& first) {
    Task& task = tasks_.emplace_back(Task{.id = world().numbering.tasks(static_cast<int>(tasks_.size()) + 1),
                                          .isHome = first.isHome,
                                          .display = first.display,
                                          .rootAffinity = first.info->affinity,
                                          .keepsIdentity = !first.attributes().relinquishTaskIdentity});
    restore(task, first);
    return task;
}

Task& Tasks::withId(int id) {
    return *std::ranges::find(tasks_.rbegin(), tasks_.rend(), id, &Task::id);
}

void Tasks::restore(Task& task, const ActivityRecord& first) {
    task.entity = sim().create(trace::EntityKind::Task);
    sim().set(task.entity, Field::Id, std::to_string(task.id));
    sim().set(task.entity, Field::Type, task.isHome ? "home" : "standard");
    sim().set(task.entity, Field::Display, std::to_string(task.display));
    takeIdentity(task, first);
    putAtBack(task);
}

void Tasks::offerIdentity(Task& task, const ActivityRecord& activity) {
    if (task.keepsIdentity) {
        return;
    }
    const AppInfo& owner = *task.identity->app;
    if (holds(trait::identityStaysInApp) && !owner.manifest.system && owner.uid != activity.info->app->uid) {
        sim().decide("task.takesIdentity"_op, false,
                     {{"task", std::to_string(task.id)}, {"activity", activity.name()}});
        return;
    }
    if (holds(trait::identityFollowsRoot)) {
        task.keepsIdentity = !activity.attributes().relinquishTaskIdentity;
    }
    takeIdentity(task, activity);
}

void Tasks::inheritIdentity(Task& task, const ActivityRecord& source) {
    ActivityRecord model = source;
    model.intent = source.task == nullptr ? source.intent : source.task->baseIntent;
    takeIdentity(task, model);
    task.rootAffinity = source.info->affinity;
}

void Tasks::refreshIdentity(Task& task) {
    if (const ActivityRecord* holder = task.keepsIdentity ? nullptr : task.effectiveRoot()) {
        offerIdentity(task, *holder);
    }
}

void Tasks::takeIdentity(Task& task, const ActivityRecord& activity) {
    task.identity = activity.info;
    task.caller = activity.launchedBy;
    task.baseIntent = activity.intent;
    task.rootWasReset = task.rootWasReset || activity.intent.has(flag::resetTaskIfNeeded);
    sim().set(task.entity, Field::Component, activity.component().flat());
    sim().set(task.entity, Field::Affinity, activity.info->affinity);
    sim().set(task.entity, Field::Intent, activity.intent.describe());
    sim().set(task.entity, Field::Flags, scenario::describeFlags(activity.intent.flags));
}

void Tasks::removeIfEmpty(Task& task) {
    if (task.activities.empty() && !task.isBeingReused) {
        yieldFront(task);
        unlist(task);
        sim().remove(task.entity);
        server().recents.onEmptied(task);
    }
}

void Tasks::moveToFront(Task& task) {
    const std::vector<Task*>& listed = displays_[task.display].tasks;
    const bool changesFront = listed.back() != &task;
    const bool wantsHomeBeneath = !task.isHome && task.baseIntent.has(flag::newTask | flag::taskOnHome);
    if (!changesFront && task.activities.size() > 1 && !wantsHomeBeneath) {
        return;
    }
    const Frame moving = sim().call("task.toFront"_op, {}, {{"task", std::to_string(task.id)}});
    if (!holds(trait::sharedAppStack) || task.isHome) {
        if (wantsHomeBeneath) {
            moveHomeToFront();
        }
        putInFront(task);
    } else if (changesFront) {
        const bool fromHome = listed.back()->isHome;
        putInFront(task);
        task.returnsToHome = fromHome || wantsHomeBeneath;
        // The other app tasks lie in the same stack, and come along.
        for (Task* other : std::vector<Task*>(listed.rbegin(), listed.rend())) {
            if (other->isHome) {
                putAtBack(*other);
            }
        }
    }
    if (changesFront) {
        sim().log("log.taskOnTop"_op, {{"task", std::to_string(task.id)}, {"display", std::to_string(task.display)}});
    }
    server().topResumed.update("top.reconsider"_op);
}

void Tasks::bringToFront(Task& task, bool andResume) {
    const std::string id = std::to_string(task.id);
    const Frame bringing = sim().call("task.bringToFront"_op, {}, {{"task", id}});
    {
        const Frame focusing = sim().call("task.focusTop"_op);
        moveToFront(task);
    }
    if (task.top() == nullptr) {
        return;
    }
    if (andResume) {
        server().resumer.resumeTop();
    }
    sim().log("log.taskToFront"_op, {{"task", id}});
}

void Tasks::moveToBack(Task& task) {
    yieldFront(task);
    putAtBack(task);
    server().topResumed.update("top.reconsider"_op);
}

void Tasks::moveHomeToFront() {
    if (Task* home = homeTask()) {
        putInFront(*home);
    }
}

void Tasks::yieldFront(const Task& task) {
    const std::vector<Task*>& listed = displays_[task.display].tasks;
    if (listed.back() != &task) {
        return;
    }
    if (task.returnsToHome) {
        moveHomeToFront();
    } else if (const ActivityRecord* next = displays_[task.display].top()) {
        sim().log("log.taskOnTop"_op,
                  {{"task", std::to_string(next->task->id)}, {"display", std::to_string(task.display)}});
    }
}

Task* Tasks::homeTask() const {
    const std::vector<Task*>& listed = displays_.front().tasks;
    const auto home =
        std::ranges::find_if(listed.rbegin(), listed.rend(), [](const Task* task) { return task->isHome; });
    return home == listed.rend() ? nullptr : *home;
}

void Tasks::unlist(Task& task) {
    std::vector<Task*>& listed = displays_[task.display].tasks;
    auto above = std::ranges::find(listed, &task);
    if (above == listed.end()) {
        return;
    }
    above = listed.erase(above);
    // The task that lay on this one now lies on what this one lay on.
    if (std::exchange(task.returnsToHome, false) && above != listed.end() && !(*above)->isHome) {
        (*above)->returnsToHome = true;
    }
}

void Tasks::putInFront(Task& task) {
    unlist(task);
    displays_[task.display].tasks.push_back(&task);
    if (task.display == 0) {
        setPosition(task, ++highestPosition_);
    }
}

void Tasks::putAtBack(Task& task) {
    unlist(task);
    std::vector<Task*>& listed = displays_[task.display].tasks;
    listed.insert(listed.begin(), &task);
    setPosition(task, --lowestPosition_);
}

void Tasks::putBeneath(Task& task, const Task& above) {
    unlist(task);
    std::vector<Task*>& listed = displays_[task.display].tasks;
    const auto at = listed.insert(std::ranges::find(listed, &above), &task);
    for (auto lower = std::make_reverse_iterator(std::next(at)); lower != listed.rend(); ++lower) {
        setPosition(**lower, --lowestPosition_);
    }
}

void Tasks::setPosition(Task& task, long long position) {
    task.position = position;
    sim().set(task.entity, Field::Position, std::to_string(position));
}

} // namespace launchscope::android
