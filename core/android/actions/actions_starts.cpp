#include "core/android/actions/actions.h"
#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"

#include <algorithm>

// The steps that start an activity or a service.
namespace launchscope::android {

namespace {

constexpr int shellUid = 2000;
constexpr int installerUid = 10'030;
constexpr const char* installerPackage = "com.android.packageinstaller";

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
    for (const AppInfo& app : device().packages.apps()) {
        ComponentName inApp(app.manifest.package, target);
        if (device().packages.activity(inResumed) == nullptr && device().packages.activity(inApp) != nullptr) {
            return inApp;
        }
    }
    return inResumed;
}

const ActivityInfo& Actions::iconOf(const std::string& target) const {
    const AppInfo& app = device().packages.requireApp(target.substr(0, target.find('/')), action_->line.number);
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
    ActivityRecord* home = device().tasks.mainDisplay().resumed;
    if (home == nullptr || !home->isHome || home->component().className() == fallbackHomeClass) {
        refuse(text::words("error.run.noLauncher"));
    }
    const bool isStock = home->component().package() == launcherPackage;
    const Frame touch = sim().interrupt("input.icon"_op, home->process->id);
    const Frame handling = sim().call(isStock ? "tap.launcher"_op : "tap.otherLauncher"_op, {},
                                      {{"class", home->component().className()}});
    device().calls.startActivity(*home,
                                 {.action = actionMain,
                                  .categories = {categoryLauncher},
                                  .component = icon.name,
                                  .flags = flag::newTask | flag::resetTaskIfNeeded},
                                 false);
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
    if (options.from == scenario::Caller::Installer && device().packages.app(action_->target) != nullptr) {
        intent.component = iconOf(action_->target).name;
        return intent;
    }
    intent.component = targetComponent();
    if (device().packages.activity(intent.component) == nullptr) {
        std::vector<std::string> names;
        for (const AppInfo& app : device().packages.apps()) {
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
        startFromShell(intent);
    } else if (action_->start.from == scenario::Caller::Notification) {
        startFromNotification(intent);
    } else if (action_->start.from == scenario::Caller::Installer) {
        startFromInstaller(intent);
    } else {
        ActivityRecord& caller = resumedActivity();
        const Frame touch = pressButtonIn(caller);
        device().calls.startActivity(caller, intent, action_->start.forResult);
    }
}

void Actions::startFromShell(Intent intent) {
    intent.flags |= flag::newTask;
    const Frame typing = sim().interrupt("input.shell"_op, device().outsider("shell"));
    Frame command = sim().send("start.fromShell"_op, server(), {},
                               {{"component", intent.component.flat()},
                                {"intent", intent.describe()},
                                {"flags", scenario::describeFlags(intent.flags)}});
    const StartResult result =
        device().starter.start({.intent = intent, .callerName = "shell", .callingUid = shellUid});
    command.reply(std::string(nameOf(result)));
}

/// A PendingIntent starts the activity with the rights of the app that made it, and with no calling activity.
void Actions::startFromNotification(Intent intent) {
    const AppInfo* owner = device().packages.app(intent.component.package());
    if (owner == nullptr) {
        refuse(text::words("error.run.notificationTarget"));
    }
    const Frame touch = sim().interrupt("input.notification"_op, runningProcess(systemUiPackage).id);
    const Frame sending =
        sim().send("start.fromNotification"_op, server(), {}, {{"component", intent.component.flat()}});
    device().starter.start({.intent = std::move(intent),
                            .callingApp = owner,
                            .callerName = owner->manifest.package,
                            .callingUid = owner->uid});
}

/// The Open button sends the package's launch intent. The installer's own activities are not modelled.
void Actions::startFromInstaller(Intent intent) {
    intent.action = actionMain;
    intent.categories = {categoryLauncher};
    intent.package = intent.component.package();
    intent.flags |= flag::newTask;
    const Frame touch = sim().interrupt("input.installer"_op, device().outsider(installerPackage));
    const Frame calling = sim().call("call.startActivity"_op);
    device().calls.requestStart({.intent = intent, .callerName = installerPackage, .callingUid = installerUid});
}

void Actions::startService() {
    const ActivityRecord& caller = resumedActivity();
    const ComponentName service = targetComponent();
    if (device().packages.service(service) == nullptr) {
        std::vector<std::string> names;
        for (const AppInfo& app : device().packages.apps()) {
            for (const ServiceInfo& declared : app.services) {
                names.push_back(declared.name.flat());
            }
        }
        warn(text::words("error.run.noService",
                         {{"service", service.flat()}, {"advice", scenario::suggestionFor(service.flat(), names)}}));
    }
    const Frame touch = pressButtonIn(caller);
    device().calls.startService(caller, service);
}

/// A home app is chosen with "Always", and anything else with "Just once".
void Actions::choose() {
    ActivityRecord& chooser = resumedActivity();
    if (chooser.info != &device().packages.chooser()) {
        refuse(text::words("error.run.noChooser"));
    }
    const std::vector<const ActivityInfo*> choices = device().packages.choicesFor(chooser.intent);
    const auto chosen =
        std::ranges::find_if(choices, [&](const ActivityInfo* one) { return isNamedBy(*one, action_->target); });
    if (chosen == choices.end()) {
        std::string offered;
        for (const ActivityInfo* choice : choices) {
            offered.append(offered.empty() ? "" : ", ").append(choice->name.flat());
        }
        refuse(text::words("error.run.notOffered", {{"choice", action_->target}, {"choices", offered}}));
    }
    Intent intent = chooser.intent;
    intent.component = (*chosen)->name;
    intent.flags |= flag::forwardResult | flag::previousIsTop;
    if (intent.categories.contains(categoryHome)) {
        device().packages.preferHome(intent.component.package());
    }
    const Frame touch = sim().interrupt("input.choice"_op, chooser.process->id);
    {
        const AppInfo* caller = chooser.launchedBy;
        const Frame starting = sim().call("chooser.start"_op);
        Frame call = sim().send("start.asCaller"_op, server(), intent.component.simpleName());
        const StartResult result =
            device().starter.start({.intent = intent,
                                    .callingApp = caller,
                                    .callerName = caller == nullptr ? "system" : caller->manifest.package,
                                    .callingUid = caller == nullptr ? systemUid : caller->uid,
                                    .source = &chooser});
        call.reply(std::string(nameOf(result)));
    }
    device().calls.finish(chooser);
}

} // namespace launchscope::android
