#include "core/android/starter/placement.h"

#include "core/android/device.h"
#include "core/android/starter/task_search.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

using scenario::DocumentLaunchMode;
using scenario::LaunchMode;

Placement::Placement(Device& device, ActivityRecord& activity, ActivityRecord* source)
    : Role(device), activity_(&activity), source_(source), flags_(activity.intent.flags) {}

StartResult Placement::run(Task* inTask) {
    const Frame placing = sim().call("place.begin"_op, {}, {{"activity", activity_->name()}});
    settleFlags();
    const StartResult result = inTask == nullptr ? placeByFlags() : placeInEmptyTask(*inTask);
    if (target_ != nullptr && std::exchange(target_->isBeingReused, false)) {
        device().tasks.removeIfEmpty(*target_);
    }
    device().resumer.setUserLeaving(false);
    return result;
}

StartResult Placement::placeByFlags() {
    const bool searches = activity_->resultTo == nullptr &&
                          ((has(flag::newTask) && !has(flag::multipleTask)) || isSingleTaskOrInstance());
    Task* found = TaskSearch(device()).find(*activity_, searches);
    if (found != nullptr) {
        updateTaskOnHome(*found);
    }
    return traits().recyclesTask ? placeByRecycling(found) : placeByReuse(found);
}

StartResult Placement::placeInEmptyTask(Task& task) {
    {
        const Frame adding = sim().call("place.inGivenTask"_op);
        device().tasks.restore(task, *activity_);
        adopt(task);
        add();
    }
    device().tasks.moveToFront(task);
    announce(false, nullptr);
    return StartResult::Success;
}

void Placement::updateTaskOnHome(Task& task) {
    if (task.baseIntent.has(flag::taskOnHome) != has(flag::taskOnHome) &&
        sim().decide("place.taskOnHome"_op, traits().reuseUpdatesTaskOnHome, {{"task", std::to_string(task.id)}})) {
        task.baseIntent.flags ^= flag::taskOnHome;
        sim().set(task.entity, Field::Flags, scenario::describeFlags(task.baseIntent.flags));
    }
}

bool Placement::isSingleTaskOrInstance() const {
    return activity_->hasMode(LaunchMode::SingleTask) || activity_->hasMode(LaunchMode::SingleInstance);
}

bool Placement::wantsSingleTop() const {
    return has(flag::singleTop) || activity_->hasMode(LaunchMode::SingleTop);
}

bool Placement::opensExistingDocument() const {
    return has(flag::newDocument) && !has(flag::multipleTask);
}

bool Placement::needsOtherFront(const Task& task) const {
    const ActivityRecord* top = device().tasks.focusedTop(task.display, notTop_);
    return top == nullptr || top->task != &task;
}

bool Placement::matchesBaseIntent(const Task& task) const {
    Intent intent = activity_->intent;
    intent.component = task.baseIntent.component; // an alias counts as its target
    if (traits().sameIntentIgnoresPackage) {
        intent.package = task.baseIntent.package;
    }
    return intent.filterEquals(task.baseIntent);
}

void Placement::applyDocumentMode() {
    const scenario::IntentFlags before = flags_;
    const DocumentLaunchMode mode = activity_->attributes().documentLaunchMode;
    constexpr scenario::IntentFlags both = flag::newDocument | flag::multipleTask;
    if (has(flag::newDocument) && isSingleTaskOrInstance()) {
        flags_ &= ~both;
    } else if (mode == DocumentLaunchMode::IntoExisting || mode == DocumentLaunchMode::Always) {
        flags_ |= flag::newDocument;
    } else if (mode == DocumentLaunchMode::Never &&
               (has(flag::newDocument) || !activity_->hasMode(LaunchMode::SingleInstancePerTask))) {
        flags_ &= traits().neverDropsNewDocument ? ~both : ~flag::multipleTask;
    }
    if (flags_ != before) {
        sim().choose("flags.document"_op, has(flag::newDocument) ? "added" : "dropped");
    }
}

void Placement::settleFlags() {
    std::string_view whyNewTask = has(flag::newTask) ? "asked" : "no";
    const auto addNewTask = [&](bool applies, std::string_view why) {
        if (applies && !has(flag::newTask)) {
            flags_ |= flag::newTask;
            whyNewTask = why;
        }
    };
    {
        const Frame initial = sim().call("flags.initial"_op);
        applyDocumentMode();
        addNewTask(activity_->hasMode(LaunchMode::SingleInstancePerTask), "launchMode");
        if (activity_->resultTo != nullptr && has(flag::newTask)) {
            const Frame cancelling = sim().call("flags.cancelResult"_op);
            sim().decide("flags.resultAcrossTasks"_op, false);
            device().deliveries.sendResult(*activity_->resultTo);
            device().tasks.setResultTo(*activity_, nullptr);
        }
        addNewTask(has(flag::newDocument) && activity_->resultTo == nullptr, "document");
        if (has(flag::newTask) && activity_->attributes().documentLaunchMode == DocumentLaunchMode::Always) {
            flags_ |= flag::multipleTask;
        }
        notTop_ = has(flag::previousIsTop) && traits().previousIsTopSkipsCaller ? source_ : nullptr;
        device().resumer.setUserLeaving(!has(flag::noUserAction));
    }
    const Frame computing = sim().call("flags.compute"_op);
    addNewTask(source_ == nullptr, "noCaller");
    addNewTask(source_ != nullptr && source_->hasMode(LaunchMode::SingleInstance), "callerAlone");
    addNewTask(isSingleTaskOrInstance(), "launchMode");
    sim().choose("flags.newTask"_op, whyNewTask, {{"activity", activity_->name()}});
    device().tasks.setIntentFlags(*activity_, flags_);
}

void Placement::adopt(Task& task) {
    target_ = &task;
    task.isBeingReused = true;
}

void Placement::explain(std::string_view verdict) {
    sim().choose("place.verdict"_op, verdict, {{"activity", activity_->name()}, {"task", std::to_string(target_->id)}});
}

/// Finishes all above the topmost instance, and returns that instance unless it has to go too.
ActivityRecord* Placement::clearTop(sim::Op op, Task& task) {
    const Frame clearing = sim().call(op);
    ActivityRecord* instance = task.topmost(activity_->component());
    if (instance == nullptr) {
        sim().choose("place.clearTop"_op, "noInstance", {{"activity", activity_->name()}});
        return nullptr;
    }
    std::vector<ActivityRecord*> above(std::next(std::ranges::find(task.activities, instance)), task.activities.end());
    const bool replaces = instance->hasMode(LaunchMode::Standard) && !has(flag::singleTop) && !opensExistingDocument();
    std::erase_if(above, [](const ActivityRecord* one) { return one->finishing; });
    const std::string_view outcome = replaces ? "replaced" : above.empty() ? "nothingAbove" : "cleared";
    sim().choose("place.clearTop"_op, outcome,
                 {{"activity", activity_->name()}, {"count", std::to_string(above.size())}});

    const Resumer::Hold hold(device().resumer, traits().recyclesTask);
    if (traits().recyclesTask) {
        std::ranges::reverse(above);
    }
    for (ActivityRecord* doomed : above) {
        const Frame finishing = sim().call("place.finishAbove"_op);
        device().finisher.finish(*doomed, "clear-task-stack");
    }
    if (replaces) {
        device().finisher.finish(*instance, "clear-task-top");
        return nullptr;
    }
    return instance;
}

void Placement::clearTask(Task& task) {
    explain("clearTask");
    const Frame clearing = sim().call("place.clearTask"_op);
    const Resumer::Hold hold(device().resumer, traits().recyclesTask);
    device().finisher.finishAll(task, "clear-task-all");
    device().tasks.offerIdentity(task, *activity_);
}

bool Placement::reorderToFront(Task& task) {
    ActivityRecord* instance = task.topmost(activity_->component());
    explain(instance == nullptr ? "nothingToReorder" : "reordered");
    if (instance == nullptr) {
        return false;
    }
    {
        const Frame moving = sim().call("place.reorder"_op, instance->name());
        device().tasks.place(*instance, task);
    }
    deliver(*instance, false);
    return true;
}

/// No flag has cleared anything, so it depends on what the task was started with.
bool Placement::joinsRootedTask(Task& task, bool wasFound) {
    const bool isItsIdentity = task.identity->target == activity_->component();
    ActivityRecord* top = task.top();
    if (isItsIdentity && wantsSingleTop() && top != nullptr && top->component() == activity_->component() &&
        activity_->resultTo == nullptr) {
        explain("singleTop");
        deliver(*top);
        return false;
    }
    if (!wasFound) {
        explain("callersTask");
        return true;
    }
    if (isItsIdentity) {
        const bool isSame = matchesBaseIntent(task);
        explain(isSame ? "sameIntent" : "otherIntent");
        return !isSame;
    }
    if (!has(flag::resetTaskIfNeeded)) {
        explain("otherRoot");
        return true;
    }
    explain("onlyBroughtForward");
    if (!task.rootWasReset) {
        device().tasks.offerIdentity(task, *activity_);
    }
    return false;
}

void Placement::deliver(ActivityRecord& receiver, bool mayPassIdentity) {
    if (mayPassIdentity && receiver.task->root() == &receiver) {
        device().tasks.offerIdentity(*receiver.task, *activity_);
    }
    if (!std::exchange(delivered_, true) || traits().reuseAlwaysMovesToFront) {
        const Frame delivering = sim().call("place.deliver"_op, receiver.name());
        logActivity(sim(), "log.newIntent"_op, receiver);
        device().deliveries.sendNewIntent(receiver);
    }
}

bool Placement::deliverToTop() {
    const Frame checking = sim().call("place.checkTop"_op);
    ActivityRecord* top = device().tasks.focusedTop(activity_->display, notTop_);
    if (top == nullptr || top->component() != activity_->component() || top->process == nullptr) {
        return false;
    }
    const bool takesIt = traits().recyclesTask ? wantsSingleTop()
                                               : activity_->resultTo == nullptr &&
                                                     (wantsSingleTop() || activity_->hasMode(LaunchMode::SingleTask));
    if (!sim().decide("place.singleTop"_op, takesIt, {{"activity", activity_->name()}})) {
        return false;
    }
    device().resumer.resumeTop();
    if (activity_->resultTo != nullptr) {
        device().deliveries.sendResult(*activity_->resultTo);
    }
    deliver(*top, false);
    return true;
}

StartResult Placement::finishWithoutInstance() {
    const Frame resuming = sim().call("place.resumeTarget"_op);
    device().resumer.resumeTop();
    return movedToFront_ || traits().reuseAlwaysMovesToFront ? StartResult::TaskToFront : StartResult::DeliveredToTop;
}

void Placement::createTask() {
    const Frame creating = sim().call("place.createTask"_op, {}, {{"activity", activity_->name()}});
    adopt(device().tasks.createTask(*activity_));
}

void Placement::add() {
    const Frame adding = sim().call("place.add"_op);
    device().tasks.place(*activity_, *target_);
}

/// The record is in its task, and the task is in front.
void Placement::announce(bool isNewTask, const Task* formerFront) {
    if (isNewTask) {
        logActivity(sim(), "log.createTask"_op, *activity_);
    }
    logActivity(sim(), "log.createActivity"_op, *activity_);
    {
        const Frame starting = sim().call("place.show"_op);
        if (isNewTask && has(flag::resetTaskIfNeeded)) {
            device().taskReset.reset(*target_, *activity_);
        }
        if (target_->top() == activity_) {
            const Frame showing = sim().call("place.showStartingWindow"_op);
            device().startingWindows.show(*activity_, isNewTask, formerFront != target_);
        }
    }
    device().resumer.resumeTop();
}

} // namespace launchscope::android
