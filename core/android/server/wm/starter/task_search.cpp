#include "core/android/server/wm/starter/task_search.h"

#include "core/android/server/server.h"

#include <ranges>

namespace launchscope::android {

namespace trait {
/// Only home may reuse the home task.
constexpr Trait tasksMatchOwnTypeOnly("op.task.match.differs@!tasksMatchOwnTypeOnly");
} // namespace trait

namespace {

/// The data that tells one document from another; empty for an intent that opens none.
std::string_view documentOf(const Intent& intent) {
    return intent.has(flag::newDocument) ? std::string_view(intent.data) : std::string_view();
}

} // namespace

Task* TaskSearch::find(const ActivityRecord& activity, bool searches) {
    const Frame searching = sim().call("task.search"_op);
    Match match{.how =
                    activity.resultTo == nullptr && activity.intent.has(flag::newTask) ? "notSearched" : "callersTask"};
    if (searches) {
        const bool isAlone = activity.hasMode(scenario::LaunchMode::SingleInstance);
        const Frame finding = sim().call(isAlone ? "task.findInstance"_op : "task.find"_op);
        match = isAlone ? byInstance(activity) : byIdentityOrAffinity(activity);
    }
    if (match.task != nullptr && activity.hasMode(scenario::LaunchMode::SingleInstancePerTask) &&
        match.task->root()->component() != activity.component()) {
        match = {.how = "otherRoot"};
    }
    sim().choose("task.match"_op, match.how,
                 {{"activity", activity.name()},
                  {"affinity", activity.info->affinity},
                  {"task", match.task == nullptr ? "" : std::to_string(match.task->id)}});
    return match.task;
}

bool TaskSearch::suits(const ActivityRecord& activity, const Task& task) const {
    return activity.isHome == task.isHome || (task.isHome && !holds(trait::tasksMatchOwnTypeOnly));
}

TaskSearch::Match TaskSearch::byInstance(const ActivityRecord& activity) const {
    const std::vector<Task*>& tasks = server().tasks.displays()[activity.display].tasks;
    for (Task* task : std::views::reverse(tasks)) {
        if (suits(activity, *task) && task->topmost(activity.component()) != nullptr) {
            return {task, "instance"};
        }
    }
    return {};
}

TaskSearch::Match TaskSearch::byIdentityOrAffinity(const ActivityRecord& activity) const {
    Match best;
    const std::vector<Task*>& tasks = server().tasks.displays()[activity.display].tasks;
    for (Task* at : std::views::reverse(tasks)) {
        Task& task = *at;
        const ActivityRecord* top = task.top();
        if (top == nullptr || top->hasMode(scenario::LaunchMode::SingleInstance) || !suits(activity, task)) {
            continue;
        }
        if (task.identity->target == activity.component() &&
            documentOf(task.baseIntent) == documentOf(activity.intent)) {
            return {&task, "root"};
        }
        const bool involvesDocument = activity.intent.has(flag::newDocument) || task.baseIntent.has(flag::newDocument);
        if (best.task == nullptr && !involvesDocument && !task.rootAffinity.empty() &&
            task.rootAffinity == activity.info->affinity) {
            best = {&task, "affinity"};
        }
    }
    return best;
}

} // namespace launchscope::android
