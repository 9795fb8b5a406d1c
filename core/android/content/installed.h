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

inline constexpr int shellUid = 2000;

/// The values of targetSdkVersion from which something changes.
namespace level {
inline constexpr int honeycomb = 11;
inline constexpr int honeycombMr2 = 13;
inline constexpr int jellyBeanMr1 = 17;
inline constexpr int marshmallow = 23;
inline constexpr int nougat = 24;
inline constexpr int oreo = 26;
inline constexpr int pie = 28;
inline constexpr int android12L = 32;
inline constexpr int android13 = 33;
inline constexpr int android14 = 34;
inline constexpr int android16 = 36;
} // namespace level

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
    /// What lies beneath it can be seen.
    [[nodiscard]] bool isSeeThrough() const { return attributes->translucent || attributes->noDisplay; }
    /// A rotation changes both the orientation and the screen's size.
    [[nodiscard]] bool handlesRotation() const;
    /// ResolverActivity, which lets the user choose.
    [[nodiscard]] bool isChooser() const;
};

struct ServiceInfo {
    const AppInfo* app = nullptr;
    const scenario::Service* attributes = nullptr;
    ComponentName name;
    std::string process;
};

struct ReceiverInfo {
    const AppInfo* app = nullptr;
    const scenario::Receiver* attributes = nullptr;
    ComponentName name;
    std::string process;
    std::vector<scenario::IntentFilter> filters;
    bool exported = false;
};

struct ProviderInfo {
    const AppInfo* app = nullptr;
    const scenario::Provider* attributes = nullptr;
    ComponentName name;
    std::string process;
    bool exported = false;

    [[nodiscard]] bool has(const std::string& authority) const;
};

/// Its components point back at it, so it stays where it is.
struct AppInfo {
    /// Throws InputError, for `file`, if an alias has no target or a callback a step that it cannot take.
    AppInfo(scenario::App app, int appUid, const Release& release, const std::string& file);
    AppInfo(const AppInfo&) = delete;
    AppInfo& operator=(const AppInfo&) = delete;
    AppInfo(AppInfo&&) = delete;
    AppInfo& operator=(AppInfo&&) = delete;
    ~AppInfo() = default;

    /// What a process of this app is looked up by. Two apps that name the same process share it only with their uid.
    [[nodiscard]] std::string keyOf(const std::string& processName) const;

    [[nodiscard]] bool targets(int level) const { return targetSdkVersion >= level; }
    /// Whether its own code does anything, or may crash.
    [[nodiscard]] bool acts() const;

    scenario::App manifest;
    int uid;
    int targetSdkVersion;
    std::string process;
    std::deque<ActivityInfo> activities;
    std::deque<ServiceInfo> services;
    std::vector<ReceiverInfo> receivers;
    /// In the order in which they are created.
    std::vector<ProviderInfo> providers;
};

} // namespace launchscope::android
