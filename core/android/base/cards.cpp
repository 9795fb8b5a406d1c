#include "core/android/base/cards.h"

namespace launchscope::android {

Cards::Cards(sim::Machine& machine) : machine_(&machine), device_(machine.create(trace::EntityKind::Device)) {
    setScreen("off");
    setUserState("BOOTING");
}

void Cards::setScreen(std::string_view screen, std::string_view showing) {
    set(trace::Field::Screen, screen);
    set(trace::Field::Showing, showing);
}

void Cards::setStartKind(std::string_view kind) {
    startKind_ = kind;
    set(trace::Field::StartKind, kind);
}

void Cards::setDialog(std::string_view dialog, std::string_view package) {
    set(trace::Field::Dialog, dialog);
    set(trace::Field::DialogFor, package);
}

void Cards::beginAction() {
    setMishap("");
    setStartKind("");
    setToast("");
}

void Cards::setHost(trace::EntityId card, trace::ProcessId process) {
    if (process == trace::none) {
        hosts_.erase(card);
    } else {
        hosts_[card] = process;
    }
}

void Cards::setClientState(trace::EntityId card, std::string_view state) {
    if (const auto host = hosts_.find(card); host != hosts_.end() && host->second == machine_->currentProcess()) {
        machine_->set(card, trace::Field::ClientState, state);
    }
}

} // namespace launchscope::android
