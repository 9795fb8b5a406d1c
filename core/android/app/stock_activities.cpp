#include "core/android/app/stock_activities.h"

#include "core/android/base/timing.h"

#include "core/android/content/stock_apps.h"

namespace launchscope::android {

void StockActivities::loadIcons() {
    const Frame starting = sim().call("icons.start"_op);
    // This role may be gone by then.
    sim().post(
        "icons.load"_op, self(),
        [&around = world(), process = self()] {
            sim::Machine& machine = around.machine;
            machine.leaf("icons.workspace"_op);
            const Frame loading = machine.call("icons.allApps"_op);
            std::vector<const ActivityInfo*> icons;
            {
                const Frame asking = machine.call("icons.ask"_op);
                auto call = around.services.launcherApps.open("icons.query"_op);
                icons = call->launcherActivities();
                call.reply(fmt::format("List[{}]", icons.size()));
            }
            for (const ActivityInfo* icon : icons) {
                machine.leaf("icons.add"_op, icon->name.simpleName());
            }
            machine.post("icons.bind"_op, process, [] {});
        },
        delay::app);
}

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
