#pragma once

#include "core/android/ipc/tokens.h"
#include "core/sim/machine.h"

#include <string>
#include <unordered_map>

namespace launchscope::android {

/// What the inspector shows of several processes together. The model writes here, and never decides by it.
class Cards {
public:
    explicit Cards(sim::Machine& machine);

    void setScreen(std::string_view screen, std::string_view showing = {});
    void setChoices(std::string_view activities) { set(trace::Field::Choices, activities); }
    void setStartKind(std::string_view kind);
    void setRecents(std::string_view tasks) { set(trace::Field::Recents, tasks); }
    void setToast(std::string_view exception) { set(trace::Field::Toast, exception); }
    void setLandscape(bool landscape) { set(trace::Field::Orientation, landscape ? "landscape" : ""); }
    void setDialog(std::string_view dialog, std::string_view package);
    /// What the action will be summed up as, where its last state does not tell.
    void setMishap(std::string_view mishap) { mishap_ = mishap; }
    [[nodiscard]] std::string_view mishap() const { return mishap_; }
    void setBootPhase(std::string_view phase) { set(trace::Field::BootPhase, phase); }
    void setUserState(std::string_view state) { set(trace::Field::UserState, state); }
    [[nodiscard]] std::string_view startKind() const { return startKind_; }
    /// Forgets what was said of the last action.
    void beginAction();

    /// The process whose instance an activity's card describes; `none` for none.
    void setHost(trace::EntityId card, trace::ProcessId process);
    /// It is ignored from a process that system_server has given up.
    void setClientState(trace::EntityId card, std::string_view state);
    void forgetClientState(trace::EntityId card) { machine_->set(card, trace::Field::ClientState, ""); }

private:
    void set(trace::Field field, std::string_view value) { machine_->set(device_, field, value); }

    sim::Machine* machine_;
    trace::EntityId device_;
    std::string startKind_;
    std::string mishap_;
    std::unordered_map<trace::EntityId, trace::ProcessId> hosts_;
};

} // namespace launchscope::android
