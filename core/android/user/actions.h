#pragma once

#include "core/android/user/device.h"
#include "core/scenario/scenario.h"

namespace launchscope::android {

/// Carries out one step of the scenario, and runs the device until it is idle.
/// A step that cannot be carried out throws InputError.
class Actions : public Role {
public:
    Actions(Device& device, const scenario::Action& action) : Role(device.world), device_(&device), action_(&action) {}

    void perform();

private:
    [[nodiscard]] Server& server() const { return device_->server; }

    // actions.cpp
    [[noreturn]] void refuse(const text::Words& cause) const;
    void warn(const text::Words& message) const;
    void dispatch();
    void summarize();
    [[nodiscard]] ActivityRecord& resumedActivity() const;
    [[nodiscard]] ProcessRecord& runningProcess(const std::string& name) const;
    /// A touch in the activity, whose click handler then makes a call.
    void touch(const ActivityRecord& activity, sim::Op click, const std::function<void(ClientActivity&)>& listener);
    [[nodiscard]] bool needsScreen() const;
    /// Those that say who calls.
    [[nodiscard]] const scenario::StartOptions& callerOptions() const;

    // actions_apps.cpp
    /// The resumed activity, unless the step names another.
    [[nodiscard]] ActivityRecord& actor() const;
    /// That activity's own code takes the step.
    void act(const scenario::Action& step);
    void callService();
    void broadcast();
    void query();

    // actions_device.cpp
    void unlock();
    void kill();
    void setScreen(bool on);
    void forceStop();
    void wait();
    void settleIdleApps(sim::Millis within);

    // actions_starts.cpp
    /// `exists` tells whether a component of the kind that is wanted has that name.
    [[nodiscard]] ComponentName targetComponent(const scenario::Action& step,
                                                const std::function<bool(const ComponentName&)>& exists) const;
    [[nodiscard]] const ActivityInfo& iconOf(const std::string& target) const;
    [[nodiscard]] Intent intentToStart(const scenario::Action& step) const;
    void tap();
    void start();
    void startAll();
    void startFromNotification(const std::vector<Intent>& intents);
    void choose();

    // actions_navigation.cpp
    [[nodiscard]] Task& targetTask() const;
    void goHomeFirst();
    void back();
    Frame enterRecents();
    void openFromRecents();
    void swipe();

    Device* device_;
    const scenario::Action* action_;
};

} // namespace launchscope::android
