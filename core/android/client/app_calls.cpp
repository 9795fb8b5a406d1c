#include "core/android/client/app_calls.h"

#include "core/android/device.h"

namespace launchscope::android {

void AppCalls::startActivity(ActivityRecord& caller, const Intent& intent, bool forResult) {
    const Frame calling = sim().call(forResult ? "call.startActivityForResult"_op : "call.startActivity"_op);
    const AppInfo* app = caller.info->app;
    requestStart({.intent = intent,
                  .callingApp = app,
                  .callerName = app->manifest.package,
                  .callingUid = app->uid,
                  .source = &caller,
                  .forResult = forResult});
}

void AppCalls::requestStart(const StartRequest& request) {
    const Frame instrumenting = sim().call("call.instrumentation"_op);
    const Intent& intent = request.intent;
    StartResult result = StartResult::Success;
    {
        Frame call = sim().send("start.request"_op, server(), intent.component.simpleName(),
                                {{"callingPackage", request.callerName},
                                 {"component", intent.component.flat()},
                                 {"intent", intent.describe()},
                                 {"flags", scenario::describeFlags(intent.flags)},
                                 {"resultTo", request.source == nullptr ? "null" : request.source->token()},
                                 {"requestCode", request.forResult ? "1" : "-1"}});
        result = device().starter.start(request);
        call.reply(std::string(nameOf(result)));
    }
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

void AppCalls::startService(const ActivityRecord& caller, const ComponentName& service) {
    const Frame calling = sim().call("call.startService"_op);
    Services::Result result = Services::Result::Started;
    {
        Frame call = sim().send("service.request"_op, server(), service.simpleName(), {{"component", service.flat()}});
        result = device().services.start(service, caller.info->app);
        call.reply(result == Services::Result::NotFound ? "null" : "ComponentName");
    }
    if (result == Services::Result::NotExported) {
        fail("SecurityException");
    } else if (result == Services::Result::InBackground) {
        fail("IllegalStateException");
    }
}

void AppCalls::finish(ActivityRecord& activity) {
    const Frame calling = sim().call("call.finish"_op);
    const Frame call =
        sim().send("finish.call"_op, server(), {}, {{"activity", activity.name()}, {"token", activity.token()}});
    const Frame requesting = sim().call("finish.request"_op);
    device().finisher.finish(activity, "app-request");
}

void AppCalls::leaveFallbackHome(ActivityRecord& activity) {
    const Frame checking = sim().call("fallback.check"_op);
    const ActivityInfo* home = nullptr;
    {
        const Frame asking = sim().call("fallback.ask"_op);
        Frame call = sim().send("fallback.resolve"_op, server());
        home = device().packages.resolve(device().home.homeIntent());
        call.reply(home == nullptr ? "null" : home->name.flat());
    }
    if (sim().decide("fallback.hasHome"_op, home != nullptr && home->app != activity.info->app)) {
        finish(activity);
    }
}

/// The simulated app catches it, so that the scenario can go on.
void AppCalls::fail(std::string_view exception) {
    sim().raise("call.failed"_op, exception);
    device().screen.setToast(exception);
}

} // namespace launchscope::android
