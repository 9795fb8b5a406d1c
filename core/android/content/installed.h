#pragma once

#include "core/android/content/intent.h"
#include "core/android/release/release.h"
#include "core/scenario/app.h"

#include <deque>
#include <string>
#include <vector>

/// Apps as the package manager sees them: names are expanded, and defaults are filled in.
namespace launchscope::android {

namespace trait {
inline constexpr Trait singleInstancePerTask("error.feature.singleInstancePerTask");
} // namespace trait

inline constexpr int systemUid = 1000;

struct AppInfo;

struct ActivityInfo {
    const AppInfo* app = nullptr;
    /// For an alias, those of its target.
    const scenario::Activity* attributes = nullptr;
    ComponentName name;
    /// The class that runs; for an alias it differs from `name`.
    ComponentName target;
    std::string process;
    /// AppInfo::keyOf(process)
    std::string processKey;
    /// Empty for none.
    std::string affinity;
    std::vector<scenario::IntentFilter> filters;
    bool enabled = true;
    bool exported = false;
    bool directBootAware = false;
    bool allowTaskReparenting = false;

    [[nodiscard]] bool handles(const Intent& intent) const;
    [[nodiscard]] bool hasIcon() const;
    /// ResolverActivity, which lets the user choose.
    [[nodiscard]] bool isChooser() const;
};

struct ServiceInfo {
    const AppInfo* app = nullptr;
    const scenario::Service* attributes = nullptr;
    ComponentName name;
    std::string process;
};

struct ProviderInfo {
    ComponentName name;
    std::string process;
    int initOrder = 0;
};

/// Its components point back at it, so it stays where it is.
struct AppInfo {
    /// Throws InputError, for `file`, if an alias has no target.
    AppInfo(scenario::App app, int appUid, const Release& release, const std::string& file);
    AppInfo(const AppInfo&) = delete;
    AppInfo& operator=(const AppInfo&) = delete;
    AppInfo(AppInfo&&) = delete;
    AppInfo& operator=(AppInfo&&) = delete;
    ~AppInfo() = default;

    /// What a process of this app is looked up by. Two apps that name the same process share it only with their uid.
    [[nodiscard]] std::string keyOf(const std::string& processName) const;

    scenario::App manifest;
    int uid;
    std::string process;
    std::deque<ActivityInfo> activities;
    std::deque<ServiceInfo> services;
    /// In the order in which they are created.
    std::vector<ProviderInfo> providers;
};

} // namespace launchscope::android
