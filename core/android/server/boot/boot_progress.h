#pragma once

#include "core/android/ipc/i_task_organizer.h"
#include "core/android/server/server_role.h"

namespace launchscope::android {

/// The end of boot. It begins when home is idle, and waits for the keyguard, the windows and the boot animation.
class BootProgress : public ServerRole, public IKeyguardDrawnCallback {
public:
    using ServerRole::ServerRole;

    /// Activities may be resumed from here on.
    void beginHome() { stage_ = Stage::AwaitingHome; }
    [[nodiscard]] bool hasBegunHome() const { return stage_ != Stage::Services; }
    [[nodiscard]] bool isComplete() const { return stage_ == Stage::Complete; }

    void onActivityIdle();
    void onWindowShown();
    void onDrawn() override;
    /// There is no factory test to run, so boot ends on an error dialog.
    void failFactoryTest();

private:
    enum class Stage : std::uint8_t { Services, AwaitingHome, AwaitingWindows, AwaitingAnimation, Complete };

    void finishAndEnableScreen();
    void finishBooting(bool isAnimationDone);
    void askKeyguard();
    void finishKeyguardDrawn();
    void tryEnableScreen(bool isForced);
    void tellFlinger();
    /// Whether it is still running.
    bool checkAnimation();
    void onAnimationGone();

    Stage stage_ = Stage::Services;
    bool hasFactoryError_ = false;
    bool hasKeyguardDrawn_ = false;
    sim::JobId keyguardTimeout_;
    sim::JobId bootTimeout_;
};

} // namespace launchscope::android
