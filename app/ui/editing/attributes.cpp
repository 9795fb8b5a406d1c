#include "app/ui/editing/attributes.h"

#include "app/ui/editing/installed_apps.h"
#include "app/ui/editing/renaming.h"

#include <algorithm>

namespace launchscope::ui {

namespace {

Attribute componentName(scenario::Scenario& scenario, scenario::App& app, std::string& name) {
    return followedBy(attribute("name", name),
                      [&scenario, &app, &name, old = name] { followComponent(scenario, app, old, name); });
}

Attribute targetSdkVersionOf(scenario::App& app) {
    Attribute line = attribute("targetSdkVersion", app.targetSdkVersion);
    if (app.targetSdkVersion == 0) {
        line.value.clear();
    }
    return line;
}

/// Known names get the spelling that the reader would give them. The others are left for it to refuse.
Attribute configChangesOf(scenario::Activity& activity) {
    return followedBy(attribute("configChanges", activity.configChanges), [&activity] {
        for (std::string& typed : activity.configChanges) {
            for (const std::string_view known : scenario::configChangeNames()) {
                if (scenario::sameName(known, typed)) {
                    typed = known;
                }
            }
        }
    });
}

/// Where one authority has been replaced by one other, it has been renamed.
Attribute authoritiesOf(scenario::Scenario& scenario, scenario::Provider& provider) {
    std::vector<std::string>& now = provider.authorities;
    return followedBy(attribute("authorities", now), [&scenario, &now, before = now] {
        const auto without = [](std::vector<std::string> names, const std::vector<std::string>& others) {
            std::erase_if(names, [&](const std::string& name) { return std::ranges::count(others, name) > 0; });
            return names;
        };
        const std::vector<std::string> gone = without(before, now);
        const std::vector<std::string> added = without(now, before);
        if (gone.size() == 1 && added.size() == 1) {
            followAuthority(scenario, gone.front(), added.front());
        }
    });
}

} // namespace

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app) {
    const auto follow = [&scenario, &app, old = app.package] { followPackage(scenario, old, app.package); };
    return {followedBy(attribute("package", app.package), follow),
            attribute("label", app.label),
            targetSdkVersionOf(app),
            attribute("application", app.application),
            attribute("process", app.process),
            attribute("taskAffinity", app.taskAffinity),
            attribute("allowTaskReparenting", app.allowTaskReparenting),
            attribute("directBootAware", app.directBootAware),
            attribute("system", app.system)};
}

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Activity& activity) {
    return {componentName(scenario, app, activity.name),
            attribute("launchMode", activity.launchMode),
            attribute("taskAffinity", activity.taskAffinity),
            attribute("process", activity.process),
            configChangesOf(activity),
            attribute("documentLaunchMode", activity.documentLaunchMode),
            attribute("exported", activity.exported),
            attribute("allowTaskReparenting", activity.allowTaskReparenting),
            attribute("targetActivity", activity.targetActivity),
            attribute("launcher", activity.launcher),
            attribute("home", activity.home),
            attribute("priority", activity.priority),
            attribute("noHistory", activity.noHistory),
            attribute("clearTaskOnLaunch", activity.clearTaskOnLaunch),
            attribute("finishOnTaskLaunch", activity.finishOnTaskLaunch),
            attribute("relinquishTaskIdentity", activity.relinquishTaskIdentity),
            attribute("excludeFromRecents", activity.excludeFromRecents),
            attribute("translucent", activity.translucent),
            attribute("noDisplay", activity.noDisplay),
            attribute("stateNotNeeded", activity.stateNotNeeded),
            attribute("resumeWhilePausing", activity.resumeWhilePausing),
            attribute("directBootAware", activity.directBootAware),
            attribute("enabled", activity.enabled)};
}

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Service& service) {
    return {componentName(scenario, app, service.name),      attribute("process", service.process),
            attribute("exported", service.exported),         attribute("isolatedProcess", service.isolatedProcess),
            attribute("useAppZygote", service.useAppZygote), attribute("directBootAware", service.directBootAware)};
}

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Receiver& receiver) {
    return {componentName(scenario, app, receiver.name), attribute("process", receiver.process),
            attribute("exported", receiver.exported), attribute("directBootAware", receiver.directBootAware),
            attribute("enabled", receiver.enabled)};
}

Attributes attributesOf(scenario::Scenario& scenario, scenario::App& app, scenario::Provider& provider) {
    return {componentName(scenario, app, provider.name),
            authoritiesOf(scenario, provider),
            attribute("process", provider.process),
            attribute("exported", provider.exported),
            attribute("directBootAware", provider.directBootAware),
            attribute("initOrder", provider.initOrder)};
}

Attributes attributesOf(scenario::IntentFilter& filter) {
    return {attribute("actions", filter.actions),
            attribute("categories", filter.categories),
            attribute("mimeTypes", filter.mimeTypes),
            attribute("schemes", filter.schemes),
            attribute("hosts", filter.hosts),
            pathList("paths", filter.paths),
            pathList("pathPrefixes", filter.pathPrefixes),
            pathList("pathSuffixes", filter.pathSuffixes),
            pathList("pathPatterns", filter.pathPatterns),
            pathList("ssps", filter.ssps),
            pathList("sspPrefixes", filter.sspPrefixes),
            pathList("sspSuffixes", filter.sspSuffixes),
            pathList("sspPatterns", filter.sspPatterns),
            attribute("priority", filter.priority)};
}

Attributes attributesOf(const scenario::Scenario& scenario, scenario::Fault& fault) {
    return {attribute("kind", fault.kind),
            oneOf(InstalledApps(scenario).packages(), attribute("package", fault.package)),
            attribute("times", fault.times), attribute("after", fault.after)};
}

Attributes attributesOf(scenario::Scenario& scenario) {
    scenario::DeviceSettings& device = scenario.device;
    const QStringList packages = QStringList{""} + InstalledApps(scenario).packages();
    Attributes attributes{attribute("title", scenario.title),
                          attribute("lockScreen", device.lockScreen),
                          attribute("dontKeepActivities", device.dontKeepActivities),
                          attribute("usapPool", device.usapPool),
                          attribute("secondaryDisplay", device.secondaryDisplay),
                          attribute("factoryTest", device.factoryTest),
                          attribute("waitForFinishAttach", device.waitForFinishAttach),
                          oneOf(packages, attribute("preferredHome", device.preferredHome)),
                          oneOf(packages, attribute("instrumented", device.instrumented)),
                          oneOf(packages, attribute("webViewPackage", device.webViewPackage))};
    for (const QString& stock : InstalledApps(scenario::Scenario()).packages()) {
        const std::string package = stock.toStdString();
        const bool absent = std::ranges::find(device.without, package) != device.without.end();
        attributes.push_back(switchFor("without " + stock, absent, [&device, package](bool on) {
            std::erase(device.without, package);
            if (on) {
                device.without.push_back(package);
            }
        }));
    }
    return attributes;
}

} // namespace launchscope::ui
