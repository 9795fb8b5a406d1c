#include "core/android/server/pm/package_manager.h"

#include "core/android/content/intent_filter.h"
#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <utility>

namespace launchscope::android {

namespace trait {
/// An explicit intent from another app must match a filter of its activity, if that has any.
constexpr Trait explicitIntentMustMatch("op.package.matchesFilter.differs@explicitIntentMustMatch");
/// An implicit intent finds only exported activities, even in the caller's own app.
constexpr Trait implicitIntentNeedsExport("op.package.exported.differs@implicitIntentNeedsExport");
} // namespace trait

namespace {

constexpr int firstAppUid = 10'100;

/// The highest priority among the filters that take the intent when it starts an activity.
std::optional<int> priorityFor(const ActivityInfo& activity, const Intent& intent) {
    std::optional<int> best;
    for (const scenario::IntentFilter& filter : activity.filters) {
        const bool isDefault = hasCategory(filter, categoryDefault) || intent.action == actionFactoryTest;
        if (isDefault && matches(filter, intent)) {
            best = std::max(best.value_or(filter.priority), filter.priority);
        }
    }
    return best;
}

/// Those that tie for first place, among matches that are sorted best first.
std::vector<const ActivityInfo*> leadersOf(std::vector<const ActivityInfo*> found, const Intent& intent) {
    const std::optional<int> best = found.empty() ? std::nullopt : priorityFor(*found.front(), intent);
    std::erase_if(found, [&](const ActivityInfo* one) { return priorityFor(*one, intent) != best; });
    return found;
}

} // namespace

PackageManager::PackageManager(Server& server)
    : ServerRole(server), preferredHome_(world().scenario.device.preferredHome) {
    std::vector<scenario::App> installed = withStockApps(world().scenario);
    installed.push_back(frameworkApp());
    for (scenario::App& app : installed) {
        const bool sharesSystemUid = app.system && (app.package == settingsPackage || app.package == frameworkPackage);
        const int uid = sharesSystemUid ? systemUid : firstAppUid + static_cast<int>(apps_.size());
        apps_.emplace_back(std::move(app), uid, world().release, world().scenario.origin);
    }
}

const AppInfo* PackageManager::app(const std::string& package) const {
    const auto found = std::ranges::find_if(apps_, [&](const AppInfo& app) { return app.manifest.package == package; });
    return found == apps_.end() ? nullptr : &*found;
}

const ActivityInfo* PackageManager::activity(const ComponentName& name) const {
    const AppInfo* owner = app(name.package());
    if (owner == nullptr) {
        return nullptr;
    }
    const auto found = std::ranges::find(owner->activities, name, &ActivityInfo::name);
    return found == owner->activities.end() ? nullptr : &*found;
}

const ServiceInfo* PackageManager::service(const ComponentName& name) const {
    const AppInfo* owner = app(name.package());
    if (owner == nullptr) {
        return nullptr;
    }
    const auto found = std::ranges::find(owner->services, name, &ServiceInfo::name);
    return found == owner->services.end() ? nullptr : &*found;
}

const ProviderInfo* PackageManager::provider(const std::string& authority) const {
    for (const AppInfo& installed : apps_) {
        const auto found =
            std::ranges::find_if(installed.providers, [&](const ProviderInfo& one) { return one.has(authority); });
        if (found != installed.providers.end()) {
            return &*found;
        }
    }
    return nullptr;
}

const AppInfo& PackageManager::requireApp(const std::string& package, int line) const {
    if (const AppInfo* found = app(package)) {
        return *found;
    }
    std::vector<std::string> names;
    names.reserve(apps_.size());
    for (const AppInfo& installed : apps_) {
        names.push_back(installed.manifest.package);
    }
    throw scenario::InputError(
        world().scenario.origin, line,
        text::words("error.run.notInstalled",
                    {{"package", package}, {"advice", scenario::suggestionFor(package, names)}}));
}

bool PackageManager::mayRun(const AppInfo& app, bool isDirectBootAware) const {
    return isDirectBootAware || (app.manifest.system && app.manifest.directBootAware) || server().user.isUnlocked();
}

bool PackageManager::isAvailable(const ActivityInfo& activity) const {
    return activity.enabled && (activity.directBootAware || server().user.isUnlocked());
}

std::vector<const ActivityInfo*> PackageManager::candidates(const Intent& intent) const {
    std::vector<const ActivityInfo*> found;
    for (const AppInfo& installed : apps_) {
        if (!intent.package.empty() && intent.package != installed.manifest.package) {
            continue;
        }
        for (const ActivityInfo& activity : installed.activities) {
            if (isAvailable(activity) && priorityFor(activity, intent)) {
                found.push_back(&activity);
            }
        }
    }
    std::ranges::stable_sort(found, std::greater(), [&](const ActivityInfo* one) { return priorityFor(*one, intent); });
    return found;
}

std::vector<const ActivityInfo*> PackageManager::choicesFor(const Intent& intent) const {
    return leadersOf(candidates(intent), intent);
}

std::vector<const ActivityInfo*> PackageManager::launcherActivities() {
    std::vector<const ActivityInfo*> found;
    for (const AppInfo& installed : apps_) {
        for (const ActivityInfo& declared : installed.activities) {
            if (declared.hasIcon() && isAvailable(declared)) {
                found.push_back(&declared);
            }
        }
    }
    return found;
}

const ActivityInfo* PackageManager::resolveIntent(const Intent& intent, int callingUid) {
    const Frame resolving = sim().call("package.resolve"_op);
    if (!intent.component.empty()) {
        const ActivityInfo* named = activity(intent.component);
        return named != nullptr && isAvailable(*named) && filtersAllow(*named, intent, callingUid) ? named : nullptr;
    }
    if (!server().user.isUnlocked()) {
        sim().decide("package.locked"_op, true);
    }
    std::vector<const ActivityInfo*> found = candidates(intent);
    if (needsExport(intent, callingUid) && !found.empty()) {
        dropUnexported(found);
        if (found.empty()) {
            return nullptr; // the trace has said why, and it is not for want of a match
        }
    }
    const Frame choosing = sim().call("package.chooseBest"_op);
    return chooseBest(intent, found);
}

/// A caller that is no app, such as the shell, counts as up to date.
bool PackageManager::callerTargets(int uid, int level) const {
    const auto caller = std::ranges::find(apps_, uid, &AppInfo::uid);
    return caller == apps_.end() || caller->targets(level);
}

bool PackageManager::mustMatch(const AppInfo& target, int callingUid) const {
    return holds(trait::explicitIntentMustMatch) && target.targets(level::android13) && callingUid != systemUid &&
           callingUid != target.uid;
}

bool PackageManager::needsExport(const Intent& intent, int callingUid) const {
    return holds(trait::implicitIntentNeedsExport) && callingUid != systemUid && intent.package.empty() &&
           callerTargets(callingUid, level::android14);
}

bool PackageManager::filtersAllow(const ActivityInfo& named, const Intent& intent, int callingUid) {
    if (!mustMatch(*named.app, callingUid) || admitsExplicit(named.filters, intent)) {
        return true;
    }
    const Frame enforcing = sim().call("package.enforceFilters"_op);
    return sim().decide("package.matchesFilter"_op, false, {{"activity", named.name.simpleName()}});
}

void PackageManager::dropUnexported(std::vector<const ActivityInfo*>& found) {
    if (std::ranges::all_of(found, &ActivityInfo::exported)) {
        return;
    }
    const Frame filtering = sim().call("package.dropUnexported"_op);
    for (const ActivityInfo* match : std::exchange(found, {})) {
        if (match->exported) {
            found.push_back(match);
        } else {
            sim().decide("package.exported"_op, false, {{"activity", match->name.simpleName()}});
        }
    }
}

const ActivityInfo* PackageManager::chooseBest(const Intent& intent, const std::vector<const ActivityInfo*>& found) {
    const auto settle = [&](std::string_view why, const ActivityInfo* winner) {
        sim().choose("package.best"_op, why,
                     {{"intent", intent.describe()},
                      {"count", std::to_string(found.size())},
                      {"activity", winner == nullptr ? "" : winner->name.simpleName()}});
        return winner;
    };
    if (found.empty()) {
        return settle("noMatch", nullptr);
    }
    if (found.size() == 1) {
        return settle("onlyMatch", found.front());
    }
    if (priorityFor(*found[0], intent) != priorityFor(*found[1], intent)) {
        return settle("priority", found.front());
    }
    for (const ActivityInfo* choice : leadersOf(found, intent)) {
        if (intent.categories.contains(categoryHome) && choice->name.package() == preferredHome_) {
            return settle("preference", choice);
        }
    }
    return settle("chooser", &chooser());
}

} // namespace launchscope::android
