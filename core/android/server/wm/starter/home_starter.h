#pragma once

#include "core/android/server/am/process_record.h"
#include "core/android/server/server_role.h"

namespace launchscope::android {

namespace trait {
inline constexpr Trait secondaryHome("op.home.changed.differs@secondaryHome");
} // namespace trait

/// Finds the home activity of a display, and starts it.
class HomeStarter : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// The intent that the Home key and the system use.
    [[nodiscard]] Intent homeIntent() const;
    /// In factory test mode: looks for the app that takes the place of home.
    bool findFactoryTest();
    /// Whether an activity was started. The Home key may start a home that is under instrumentation.
    bool start(std::size_t display, bool fromHomeKey = false);
    /// A home activity is being launched in it.
    void noteProcess(const ProcessRecord& process);
    /// Each display that is empty when the message runs gets its home.
    void scheduleStart(sim::Op message);

private:
    void startOnEmptyDisplays();
    const ActivityInfo* resolvePrimary();
    const ActivityInfo* resolveSecondary(std::size_t display);
    bool mayStart(const ActivityInfo& home, std::size_t display, bool fromHomeKey);

    const ActivityInfo* factoryTest_ = nullptr;
    const ProcessRecord* process_ = nullptr;
    sim::JobId start_;
};

} // namespace launchscope::android
