#pragma once

#include "core/scenario/action.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

/// An installed app, in the manifest's own terms. Names are kept as written: ".Inbox" is not expanded here.
namespace launchscope::scenario {

enum class LaunchMode : std::uint8_t { Standard, SingleTop, SingleTask, SingleInstance, SingleInstancePerTask };
enum class DocumentLaunchMode : std::uint8_t { None, IntoExisting, Always, Never };

struct IntentFilter {
    std::vector<std::string> actions;
    std::vector<std::string> categories;
    std::vector<std::string> schemes;
    /// Each may end in a port, as in "example.com:8080".
    std::vector<std::string> hosts;
    std::vector<std::string> paths;
    std::vector<std::string> pathPrefixes;
    std::vector<std::string> pathSuffixes;
    std::vector<std::string> pathPatterns;
    /// Of the scheme-specific part: all between the scheme and the fragment.
    std::vector<std::string> ssps;
    std::vector<std::string> sspPrefixes;
    std::vector<std::string> sspSuffixes;
    std::vector<std::string> sspPatterns;
    std::vector<std::string> mimeTypes;
    int priority = 0;

    bool operator==(const IntentFilter&) const = default;
};

struct Activity {
    std::string name;
    /// Short for a MAIN + LAUNCHER filter: it has an icon.
    bool launcher = false;
    /// Short for a MAIN + HOME + DEFAULT filter with `priority`.
    bool home = false;
    int priority = 0;
    std::vector<IntentFilter> intentFilters;
    /// Makes this an activity alias.
    std::string targetActivity;
    LaunchMode launchMode = LaunchMode::Standard;
    /// Takes its place on a release that lacks that mode.
    std::optional<LaunchMode> fallbackLaunchMode;
    DocumentLaunchMode documentLaunchMode = DocumentLaunchMode::None;
    /// Unset: the app's. Empty: none.
    std::optional<std::string> taskAffinity;
    std::string process;
    /// Unset: exported if it has a filter.
    std::optional<bool> exported;
    /// Unset: the app's.
    std::optional<bool> allowTaskReparenting;
    bool enabled = true;
    bool directBootAware = false;
    bool noHistory = false;
    bool clearTaskOnLaunch = false;
    bool finishOnTaskLaunch = false;
    bool relinquishTaskIdentity = false;
    bool excludeFromRecents = false;
    bool stateNotNeeded = false;
    bool resumeWhilePausing = false;
    /// Its theme lets the activity beneath show through.
    bool translucent = false;
    /// Its theme gives it no window, so it has to finish before onResume returns.
    bool noDisplay = false;
    /// The changes of configuration that it handles without a relaunch.
    std::vector<std::string> configChanges;
    Script onCreate;
    Script onStart;
    Script onResume;
    Script onPause;
    Script onStop;
    Script onNewIntent;
    Line line;

    bool operator==(const Activity&) const = default;
};

struct Service {
    std::string name;
    std::string process;
    bool exported = false;
    bool isolatedProcess = false;
    bool useAppZygote = false;
    bool directBootAware = false;
    Script onCreate;
    Line line;

    bool operator==(const Service&) const = default;
};

struct Receiver {
    std::string name;
    std::string process;
    /// Unset: exported if it has a filter.
    std::optional<bool> exported;
    bool enabled = true;
    bool directBootAware = false;
    std::vector<IntentFilter> intentFilters;
    Script onReceive;
    Line line;

    bool operator==(const Receiver&) const = default;
};

struct Provider {
    std::string name;
    std::string process;
    int initOrder = 0;
    std::vector<std::string> authorities;
    /// Unset: exported if the app targets a level below 17.
    std::optional<bool> exported;
    bool directBootAware = false;
    Script onCreate;
    Line line;

    bool operator==(const Provider&) const = default;
};

struct App {
    std::string package;
    std::string label;
    /// The Application class; empty for android.app.Application.
    std::string application;
    std::string process;
    std::optional<std::string> taskAffinity;
    bool allowTaskReparenting = false;
    bool directBootAware = false;
    /// It is part of the system image.
    bool system = false;
    /// Its filters may have a priority above 0. Unset: if it is part of the system image.
    std::optional<bool> privileged;
    std::vector<Activity> activities;
    std::vector<Service> services;
    std::vector<Provider> providers;
    std::vector<Receiver> receivers;
    /// 0: the level of the release that it runs on.
    int targetSdkVersion = 0;
    /// Of its Application.
    Script onCreate;
    Line line;

    bool operator==(const App&) const = default;
};

} // namespace launchscope::scenario
