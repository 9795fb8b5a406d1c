#include "core/android/app/stock_activities.h"

#include "core/android/content/stock_apps.h"

namespace launchscope::android {

void StockActivities::launchFromIcon(ClientActivity& launcher, const ComponentName& icon) {
    const ComponentName& own = launcher.identity().info->target;
    const Frame handling = sim().call(own.package() == launcherPackage ? "tap.launcher"_op : "tap.otherLauncher"_op, {},
                                      {{"class", own.className()}});
    launcher.calls().startActivity({.action = actionMain,
                                    .categories = {categoryLauncher},
                                    .component = icon,
                                    .flags = flag::newTask | flag::resetTaskIfNeeded},
                                   false);
}

void StockActivities::leaveFallbackHome(ClientActivity& fallbackHome) {
    const Frame checking = sim().call("fallback.check"_op);
    const ActivityInfo* home = nullptr;
    {
        const Frame asking = sim().call("fallback.ask"_op);
        auto call = system().packageManager.open("fallback.resolve"_op);
        home = call->resolveIntent({.action = actionMain, .categories = {categoryHome}}, systemUid);
        call.reply(home == nullptr ? "null" : home->name.flat());
    }
    if (sim().decide("fallback.hasHome"_op, home != nullptr && home->app != fallbackHome.identity().info->app)) {
        fallbackHome.calls().finish();
    }
}

void StockActivities::startChoice(ClientActivity& chooser, Intent intent, const ComponentName& choice) {
    intent.component = choice;
    intent.flags |= flag::forwardResult | flag::previousIsTop;
    if (intent.categories.contains(categoryHome)) {
        system().packageManager.open("chooser.prefer"_op)->setHomeActivity(choice.package());
    }
    {
        const Frame starting = sim().call("chooser.start"_op);
        auto call = system().activityTaskManager.open("start.asCaller"_op, choice.simpleName());
        call.reply(std::string(nameOf(call->startActivityAsCaller(intent, chooser.identity().token))));
    }
    chooser.calls().finish();
}

} // namespace launchscope::android
