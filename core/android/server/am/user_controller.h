#pragma once

#include "core/android/server/server_role.h"

namespace launchscope::android {

/// User 0, from BOOTING to RUNNING_UNLOCKED, and the broadcasts on the way.
class UserController : public ServerRole, public ILockSettings {
public:
    using ServerRole::ServerRole;

    /// Credential-encrypted storage can be read, so that all components resolve.
    [[nodiscard]] bool isUnlocked() const { return state_ >= State::Unlocking; }
    [[nodiscard]] bool isAtLockScreen() const;

    void finishBoot();
    void checkCredential() override { unlock(); }

private:
    /// With Android's numbers.
    enum class State : std::uint8_t { Booting, Locked, Unlocking, Unlocked };

    void enter(State state);
    /// The user's key has been unlocked.
    void unlock();
    void finishUnlocked();
    void broadcast(std::string_view action);
    void deliverToFallbackHome();
    void startInstrumentation();

    State state_ = State::Booting;
};

} // namespace launchscope::android
