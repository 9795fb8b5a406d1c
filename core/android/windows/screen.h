#pragma once

#include "core/android/role.h"

#include <string>

namespace launchscope::android {

/// Keeps the record of the device as a whole: what the user sees, and how far boot has come.
class Screen : public Role {
public:
    /// What lies over all activities.
    enum class Cover : std::uint8_t { Off, BootAnimation, FactoryError, None };

    explicit Screen(Device& device);

    void setCover(Cover cover);
    /// Until the top activity has a window of any kind, the screen keeps what it has.
    void refresh();
    /// Forgets what was said of the last action.
    void beginAction();

    void setStartKind(std::string_view kind);
    void setRecents(std::string_view tasks) { set(Field::Recents, tasks); }
    void setToast(std::string_view exception) { set(Field::Toast, exception); }
    void setBootPhase(std::string_view phase) { set(Field::BootPhase, phase); }
    void setUserState(std::string_view state) { set(Field::UserState, state); }
    [[nodiscard]] std::string_view startKind() const { return startKind_; }

private:
    void set(Field field, std::string_view value);
    void display(std::string_view screen, std::string_view showing = {});

    trace::EntityId entity_;
    Cover cover_ = Cover::Off;
    std::string startKind_;
};

} // namespace launchscope::android
