#pragma once

#include "core/android/app/app_role.h"
#include "core/scenario/names.h"

#include <string>
#include <utility>

namespace launchscope::android {

class ActivityThread;
class ClientActivity;

/// The component whose code runs.
struct Owner {
    scenario::Actor actor = scenario::Actor::Application;
    const AppInfo* app = nullptr;
    std::string className;
    /// Null for any other component.
    ClientActivity* activity = nullptr;
    /// Tells instances apart. What an owner has bound goes with it.
    const void* instance = nullptr;
};

/// An app's own code: it takes the steps that the scenario gives it.
class AppCode : public AppRole {
public:
    AppCode(World& world, ActivityThread& thread, Owner owner)
        : AppRole(world), thread_(&thread), owner_(std::move(owner)) {}

    void run(const scenario::Script& script, std::string_view callback);
    void take(const scenario::Action& step);
    /// The exception unwinds the main thread's message, and the process ends.
    [[noreturn]] void crash(sim::Op cause, std::string_view exception);

private:
    [[nodiscard]] const std::string& package() const { return owner_.app->manifest.package; }
    [[nodiscard]] ClientActivity& activityFor(const scenario::Action& step) const;
    void start(const scenario::Action& step);
    void startAll(const scenario::Action& step);
    /// Without an activity there is no task to join, so a start must ask for a new one.
    bool mayStartFromContext(const Intent& first, bool isExempt);
    void broadcast(const Intent& intent);
    void stayBusy(const scenario::Action& step);

    ActivityThread* thread_;
    Owner owner_;
};

} // namespace launchscope::android
