#include "core/android/content/installed.h"

#include "core/android/content/intent_filter.h"
#include "core/android/content/stock_apps.h"
#include "core/scenario/checks.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace launchscope::android {

namespace trait {
/// Affinities of different apps never match.
constexpr Trait affinityPerUid("op.task.match.differs@affinityPerUid");
/// Each singleInstance activity has an affinity of its own, and not one for all of them in its app.
constexpr Trait affinityPerInstance("op.recents.removal.differs@affinityPerInstance");
/// An intent filter may name the end of a path; before, that attribute is ignored.
constexpr Trait suffixPatterns("op.package.best.differs@suffixPatterns");
/// A singleInstance activity does not have its app's ordinary affinity.
constexpr Trait singleInstanceAffinityApart("op.task.match.differs@singleInstanceAffinityApart");
} // namespace trait

namespace {

/// Process names and affinities that begin with a colon are private to the package.
std::string inPackage(const std::string& package, const std::string& name) {
    return name.starts_with(':') ? package + name : name;
}

std::string processFor(const AppInfo& app, const std::string& declared) {
    return declared.empty() ? app.process : inPackage(app.manifest.package, declared);
}

ActivityInfo describeActivity(const AppInfo& app, const scenario::Activity& declared,
                              const scenario::Activity& target) {
    const scenario::App& manifest = app.manifest;
    std::vector<scenario::IntentFilter> filters = filtersOf(declared);
    for (scenario::IntentFilter& filter : filters) {
        if (!manifest.privileged.value_or(manifest.system) || hasProtectedAction(filter)) {
            filter.priority = std::min(filter.priority, 0);
        }
    }
    const bool exported = declared.exported.value_or(!filters.empty());
    const std::string process = processFor(app, target.process);
    return {.app = &app,
            .attributes = &target,
            .name = ComponentName(manifest.package, declared.name),
            .target = ComponentName(manifest.package, target.name),
            .process = process,
            .processKey = app.keyOf(process),
            .affinity = inPackage(manifest.package,
                                  target.taskAffinity.value_or(manifest.taskAffinity.value_or(manifest.package))),
            .filters = std::move(filters),
            .enabled = declared.enabled,
            .exported = exported,
            .directBootAware = (manifest.system && manifest.directBootAware) || target.directBootAware,
            .allowTaskReparenting = target.allowTaskReparenting.value_or(manifest.allowTaskReparenting)};
}

/// Android appends a hash code of the component where this appends its name.
std::string privateAffinity(const ActivityInfo& activity, const Release& release) {
    const bool isAlone = release.holds(trait::singleInstanceAffinityApart) &&
                         activity.attributes->launchMode == scenario::LaunchMode::SingleInstance;
    if (isAlone && release.holds(trait::affinityPerInstance)) {
        return fmt::format("{}:{}:<{}>", activity.app->uid, activity.affinity, activity.target.simpleName());
    }
    return fmt::format("{}{}:{}", activity.app->uid, isAlone ? "-si" : "", activity.affinity);
}

} // namespace

bool ActivityInfo::handles(const Intent& intent) const {
    return enabled && std::ranges::any_of(filters, [&](const auto& filter) { return matches(filter, intent); });
}

bool ActivityInfo::hasIcon() const {
    return handles({.action = actionMain, .categories = {categoryLauncher}});
}

bool ActivityInfo::handlesRotation() const {
    const auto lists = [this](std::string_view change) {
        return std::ranges::find(attributes->configChanges, change) != attributes->configChanges.end();
    };
    return lists("orientation") && (lists("screenSize") || !app->targets(level::honeycombMr2));
}

bool ActivityInfo::isChooser() const {
    return name.className() == chooserClass && name.package() == frameworkPackage;
}

bool ProviderInfo::has(const std::string& authority) const {
    return std::ranges::find(attributes->authorities, authority) != attributes->authorities.end();
}

AppInfo::AppInfo(scenario::App app, int appUid, const Release& release, const std::string& file)
    : manifest(std::move(app)), uid(appUid),
      targetSdkVersion(manifest.targetSdkVersion == 0 ? release.apiLevel : manifest.targetSdkVersion),
      process(manifest.process.empty() ? manifest.package : inPackage(manifest.package, manifest.process)) {
    scenario::checkAliases(manifest, file);
    scenario::checkScripts(manifest, file);
    std::map<std::string, const scenario::Activity*> byClass;
    for (scenario::Activity& activity : manifest.activities) {
        byClass.emplace(scenario::classNamed(activity.name, manifest.package), &activity);
        for (scenario::IntentFilter& filter : activity.intentFilters) {
            if (!release.holds(trait::suffixPatterns)) {
                filter.pathSuffixes.clear();
                filter.sspSuffixes.clear();
            }
        }
        if (activity.launchMode == scenario::LaunchMode::SingleInstancePerTask &&
            !release.holds(trait::singleInstancePerTask)) {
            activity.launchMode = activity.fallbackLaunchMode.value_or(activity.launchMode);
        }
    }
    for (const scenario::Activity& activity : manifest.activities) {
        const scenario::Activity& target =
            activity.targetActivity.empty()
                ? activity
                : *byClass.at(scenario::classNamed(activity.targetActivity, manifest.package));
        ActivityInfo& info = activities.emplace_back(describeActivity(*this, activity, target));
        if (release.holds(trait::affinityPerUid) && !info.affinity.empty()) {
            info.affinity = privateAffinity(info, release);
        }
    }
    for (const scenario::Service& service : manifest.services) {
        services.push_back({.app = this,
                            .attributes = &service,
                            .name = ComponentName(manifest.package, service.name),
                            .process = processFor(*this, service.process)});
    }
    for (const scenario::Receiver& receiver : manifest.receivers) {
        receivers.push_back({.app = this,
                             .attributes = &receiver,
                             .name = ComponentName(manifest.package, receiver.name),
                             .process = processFor(*this, receiver.process),
                             .filters = withFullNames(receiver.intentFilters),
                             .exported = receiver.exported.value_or(!receiver.intentFilters.empty())});
    }
    for (const scenario::Provider& provider : manifest.providers) {
        providers.push_back({.app = this,
                             .attributes = &provider,
                             .name = ComponentName(manifest.package, provider.name),
                             .process = processFor(*this, provider.process),
                             .exported = provider.exported.value_or(!targets(level::jellyBeanMr1))});
    }
    std::ranges::stable_sort(providers, std::greater(),
                             [](const ProviderInfo& one) { return one.attributes->initOrder; });
}

bool AppInfo::acts() const {
    const auto activityActs = [](const scenario::Activity& one) {
        return one.noDisplay || !one.onCreate.empty() || !one.onStart.empty() || !one.onResume.empty() ||
               !one.onPause.empty() || !one.onStop.empty() || !one.onNewIntent.empty();
    };
    const auto actsOnCreate = [](const auto& one) { return !one.onCreate.empty(); };
    return actsOnCreate(manifest) || std::ranges::any_of(manifest.activities, activityActs) ||
           std::ranges::any_of(manifest.services, actsOnCreate) ||
           std::ranges::any_of(manifest.providers, actsOnCreate) ||
           std::ranges::any_of(manifest.receivers,
                               [](const scenario::Receiver& one) { return !one.onReceive.empty(); });
}

std::string AppInfo::keyOf(const std::string& processName) const {
    return fmt::format("{} {}", processName, uid);
}

} // namespace launchscope::android
