#include "core/android/app/outsiders.h"
#include "core/android/app/stock_activities.h"
#include "core/android/content/stock_apps.h"
#include "core/android/user/actions.h"

#include <algorithm>

// The steps that start an activity.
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

ComponentName Actions::targetComponent(const scenario::Action& step,
                                       const std::function<bool(const ComponentName&)>& exists) const {
    if (step.target.find('/') != std::string::npos) {
        return componentNamed(step.target, {});
    }
    if (callerOptions().from == scenario::Caller::Activity) {
        return {actor().component().package(), step.target};
    }
    // Nothing calls from the activity in front, so the scenario's own apps may be meant as well.
    const ActivityRecord* top = server().tasks.mainDisplay().top();
    ComponentName inFront((top == nullptr ? resumedActivity() : *top).component().package(), step.target);
    for (const AppInfo& app : server().packages.apps()) {
        ComponentName inApp(app.manifest.package, step.target);
        if (!exists(inFront) && exists(inApp)) {
            return inApp;
        }
    }
    return inFront;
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

Intent Actions::intentToStart(const scenario::Action& step) const {
    Intent intent = intentOf(step, {});
    if (step.target.empty()) {
        return intent;
    }
    if (step.start.from == scenario::Caller::Installer && server().packages.app(step.target) != nullptr) {
        intent.component = iconOf(step.target).name;
        return intent;
    }
    const auto exists = [this](const ComponentName& name) { return server().packages.activity(name) != nullptr; };
    intent.component = targetComponent(step, exists);
    if (!exists(intent.component)) {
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
    const Intent intent = intentToStart(*action_);
    if (action_->start.from == scenario::Caller::Shell) {
        const Frame typing = sim().interrupt("input.shell"_op, device_->outsider("shell"));
        Outsiders(world()).startFromShell(intent);
    } else if (action_->start.from == scenario::Caller::Notification) {
        startFromNotification({intent});
    } else if (action_->start.from == scenario::Caller::Installer) {
        const Frame touching = sim().interrupt("input.installer"_op, device_->outsider(installerPackage));
        server().switches.resume(); // the user has opened the installer
        Outsiders(world()).startFromInstaller(intent);
    } else {
        act(*action_);
    }
}

void Actions::startAll() {
    std::vector<Intent> intents;
    std::ranges::transform(action_->starts, std::back_inserter(intents),
                           [this](const scenario::Action& one) { return intentToStart(one); });
    if (callerOptions().from == scenario::Caller::Notification) {
        startFromNotification(intents);
    } else {
        act(*action_);
    }
}

void Actions::startFromNotification(const std::vector<Intent>& intents) {
    const AppInfo* owner = server().packages.app(intents.front().component.package());
    if (owner == nullptr) {
        refuse(text::words("error.run.notificationTarget"));
    }
    const Frame touching = sim().interrupt("input.notification"_op, runningProcess(systemUiPackage).id);
    SystemUi(world()).sendPendingIntent(*owner, intents);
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
