#include "core/android/app/app_code.h"

#include "core/android/app/activity_thread.h"
#include "core/android/app/instrumentation.h"
#include "core/scenario/values.h"

#include <algorithm>
#include <stdexcept>

namespace launchscope::android {

namespace trait {
/// A start without NEW_TASK, from anything but an activity, throws.
constexpr Trait contextStartNeedsNewTask("op.call.startFromContext.differs@contextStartNeedsNewTask");
} // namespace trait

using scenario::ActionKind;

void AppCode::run(const scenario::Script& script, std::string_view callback) {
    if (script.empty()) {
        return;
    }
    const std::string_view simpleName = std::string_view(owner_.className).substr(owner_.className.rfind('.') + 1);
    world().limits.noteCallback(fmt::format("{}.{}", simpleName, callback), script.front().line);
    for (const scenario::Action& step : script) {
        take(step);
    }
}

void AppCode::take(const scenario::Action& step) {
    if (thread_->isIsolated() && step.kind != ActionKind::Busy && step.kind != ActionKind::Crash) {
        Instrumentation(world()).fail("SecurityException", "call.isolated"_op);
        return;
    }
    switch (step.kind) {
    case ActionKind::Start:
        start(step);
        break;
    case ActionKind::StartActivities:
        startAll(step);
        break;
    case ActionKind::Finish:
        activityFor(step).calls().finish();
        break;
    case ActionKind::Recreate:
        activityFor(step).recreate();
        break;
    case ActionKind::SetResult:
        owner_.activity->calls().setResult(scenario::parseResultCode(step.target));
        break;
    case ActionKind::StartService:
        thread_->connections().start(*owner_.app, componentNamed(step.target, package()));
        break;
    case ActionKind::BindService:
        thread_->connections().bind(owner_, componentNamed(step.target, package()));
        break;
    case ActionKind::UnbindService:
        thread_->connections().unbind(owner_, componentNamed(step.target, package()));
        break;
    case ActionKind::Broadcast:
        broadcast(intentOf(step, package()));
        break;
    case ActionKind::Query:
        thread_->providers().ask(step.target);
        break;
    case ActionKind::Busy:
        stayBusy(step);
        break;
    case ActionKind::Crash:
        crash("crash.thrown"_op, "RuntimeException");
    default:
        throw std::logic_error("an app cannot take the step " + std::string(scenario::nameOf(step.kind)));
    }
}

ClientActivity& AppCode::activityFor(const scenario::Action& step) const {
    const ComponentName named = step.target.empty() ? ComponentName() : componentNamed(step.target, package());
    const bool isOwn = named.empty() || named == owner_.activity->identity().info->target;
    ClientActivity* found = isOwn ? owner_.activity : thread_->newestOf(named);
    if (found == nullptr) {
        throw scenario::InputError(world().scenario.origin, step.line.number,
                                   text::words("error.run.notInProcess", {{"activity", named.flat()}}));
    }
    return *found;
}

void AppCode::start(const scenario::Action& step) {
    const Intent intent = intentOf(step, package());
    if (owner_.activity != nullptr) {
        owner_.activity->calls().startActivity(intent, step.start.forResult);
        return;
    }
    const Frame calling = sim().call("call.startFromContext"_op);
    const bool isExempt = !holds(trait::contextStartNeedsNewTask) ||
                          (owner_.app->targets(level::nougat) && !owner_.app->targets(level::pie));
    if (mayStartFromContext(intent, isExempt)) {
        Instrumentation(world()).startActivity(Caller::of(owner_.app), intent, std::nullopt, false);
    }
}

void AppCode::startAll(const scenario::Action& step) {
    std::vector<Intent> intents;
    std::ranges::transform(step.starts, std::back_inserter(intents),
                           [this](const scenario::Action& one) { return intentOf(one, package()); });
    const ClientActivity* source = owner_.activity;
    const Frame calling = sim().call(source == nullptr ? "call.startAllFromContext"_op : "call.startActivities"_op);
    if (source != nullptr || mayStartFromContext(intents.front(), false)) {
        Instrumentation(world()).startActivities(Caller::of(owner_.app), intents,
                                                 source == nullptr ? std::nullopt
                                                                   : std::optional(source->identity().token));
    }
}

bool AppCode::mayStartFromContext(const Intent& first, bool isExempt) {
    const std::string_view verdict = first.has(flag::newTask) ? "yes" : isExempt ? "exempt" : "no";
    sim().choose("call.hasNewTask"_op, verdict);
    if (verdict == "no") {
        Instrumentation(world()).fail("AndroidRuntimeException", "call.failedOutside"_op);
    }
    return verdict != "no";
}

void AppCode::broadcast(const Intent& intent) {
    const Frame calling = sim().call("call.sendBroadcast"_op);
    const bool isAllowed = system()
                               .activityManager.open("broadcast.request"_op, {}, {{"intent", intent.describeWhole()}})
                               ->broadcastIntent(Caller::of(owner_.app), intent);
    if (!isAllowed) {
        Instrumentation(world()).fail("SecurityException", "broadcast.failed"_op);
    }
}

void AppCode::stayBusy(const scenario::Action& step) {
    const auto duration = static_cast<sim::Millis>(scenario::parseMillis(step.target));
    world().limits.checkTime(sim().now() + duration, step.line);
    const std::string shown = std::to_string(duration);
    sim().remark("app.busy"_op, shown, {{"ms", shown}});
    const sim::JobId patience = watchForAnr();
    sim().wait(duration);
    sim().cancel(patience);
    sim().remark("app.free"_op, shown, {{"ms", shown}});
}

void AppCode::crash(sim::Op cause, std::string_view exception) {
    sim().raise(cause, exception);
    cards().setToast(exception);
    // This role is unwound with the rest.
    sim().throwUncaught("crash.uncaught"_op, [&around = world(), process = self(), type = std::string(exception)] {
        around.services.activityManager.open("crash.report"_op, {}, {{"exception", type}})
            ->handleApplicationCrash(type);
        around.machine.leaf("crash.exit"_op);
        around.surroundings->onExit(process);
    });
}

} // namespace launchscope::android
