#include "core/android/server/wm/starter/task_reset.h"

#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// A task reset looks at the other tasks too, and not only at its own stack. What it moves out goes alone.
constexpr Trait resetSeesAllTasks("op.reset.verdict.differs@resetSeesAllTasks");
/// An activity that a reset fetches from another task brings along all that lie above it.
constexpr Trait resetTakesAllAbove("op.reset.verdict.differs@!resetTakesAllAbove");
} // namespace trait

namespace {

/// Top first. A reset never touches the root.
std::vector<ActivityRecord*> aboveRoot(const Task& task) {
    std::vector<ActivityRecord*> above;
    std::ranges::copy_if(task.activities.rbegin(),
                         std::ranges::find(task.activities.rbegin(), task.activities.rend(), task.effectiveRoot()),
                         std::back_inserter(above), [](const ActivityRecord* one) { return !one->finishing; });
    return above;
}

void moveAll(std::vector<ActivityRecord*>& from, std::vector<ActivityRecord*>& to) {
    to.insert(to.end(), from.begin(), from.end());
    from.clear();
}

} // namespace

void TaskReset::reset(Task& task, const ActivityRecord& starting) {
    const Frame resetting = sim().call("reset.begin"_op, {}, {{"task", std::to_string(task.id)}});
    const bool clears = starting.attributes().clearTaskOnLaunch;
    Plan plan;
    planForTarget(task, clears, plan);
    const std::vector<Task*>& tasks = server().tasks.displays()[task.display].tasks;
    for (auto other = std::next(std::ranges::find(tasks.rbegin(), tasks.rend(), &task)); other != tasks.rend();
         ++other) {
        if (holds(trait::resetSeesAllTasks) || server().tasks.shareStack(task, **other)) {
            planForOther(**other, task, clears, plan);
        }
    }

    const auto note = [&](std::string_view what, const ActivityRecord& activity) {
        sim().choose("reset.verdict"_op, what, {{"activity", activity.name()}, {"task", std::to_string(task.id)}});
    };
    const auto finish = [&](const Activities& doomed, std::string_view reason) {
        for (ActivityRecord* activity : doomed) {
            const Frame finishing = sim().call("reset.finish"_op);
            note(clears ? "clearTaskOnLaunch" : "finishOnTaskLaunch", *activity);
            server().finisher.finish(*activity, reason);
        }
    };
    finish(plan.finish, "reset-task");
    finish(plan.finishElsewhere, "move-affinity");
    Task* destination = nullptr;
    for (const Activities& group : plan.moveOut) {
        const Frame moving = sim().call("reset.moveOut"_op);
        note("movesOut", *group.back());
        destination = &destinationFor(*group.back(), destination);
        for (ActivityRecord* activity : group) {
            const Activities& there = destination->activities;
            server().tasks.place(*activity, *destination, there.empty() ? nullptr : there.front());
        }
        if (holds(trait::resetSeesAllTasks)) {
            server().recents.add(*destination);
        }
    }
    const ActivityRecord* lastMoved = nullptr;
    for (ActivityRecord* activity : plan.moveIn) {
        const Frame moving = sim().call("reset.moveIn"_op);
        note("movesIn", *activity);
        server().tasks.place(*activity, task, std::exchange(lastMoved, activity));
    }
    for (ActivityRecord* activity : plan.moveIn) {
        replaceTwinBeneath(*activity);
    }
}

/// Activities that owe a result share the fate of the one that waits for it.
void TaskReset::planForTarget(const Task& task, bool clears, Plan& plan) const {
    Activities owing;
    for (ActivityRecord* activity : aboveRoot(task)) {
        const bool finishes = activity->attributes().finishOnTaskLaunch;
        const std::string& affinity = activity->info->affinity;
        if (!finishes && activity->resultTo != nullptr) {
            owing.push_back(activity);
        } else if (!finishes && activity->info->allowTaskReparenting && !affinity.empty() &&
                   affinity != task.identity->affinity) {
            plan.moveOut.push_back(holds(trait::resetSeesAllTasks) ? Activities() : std::exchange(owing, {}));
            plan.moveOut.back().push_back(activity);
        } else if (clears || finishes) {
            owing.push_back(activity);
            moveAll(owing, plan.finish);
        } else {
            owing.clear();
        }
    }
}

void TaskReset::planForOther(const Task& other, const Task& target, bool clears, Plan& plan) const {
    Activities along;
    const std::string& wanted = target.identity->affinity;
    for (ActivityRecord* activity : aboveRoot(other)) {
        const bool owes = activity->resultTo != nullptr;
        if (!owes && activity->info->allowTaskReparenting && !wanted.empty() && activity->info->affinity == wanted) {
            along.push_back(activity);
            moveAll(along, clears || activity->attributes().finishOnTaskLaunch ? plan.finishElsewhere : plan.moveIn);
        } else if (owes || holds(trait::resetTakesAllAbove)) {
            along.push_back(activity);
        }
    }
}

/// A singleTop activity that has landed on an instance of its own class takes that one's place.
void TaskReset::replaceTwinBeneath(const ActivityRecord& activity) {
    const Activities& siblings = activity.task->activities;
    const auto at = std::ranges::find(siblings, &activity);
    if (activity.hasMode(scenario::LaunchMode::SingleTop) && at != siblings.begin() &&
        (*std::prev(at))->intent.component == activity.intent.component) {
        const Frame replacing = sim().call("reset.replace"_op);
        server().finisher.finish(**std::prev(at), "replace");
    }
}

/// The lowest task that the reset can see, if that has the activity's affinity, and otherwise a new one beneath it.
Task& TaskReset::destinationFor(const ActivityRecord& activity, Task* lastSplitOff) {
    Task* lowest = lastSplitOff != nullptr
                       ? lastSplitOff
                       : *std::ranges::find_if(server().tasks.displayOf(activity).tasks, [&](const Task* one) {
                             return holds(trait::resetSeesAllTasks) || server().tasks.shareStack(*one, *activity.task);
                         });
    if (lowest->identity->affinity == activity.info->affinity) {
        return *lowest;
    }
    Task& created = server().tasks.createTask(activity);
    server().tasks.putBeneath(created, *lowest);
    return created;
}

} // namespace launchscope::android
