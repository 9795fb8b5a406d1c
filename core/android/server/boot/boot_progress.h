#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// The end of boot: it begins when home is idle, and waits for the boot animation to leave.
class BootProgress : public ServerRole {
public:
    using ServerRole::ServerRole;

    /// Activities may be resumed from here on.
    void beginHome() { stage_ = Stage::AwaitingHome; }
    [[nodiscard]] bool hasBegunHome() const { return stage_ != Stage::Services; }
    [[nodiscard]] bool isComplete() const { return stage_ == Stage::Complete; }

    void onActivityIdle();
    /// There is no factory test to run, so boot ends on an error dialog.
    void failFactoryTest();

private:
    enum class Stage : std::uint8_t { Services, AwaitingHome, AwaitingAnimation, Complete };

    void finishAndEnableScreen();
    void finishBooting(bool isAnimationDone);
    void onAnimationGone();

    Stage stage_ = Stage::Services;
    bool hasFactoryError_ = false;
};

} // namespace launchscope::android
