#include "core/android/activities/tasks.h"
#include "core/android/device.h"

#include <algorithm>

// The part of Tasks that creates tasks, gives them an identity and orders them.
namespace launchscope::android {

Task& Tasks::createTask(const ActivityRecord& first) {
    Task& task = tasks_.emplace_back(Task{.id = static_cast<int>(tasks_.size()) + 1,
                                          .entity = sim().create(trace::EntityKind::Task),
                                          .isHome = first.isHome,
                                          .display = first.display,
                                          .rootAffinity = first.info->affinity,
                                          .keepsIdentity = !first.attributes().relinquishTaskIdentity});
    sim().set(task.entity, Field::Id, std::to_string(task.id));
    sim().set(task.entity, Field::Type, task.isHome ? "home" : "standard");
    sim().set(task.entity, Field::Display, std::to_string(task.display));
    takeIdentity(task, first);
    putAtBack(task);
    return task;
}

void Tasks::offerIdentity(Task& task, const ActivityRecord& activity) {
    if (task.keepsIdentity) {
        return;
    }
    if (traits().identityFollowsRoot) {
        const AppInfo& owner = *task.identity->app;
        if (!owner.manifest.system && owner.uid != activity.info->app->uid) {
            return;
        }
        task.keepsIdentity = !activity.attributes().relinquishTaskIdentity;
    }
    takeIdentity(task, activity);
}

/// The identity goes to the lowest activity that does not relinquish it.
void Tasks::refreshIdentity(Task& task) {
    const ActivityRecord* holder = nullptr;
    for (const ActivityRecord* activity : task.activities) {
        if (holder != nullptr && !holder->attributes().relinquishTaskIdentity) {
            break;
        }
        holder = activity->finishing ? holder : activity;
    }
    if (holder != nullptr) {
        offerIdentity(task, *holder);
    }
}

void Tasks::takeIdentity(Task& task, const ActivityRecord& activity) {
    task.identity = activity.info;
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
    }
}

void Tasks::moveToFront(Task& task) {
    const std::vector<Task*>& listed = displays_[task.display].tasks;
    if (listed.back() == &task && task.activities.size() > 1) {
        return;
    }
    const Frame moving = sim().call("task.toFront"_op, {}, {{"task", std::to_string(task.id)}});
    const bool wantsHomeBeneath = !task.isHome && task.baseIntent.has(flag::newTask | flag::taskOnHome);
    if (!traits().sharedAppStack || task.isHome) {
        if (wantsHomeBeneath) {
            moveHomeToFront();
        }
        putInFront(task);
    } else if (listed.back() != &task) {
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
    device().topResumed.update("top.reconsider"_op);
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
        device().resumer.resumeTop();
    }
    sim().log("log.taskToFront"_op, {{"task", id}});
}

void Tasks::moveToBack(Task& task) {
    yieldFront(task);
    putAtBack(task);
    device().topResumed.update("top.reconsider"_op);
}

void Tasks::moveHomeToFront() {
    if (Task* home = homeTask()) {
        putInFront(*home);
    }
}

void Tasks::yieldFront(const Task& task) {
    if (task.returnsToHome && displays_[task.display].tasks.back() == &task) {
        moveHomeToFront();
    }
}

Task* Tasks::homeTask() const {
    const std::vector<Task*>& listed = displays_.front().tasks;
    const auto home = std::find_if(listed.rbegin(), listed.rend(), [](const Task* task) { return task->isHome; });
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
        sim().set(task.entity, Field::Position, std::to_string(++highestPosition_));
    }
}

void Tasks::putAtBack(Task& task) {
    unlist(task);
    std::vector<Task*>& listed = displays_[task.display].tasks;
    listed.insert(listed.begin(), &task);
    sim().set(task.entity, Field::Position, std::to_string(--lowestPosition_));
}

} // namespace launchscope::android
