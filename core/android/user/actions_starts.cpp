#include "core/android/app/outsiders.h"
#include "core/android/app/stock_activities.h"
#include "core/android/content/stock_apps.h"
#include "core/android/user/actions.h"

#include <algorithm>

// The steps that start an activity or a service.
namespace launchscope::android {

namespace {

/// `target` is a package, or package/class.
bool isNamedBy(const ActivityInfo& activity, const std::string& target) {
    const auto slash = target.find('/');
    return slash == std::string::npos
               ? activity.name.package() == target
               : activity.name == ComponentName(target.substr(0, slash), target.substr(slash + 1));
}

} // namespace

ComponentName Actions::targetComponent() const {
    const std::string& target = action_->target;
    if (const auto slash = target.find('/'); slash != std::string::npos) {
        return {target.substr(0, slash), target.substr(slash + 1)};
    }
    ComponentName inResumed(resumedActivity().component().package(), target);
    if (action_->start.from == scenario::Caller::Activity) {
        return inResumed;
    }
    // Nothing calls from the resumed activity, so the scenario's own apps may be meant as well.
    for (const AppInfo& app : server().packages.apps()) {
        ComponentName inApp(app.manifest.package, target);
        if (server().packages.activity(inResumed) == nullptr && server().packages.activity(inApp) != nullptr) {
            return inApp;
        }
    }
    return inResumed;
}

const ActivityInfo& Actions::iconOf(const std::string& target) const {
    const AppInfo& app = server().packages.requireApp(target.substr(0, target.find('/')), action_->line.number);
    std::vector<std::string> icons;
    for (const ActivityInfo& activity : app.activities) {
        if (activity.hasIcon() && isNamedBy(activity, target)) {
            return activity;
        }
        if (activity.hasIcon()) {
            icons.push_back(activity.name.flat());
        }
    }
    refuse(icons.empty() ? text::words("error.run.noIcons", {{"target", target}})
                         : text::words("error.run.noSuchIcon",
                                       {{"target", target}, {"advice", scenario::suggestionFor(target, icons)}}));
}

void Actions::tap() {
    const ActivityInfo& icon = iconOf(action_->target);
    goHomeFirst();
    const ActivityRecord* home = server().tasks.mainDisplay().resumed;
    if (home == nullptr || !home->isHome || home->component().className() == fallbackHomeClass) {
        refuse(text::words("error.run.noLauncher"));
    }
    touch(*home, "input.icon"_op,
          [this, &icon](ClientActivity& launcher) { StockActivities(world()).launchFromIcon(launcher, icon.name); });
}

Intent Actions::intentToStart() const {
    const scenario::StartOptions& options = action_->start;
    Intent intent{
        .action = fullAction(options.action), .data = options.data, .type = options.type, .flags = options.flags};
    for (const std::string& category : options.categories) {
        intent.categories.insert(fullCategory(category));
    }
    if (action_->target.empty()) {
        return intent;
    }
    if (options.from == scenario::Caller::Installer && server().packages.app(action_->target) != nullptr) {
        intent.component = iconOf(action_->target).name;
        return intent;
    }
    intent.component = targetComponent();
    if (server().packages.activity(intent.component) == nullptr) {
        std::vector<std::string> names;
        for (const AppInfo& app : server().packages.apps()) {
            for (const ActivityInfo& activity : app.activities) {
                names.push_back(activity.name.flat());
            }
        }
        const std::string& name = intent.component.flat();
        warn(text::words("error.run.noActivity",
                         {{"activity", name}, {"advice", scenario::suggestionFor(name, names)}}));
    }
    return intent;
}

void Actions::start() {
    const Intent intent = intentToStart();
    if (action_->start.from == scenario::Caller::Shell) {
        const Frame typing = sim().interrupt("input.shell"_op, device_->outsider("shell"));
        Outsiders(world()).startFromShell(intent);
    } else if (action_->start.from == scenario::Caller::Notification) {
        startFromNotification(intent);
    } else if (action_->start.from == scenario::Caller::Installer) {
        const Frame touching = sim().interrupt("input.installer"_op, device_->outsider(installerPackage));
        Outsiders(world()).startFromInstaller(intent);
    } else {
        touch(resumedActivity(), "input.button"_op, [this, intent](ClientActivity& caller) {
            caller.calls().startActivity(intent, action_->start.forResult);
        });
    }
}

void Actions::startFromNotification(const Intent& intent) {
    const AppInfo* owner = server().packages.app(intent.component.package());
    if (owner == nullptr) {
        refuse(text::words("error.run.notificationTarget"));
    }
    const Frame touching = sim().interrupt("input.notification"_op, runningProcess(systemUiPackage).id);
    SystemUi(world()).sendPendingIntent(*owner, intent);
}

void Actions::startService() {
    const ActivityRecord& caller = resumedActivity();
    const ComponentName service = targetComponent();
    if (server().packages.service(service) == nullptr) {
        std::vector<std::string> names;
        for (const AppInfo& app : server().packages.apps()) {
            for (const ServiceInfo& declared : app.services) {
                names.push_back(declared.name.flat());
            }
        }
        warn(text::words("error.run.noService",
                         {{"service", service.flat()}, {"advice", scenario::suggestionFor(service.flat(), names)}}));
    }
    touch(caller, "input.button"_op, [service](ClientActivity& instance) { instance.calls().startService(service); });
}

void Actions::choose() {
    const ActivityRecord& chooser = resumedActivity();
    if (chooser.info != &server().packages.chooser()) {
        refuse(text::words("error.run.noChooser"));
    }
    const std::vector<const ActivityInfo*> choices = server().packages.choicesFor(chooser.intent);
    const auto chosen =
        std::ranges::find_if(choices, [&](const ActivityInfo* one) { return isNamedBy(*one, action_->target); });
    if (chosen == choices.end()) {
        std::string offered;
        for (const ActivityInfo* choice : choices) {
            offered.append(offered.empty() ? "" : ", ").append(choice->name.flat());
        }
        refuse(text::words("error.run.notOffered", {{"choice", action_->target}, {"choices", offered}}));
    }
    const Frame touching = sim().interrupt("input.choice"_op, chooser.process->id);
    StockActivities(world()).startChoice(device_->instanceOf(chooser), chooser.intent, (*chosen)->name);
}

} // namespace launchscope::android
