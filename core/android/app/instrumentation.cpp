#include "core/android/app/instrumentation.h"

#include "core/android/base/service_lookup.h"

namespace launchscope::android {

void Instrumentation::startActivity(const Caller& caller, const Intent& intent, std::optional<ActivityToken> source,
                                    bool forResult) {
    const Frame instrumenting = sim().call("call.instrumentation"_op);
    ServiceLookup(world()).taskManager();
    StartResult result = StartResult::Success;
    {
        auto call = system().activityTaskManager.open("start.request"_op, intent.component.simpleName(),
                                                      {{"callingPackage", caller.name},
                                                       {"component", intent.component.flat()},
                                                       {"intent", intent.describe()},
                                                       {"flags", scenario::describeFlags(intent.flags)},
                                                       {"resultTo", source ? source->hex() : "null"},
                                                       {"requestCode", forResult ? "1" : "-1"}});
        result = call->startActivity(caller, intent, source, forResult);
        call.reply(std::string(nameOf(result == StartResult::Aborted ? StartResult::Success : result)));
    }
    check(result);
}

void Instrumentation::startActivities(const Caller& caller, const std::vector<Intent>& intents,
                                      std::optional<ActivityToken> source) {
    const Frame instrumenting = sim().call("call.instrumentAll"_op);
    ServiceLookup(world()).taskManager();
    StartResult result = StartResult::Success;
    {
        auto call =
            system().activityTaskManager.open("starts.request"_op, {}, {{"count", std::to_string(intents.size())}});
        result = call->startActivities(caller, intents, source);
        call.reply(std::string(nameOf(result)));
    }
    check(result);
}

void Instrumentation::check(StartResult result) {
    if (result == StartResult::Denied) {
        fail("SecurityException");
        return;
    }
    const Frame checking = sim().call("call.checkResult"_op);
    if (result == StartResult::IntentNotResolved || result == StartResult::ClassNotFound) {
        fail("ActivityNotFoundException");
    } else if (result == StartResult::ForwardAndRequestConflict) {
        fail("AndroidRuntimeException");
    }
}

void Instrumentation::fail(std::string_view exception, sim::Op cause) {
    sim().raise(cause, exception);
    cards().setToast(exception);
}

} // namespace launchscope::android
