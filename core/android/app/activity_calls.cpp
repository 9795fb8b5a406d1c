#include "core/android/app/activity_calls.h"

#include "core/android/app/instrumentation.h"
#include "core/android/base/timing.h"
#include "core/scenario/values.h"

namespace launchscope::android {

namespace trait {
/// The root of a task asks system_server what Back does.
constexpr Trait backAsksOnRoot("op.back.request.differs@backAsksOnRoot");
/// Every activity asks, root or not.
constexpr Trait backAlwaysAsks("op.back.request.differs@backAlwaysAsks");
} // namespace trait

void ActivityCalls::startActivity(const Intent& intent, bool forResult) {
    const Frame calling = sim().call(forResult ? "call.startActivityForResult"_op : "call.startActivity"_op);
    Instrumentation(world()).startActivity(Caller::of(activity_.info->app), intent, activity_.token, forResult);
    hasStartedActivity_ = hasStartedActivity_ || forResult;
}

void ActivityCalls::setResult(int code) {
    sim().leaf("call.setResult"_op, scenario::describeResultCode(code));
    resultCode_ = code;
}

void ActivityCalls::finish() {
    const Frame calling = sim().call("call.finish"_op);
    system()
        .activityClient.open("finish.call"_op, {}, {{"activity", activity_.name()}, {"token", activity_.token.hex()}})
        ->finishActivity(activity_.token, resultCode_);
    isFinished_ = true;
}

void ActivityCalls::reset() {
    resultCode_ = resultCanceled;
    isFinished_ = hasStartedActivity_ = false;
}

void ActivityCalls::onBackKey() {
    if (activity_.isHome) {
        sim().choose("back.effect"_op, "staysHome", {{"activity", activity_.name()}});
        return;
    }
    const Frame handling = sim().call(keepsBackKey(*activity_.info->app) ? "back.pressedByKey"_op : "back.pressed"_op);
    const bool isRoot = system().activityClient.open("back.isTaskRoot"_op)->isTaskRoot(activity_.token);
    if (holds(trait::backAlwaysAsks) || (isRoot && holds(trait::backAsksOnRoot))) {
        const Frame asking = sim().call("back.ask"_op);
        system()
            .activityClient.open("back.request"_op, {}, {{"activity", activity_.name()}})
            ->onBackPressed(activity_.token, {sim(), self(), *this});
        return;
    }
    sim().choose("back.effect"_op, isRoot ? "finishesRoot" : "finishes", {{"activity", activity_.name()}});
    finishForBack();
}

void ActivityCalls::requestFinish() {
    sim().post("back.finishLater"_op, self(), [this] { finishForBack(); }, delay::app);
}

void ActivityCalls::finishForBack() {
    const Frame finishing = sim().call("back.finish"_op);
    finish();
}

} // namespace launchscope::android
