#pragma once

#include "core/android/content/installed.h"
#include "core/android/server/server_role.h"

#include <deque>
#include <set>
#include <string>
#include <vector>

namespace launchscope::android {

struct ReceiverMatch {
    const ReceiverInfo* receiver = nullptr;
    int priority = 0;
    /// Why the broadcast does not find it after all; empty if it does.
    std::string_view leftOut;
};

/// Knows what is installed, and finds the activity for an intent.
class PackageManager : public ServerRole, public IPackageManager {
public:
    explicit PackageManager(Server& server);

    [[nodiscard]] const std::deque<AppInfo>& apps() const { return apps_; }
    /// These four give null if there is none.
    [[nodiscard]] const AppInfo* app(const std::string& package) const;
    [[nodiscard]] const ActivityInfo* activity(const ComponentName& name) const;
    [[nodiscard]] const ServiceInfo* service(const ComponentName& name) const;
    [[nodiscard]] const ProviderInfo* provider(const std::string& authority) const;
    /// Throws InputError, for `line`, if it is not installed.
    [[nodiscard]] const AppInfo& requireApp(const std::string& package, int line) const;

    /// ResolverActivity, which lets the user choose.
    [[nodiscard]] const ActivityInfo& chooser() const { return apps_.back().activities.front(); }
    /// What could handle an implicit intent now, best first.
    [[nodiscard]] std::vector<const ActivityInfo*> candidates(const Intent& intent) const;
    /// What the chooser offers for the intent that it was started with: those that tie for first place.
    [[nodiscard]] std::vector<const ActivityInfo*> choicesFor(const Intent& intent) const;
    /// Those in manifests that a broadcast is for: by priority, then system apps first, then by package.
    [[nodiscard]] std::vector<ReceiverMatch> receiversFor(const Intent& intent, int callingUid) const;
    /// While the user is locked, only a component that is aware of direct boot can be found.
    [[nodiscard]] bool mayRun(const AppInfo& app, bool isDirectBootAware) const;
    /// An app is stopped from a force stop until one of its components runs again.
    void setStopped(const AppInfo& app, bool isStopped);

    const ActivityInfo* resolveIntent(const Intent& intent, int callingUid) override;
    std::vector<const ActivityInfo*> launcherActivities() override;
    void setHomeActivity(const std::string& package) override { preferredHome_ = package; }

private:
    [[nodiscard]] bool isAvailable(const ActivityInfo& activity) const;
    [[nodiscard]] bool callerTargets(int uid, int level) const;
    [[nodiscard]] bool mustMatch(const AppInfo& target, int callingUid) const;
    [[nodiscard]] bool needsExport(const Intent& intent, int callingUid) const;
    [[nodiscard]] std::string_view whyLeftOut(const ReceiverInfo& receiver, const Intent& intent, int callingUid) const;
    bool filtersAllow(const ActivityInfo& named, const Intent& intent, int callingUid);
    void dropUnexported(std::vector<const ActivityInfo*>& found);
    const ActivityInfo* chooseBest(const Intent& intent, const std::vector<const ActivityInfo*>& found);

    std::deque<AppInfo> apps_;
    std::string preferredHome_;
    std::set<const AppInfo*> stopped_;
};

} // namespace launchscope::android
