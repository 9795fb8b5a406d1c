#include "core/android/base/service_lookup.h"

namespace launchscope::android {

void ServiceLookup::activityManager() {
    keep("activity", "lookup.activity"_op, "lookup.activityCreate"_op, "lookup.activityWrap"_op);
}

void ServiceLookup::taskManager() {
    if (sim().hasFrames("lookup.task"_op)) {
        keep("activity_task", "lookup.task"_op, "lookup.taskCreate"_op, "lookup.taskWrap"_op);
    } else {
        activityManager();
    }
}

void ServiceLookup::keep(std::string_view name, sim::Op get, sim::Op create, sim::Op wrap) {
    const Frame getting = sim().call(get, {}, {{"name", name}});
    if (!sim().decide("lookup.cached"_op, !world().proxies.emplace(sim().currentProcess(), name).second,
                      {{"name", name}})) {
        const Frame creating = sim().call(create);
        find(name);
        sim().leaf(wrap);
    }
}

void ServiceLookup::find(std::string_view name) {
    const Frame getting = sim().call("lookup.get"_op, name);
    const Frame asking = sim().call("lookup.miss"_op);
    auto call = world().daemons.serviceManager.open("manager.find"_op, name);
    call.reply(call->checkService(name) ? "BinderProxy" : "null");
}

} // namespace launchscope::android
