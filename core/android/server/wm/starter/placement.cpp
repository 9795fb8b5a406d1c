#include "core/android/server/wm/starter/placement.h"

#include "core/android/server/server.h"
#include "core/android/server/wm/starter/task_search.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// A reuse that adds no instance always reports START_TASK_TO_FRONT, and may deliver its intent twice.
constexpr Trait reuseAlwaysMovesToFront("op.place.deliver.differs@!reuseAlwaysMovesToFront");
/// A start that reuses a task sets or clears its TASK_ON_HOME.
constexpr Trait reuseUpdatesTaskOnHome("op.place.taskOnHome.differs@!reuseUpdatesTaskOnHome");
/// Flags are applied to whichever task was chosen, found or the caller's, in one place and with resume held back.
constexpr Trait recyclesTask("op.place.recycle.differs@recyclesTask");
/// PREVIOUS_IS_TOP passes over the caller; otherwise it passes over the new record, which changes nothing.
constexpr Trait previousIsTopSkipsCaller("op.place.singleTop.differs@previousIsTopSkipsCaller");
/// documentLaunchMode="never" removes NEW_DOCUMENT as well as MULTIPLE_TASK.
constexpr Trait neverDropsNewDocument("op.flags.document.differs@neverDropsNewDocument");
/// A task's base intent and a new one count as the same although only one of them names a package.
constexpr Trait sameIntentIgnoresPackage("op.place.verdict.differs@sameIntentIgnoresPackage");
/// The first home activity gets no transition, and no starting window is considered.
constexpr Trait firstHomeIsUnprepared("op.splash.type.differs@firstHomeIsUnprepared");
/// Nothing is resumed while a task is being cleared.
constexpr Trait clearHoldsResume("op.place.clearTop.differs@clearHoldsResume");
/// A single-top instance on top also takes a start for a result, which is cancelled; singleTask no longer counts here.
constexpr Trait singleTopAllowsResult("op.place.singleTop.differs@singleTopAllowsResult");
/// An activity that has finished lends its task to nothing that it starts.
constexpr Trait finishingSourceNeedsNewTask("op.flags.newTask.differs@!finishingSourceNeedsNewTask");
/// The new task takes after that activity only if its own has nothing else left.
constexpr Trait inheritsFromEmptyTaskOnly("op.flags.newTask.differs@inheritsFromEmptyTaskOnly");
} // namespace trait

using scenario::DocumentLaunchMode;
using scenario::LaunchMode;

Placement::Placement(Server& server, ActivityRecord& activity, ActivityRecord* source, const AppInfo* restricted)
    : ServerRole(server), activity_(&activity), source_(source), restricted_(restricted),
      flags_(activity.intent.flags) {}

StartResult Placement::run(Task* inTask) {
    const Frame deferring = sim().call("place.defer"_op);
    const Deliveries::Batch batch(server().deliveries);
    const Frame placing = sim().call("place.begin"_op, {}, {{"activity", activity_->name()}});
    const Resumer::Hold hold(server().resumer, restricted_ != nullptr);
    settleFlags();
    const StartResult result = inTask == nullptr ? placeByFlags() : placeInEmptyTask(*inTask);
    if (target_ != nullptr && std::exchange(target_->isBeingReused, false)) {
        server().tasks.removeIfEmpty(*target_);
    }
    server().resumer.setUserLeaving(false);
    return result;
}

StartResult Placement::placeByFlags() {
    const bool searches = activity_->resultTo == nullptr &&
                          ((has(flag::newTask) && !has(flag::multipleTask)) || isSingleTaskOrInstance());
    Task* found = TaskSearch(server()).find(*activity_, searches);
    if (found != nullptr) {
        updateTaskOnHome(*found);
    }
    return holds(trait::recyclesTask) ? placeByRecycling(found) : placeByReuse(found);
}

StartResult Placement::placeInEmptyTask(Task& task) {
    {
        const Frame adding = sim().call("place.inGivenTask"_op);
        server().tasks.restore(task, *activity_);
        adopt(task);
        add();
    }
    raise(task);
    announce(false, nullptr);
    return StartResult::Success;
}

void Placement::updateTaskOnHome(Task& task) {
    // In a shared stack, only a task that has to move is told where it returns to.
    const bool counts =
        holds(trait::reuseUpdatesTaskOnHome) && (!holds(trait::sharedAppStack) || needsOtherFront(task));
    if (task.baseIntent.has(flag::taskOnHome) != has(flag::taskOnHome) &&
        sim().decide("place.taskOnHome"_op, counts, {{"task", std::to_string(task.id)}})) {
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
    const ActivityRecord* top = server().tasks.focusedTop(task.display, notTop_);
    return restricted_ == nullptr && (top == nullptr || top->task != &task);
}

const Task* Placement::frontTask() const {
    const ActivityRecord* top = server().tasks.displays()[activity_->display].top();
    return top == nullptr ? nullptr : top->task;
}

bool Placement::matchesBaseIntent(const Task& task) const {
    Intent intent = activity_->intent;
    intent.component = task.baseIntent.component; // an alias counts as its target
    if (holds(trait::sameIntentIgnoresPackage)) {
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
        flags_ &= holds(trait::neverDropsNewDocument) ? ~both : ~flag::multipleTask;
    }
    if (flags_ != before) {
        sim().choose("flags.document"_op, (flags_ & ~before) != 0 ? "added" : "dropped");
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
            server().deliveries.sendResult(*activity_->resultTo, resultCanceled);
            server().tasks.setResultTo(*activity_, nullptr);
        }
        addNewTask(has(flag::newDocument) && activity_->resultTo == nullptr, "document");
        if (has(flag::newTask) && activity_->attributes().documentLaunchMode == DocumentLaunchMode::Always) {
            flags_ |= flag::multipleTask;
        }
        notTop_ = has(flag::previousIsTop) && holds(trait::previousIsTopSkipsCaller) ? source_ : nullptr;
        server().resumer.setUserLeaving(!has(flag::noUserAction));
    }
    const Frame computing = sim().call("flags.compute"_op);
    addNewTask(source_ == nullptr, "noCaller");
    addNewTask(source_ != nullptr && source_->hasMode(LaunchMode::SingleInstance), "callerAlone");
    addNewTask(isSingleTaskOrInstance(), "launchMode");
    dropFinishingSource(whyNewTask);
    sim().choose("flags.newTask"_op, whyNewTask, {{"activity", activity_->name()}});
    server().tasks.setIntentFlags(*activity_, flags_);
}

void Placement::dropFinishingSource(std::string_view& whyNewTask) {
    if (source_ == nullptr || !source_->finishing || !holds(trait::finishingSourceNeedsNewTask)) {
        return;
    }
    if (!has(flag::newTask)) {
        flags_ |= flag::newTask;
        whyNewTask = "callerFinishing";
        ancestor_ = holds(trait::inheritsFromEmptyTaskOnly) && source_->task->top() != nullptr ? nullptr : source_;
    }
    source_ = nullptr;
}

bool Placement::isRefused(const Task* task) {
    if (restricted_ == nullptr) {
        return false;
    }
    const Frame checking = sim().call("background.abort"_op);
    const auto isCallers = [this](const ActivityRecord* one) { return one->info->app->uid == restricted_->uid; };
    return !sim().decide("background.joins"_op, task != nullptr && std::ranges::any_of(task->activities, isCallers),
                         {{"activity", activity_->name()}});
}

void Placement::raise(Task& task) {
    if (restricted_ == nullptr) {
        server().tasks.moveToFront(task);
    }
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

    const Resumer::Hold hold(server().resumer, holds(trait::clearHoldsResume));
    if (holds(trait::recyclesTask)) {
        std::ranges::reverse(above);
    }
    for (ActivityRecord* doomed : above) {
        const Frame finishing = sim().call("place.finishAbove"_op);
        server().finisher.finish(*doomed, "clear-task-stack");
    }
    if (replaces) {
        server().finisher.finish(*instance, "clear-task-top");
        return nullptr;
    }
    return instance;
}

void Placement::clearTask(Task& task) {
    explain("clearTask");
    const Frame clearing = sim().call("place.clearTask"_op);
    const Resumer::Hold hold(server().resumer, holds(trait::clearHoldsResume));
    server().finisher.finishAll(task, "clear-task-all");
    server().tasks.offerIdentity(task, *activity_);
}

bool Placement::reorderToFront(Task& task) {
    ActivityRecord* instance = task.topmost(activity_->component());
    explain(instance == nullptr ? "nothingToReorder" : "reordered");
    if (instance == nullptr) {
        return false;
    }
    {
        const Frame moving = sim().call("place.reorder"_op, instance->name());
        server().tasks.place(*instance, task);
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
        server().tasks.offerIdentity(task, *activity_);
    }
    return false;
}

void Placement::deliver(ActivityRecord& receiver, bool mayPassIdentity) {
    // Where each path writes its own line, all but the check of the top activity describe the new record.
    const bool logsRequest = holds(trait::reuseAlwaysMovesToFront) && target_ != nullptr;
    if (mayPassIdentity && receiver.task->root() == &receiver) {
        server().tasks.offerIdentity(*receiver.task, *activity_);
    }
    if (!std::exchange(delivered_, true) || holds(trait::reuseAlwaysMovesToFront)) {
        const Frame delivering = sim().call("place.deliver"_op, receiver.name());
        logActivity(sim(), "log.newIntent"_op, receiver, {}, logsRequest ? activity_ : nullptr);
        server().deliveries.sendNewIntent(receiver, activity_->intent);
    }
}

bool Placement::deliverToTop() {
    const Frame checking = sim().call("place.checkTop"_op);
    ActivityRecord* top = server().tasks.focusedTop(activity_->display, notTop_);
    if (top == nullptr || top->component() != activity_->component() || top->process == nullptr) {
        return false;
    }
    const bool takesIt =
        holds(trait::singleTopAllowsResult)
            ? wantsSingleTop()
            : activity_->resultTo == nullptr && (wantsSingleTop() || activity_->hasMode(LaunchMode::SingleTask));
    if (!sim().decide("place.singleTop"_op, takesIt, {{"activity", activity_->name()}})) {
        return false;
    }
    server().resumer.resumeTop();
    if (activity_->resultTo != nullptr) {
        server().deliveries.sendResult(*activity_->resultTo, resultCanceled);
    }
    deliver(*top, false);
    return true;
}

StartResult Placement::finishWithoutInstance() {
    const Frame resuming = sim().call("place.resumeTarget"_op);
    server().resumer.resumeTop();
    return movedToFront_ || holds(trait::reuseAlwaysMovesToFront) ? StartResult::TaskToFront
                                                                  : StartResult::DeliveredToTop;
}

void Placement::createTask() {
    const Frame creating = sim().call("place.createTask"_op, {}, {{"activity", activity_->name()}});
    adopt(server().tasks.createTask(*activity_));
    if (ancestor_ != nullptr) {
        server().tasks.inheritIdentity(*target_, *ancestor_);
    }
}

void Placement::add() {
    const Frame adding = sim().call("place.add"_op);
    server().tasks.place(*activity_, *target_);
}

/// The record is in its task, and the task is in front.
void Placement::announce(bool isNewTask, const Task* formerFront) {
    if (isNewTask) {
        logActivity(sim(), "log.createTask"_op, *activity_);
    }
    logActivity(sim(), "log.createActivity"_op, *activity_);
    {
        const Frame starting = sim().call("place.show"_op);
        const bool isPrepared = !holds(trait::firstHomeIsUnprepared) || !server().tasks.isOnlyHome(*activity_);
        if (isPrepared && isNewTask && has(flag::resetTaskIfNeeded)) {
            server().taskReset.reset(*target_, *activity_);
        }
        if (isPrepared && target_->top() == activity_ && restricted_ == nullptr) {
            const Frame showing = sim().call("place.showStartingWindow"_op);
            server().startingWindows.show(*activity_, isNewTask, formerFront != target_);
        }
    }
    server().resumer.resumeTop();
}

} // namespace launchscope::android
