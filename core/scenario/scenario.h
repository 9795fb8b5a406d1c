#pragma once

#include "core/scenario/app.h"
#include "core/scenario/intent_flags.h"
#include "core/text/words.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace launchscope::scenario {

struct DeviceSettings {
    /// Stock packages that are left off the device. An app of the scenario with a stock package's name replaces it.
    std::vector<std::string> without;
    /// The user has a credential, so the device stays locked after boot until an `unlock` step.
    bool lockScreen = false;
    /// Low-level factory test mode.
    bool factoryTest = false;
    /// The package that the user once chose as home, with "Always".
    std::string preferredHome;
    /// A package whose process runs under instrumentation.
    std::string instrumented;
    bool secondaryDisplay = false;
    bool usapPool = false;
    /// The package that provides WebView.
    std::string webViewPackage;
    /// Holds a launch back until Application.onCreate has run.
    /// Unset: as the release has it.
    std::optional<bool> waitForFinishAttach;
    /// The developer option: each activity is destroyed as soon as it has stopped.
    bool dontKeepActivities = false;
    Line line;

    bool operator==(const DeviceSettings&) const = default;
};

enum class FaultKind : std::uint8_t {
    ZygoteRefuses, ///< zygote refuses to fork the package's process
    AttachTimeout, ///< its new process hangs before it attaches
    PauseTimeout,  ///< its main thread is too busy to pause before the pause timeout
    SlowPause,     ///< it pauses in time, but after a new process has attached
    IdleTimeout,   ///< its main thread does not go idle after a resume
    LaunchFailure, ///< its process is dead by the time that a launch is sent to it
    BindTimeout,   ///< its Application.onCreate does not return in time
};

/// Of the occasions in the scenario's steps, it lets `after` pass and strikes the next `times`.
struct Fault {
    FaultKind kind = FaultKind::ZygoteRefuses;
    std::string package;
    int times = 1;
    int after = 0;
    Line line;

    bool operator==(const Fault&) const = default;
};

/// Marks a step of the trace by what it does, so that it is found again after an edit and on another release.
struct Bookmark {
    /// The scenario step that leads to it, from 1.
    int step = 1;
    std::string operation;
    /// Empty for the frame that stands for the operation; else a method's bare name, or the kind of step.
    std::string part;
    /// Among those of the scenario step with the same operation and part, from 1.
    int occurrence = 1;
    std::string note;

    bool operator==(const Bookmark&) const = default;
};

/// What the reader had to assume or leave out, each as "file:line: text", and what it read from. Like Line, it never
/// makes two scenarios differ.
struct Notes {
    /// In English.
    std::vector<std::string> messages;
    std::vector<std::string> chinese;
    /// All that were read for it.
    std::vector<std::string> files;
    /// The one given for a manifest.
    std::string package;
    /// A manifest names no package, and none was given or found.
    bool packageAssumed = false;

    void add(const text::Words& note) {
        messages.push_back(note.english);
        chinese.push_back(note.chinese);
    }
    [[nodiscard]] const std::vector<std::string>& in(text::Language language) const {
        return language == text::Language::Chinese && chinese.size() == messages.size() ? chinese : messages;
    }

    bool operator==(const Notes& /*other*/) const { return true; }
};

struct Scenario {
    /// The file's path or the built-in name, for messages.
    std::string origin;
    std::string title;
    std::optional<int> android;
    DeviceSettings device;
    std::vector<App> apps;
    std::vector<Fault> faults;
    std::vector<Action> steps;
    std::vector<Bookmark> bookmarks;
    Notes notes;

    bool operator==(const Scenario&) const = default;
};

} // namespace launchscope::scenario
