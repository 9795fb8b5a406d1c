#include "core/android/server/pm/package_manager.h"

#include "core/android/content/intent_filter.h"
#include "core/android/server/server.h"

#include <algorithm>
#include <tuple>

// The part of PackageManager that finds the receivers of a broadcast.
namespace launchscope::android {

namespace {

/// The highest priority among the filters that take the intent.
std::optional<int> receiverPriority(const ReceiverInfo& receiver, const Intent& intent) {
    std::optional<int> best;
    for (const scenario::IntentFilter& filter : receiver.filters) {
        if (matches(filter, intent)) {
            best = std::max(best.value_or(filter.priority), filter.priority);
        }
    }
    return best;
}

} // namespace

std::vector<ReceiverMatch> PackageManager::receiversFor(const Intent& intent, int callingUid) const {
    const bool isExplicit = !intent.component.empty();
    std::vector<ReceiverMatch> found;
    for (const AppInfo& installed : apps_) {
        for (const ReceiverInfo& receiver : installed.receivers) {
            const std::optional<int> priority = receiverPriority(receiver, intent);
            if (isExplicit ? receiver.name == intent.component : priority.has_value()) {
                found.push_back({&receiver, priority.value_or(0), whyLeftOut(receiver, intent, callingUid)});
            }
        }
    }
    std::ranges::stable_sort(found, {}, [](const ReceiverMatch& one) {
        const scenario::App& manifest = one.receiver->app->manifest;
        return std::tuple(-static_cast<long long>(one.priority), !manifest.system, std::string_view(manifest.package));
    });
    return found;
}

std::string_view PackageManager::whyLeftOut(const ReceiverInfo& receiver, const Intent& intent, int callingUid) const {
    const scenario::App& manifest = receiver.app->manifest;

    if (!receiver.attributes->enabled) {
        return "disabled";
    }
    if (!mayRun(*receiver.app, receiver.attributes->directBootAware)) {
        return "locked";
    }
    if (!intent.component.empty()) {
        return mustMatch(*receiver.app, callingUid) && !admitsExplicit(receiver.filters, intent) ? "noFilter" : "";
    }
    if (stopped_.contains(receiver.app) && !manifest.system) {
        return "stopped";
    }
    return !receiver.exported && needsExport(intent, callingUid) ? "notExported" : "";
}

void PackageManager::setStopped(const AppInfo& app, bool isStopped) {
    if (isStopped) {
        stopped_.insert(&app);
    } else {
        stopped_.erase(&app);
    }
}

} // namespace launchscope::android
