#include "core/files/interruption.h"

#include "core/files/platform.h"

#include <atomic>
#include <csignal>
#include <memory>

namespace launchscope::files {

/// A signal handler can take no lock, so slots form a list that only grows, and are used again.
struct RemovedIfInterrupted::Slot {
    enum class State : std::uint8_t { Free, Filling, Marked, Removing };

    std::atomic<State> state = State::Filling;
    std::filesystem::path file;
    Slot* next = nullptr;

    bool moves(State from, State to) { return state.compare_exchange_strong(from, to); }
};

namespace {

using Slot = RemovedIfInterrupted::Slot;

std::atomic<Slot*> firstSlot = nullptr;

Slot* claimSlot() {
    for (Slot* slot = firstSlot; slot != nullptr; slot = slot->next) {
        if (slot->moves(Slot::State::Free, Slot::State::Filling)) {
            return slot;
        }
    }
    Slot* slot = std::make_unique<Slot>().release();
    slot->next = firstSlot;
    while (!firstSlot.compare_exchange_weak(slot->next, slot)) {
    }
    return slot;
}

void removeMarkedAndEnd(int signal) {
    for (Slot* slot = firstSlot; slot != nullptr; slot = slot->next) {
        if (slot->moves(Slot::State::Marked, Slot::State::Removing)) {
            removeAtOnce(slot->file.c_str());
        }
    }
    std::signal(signal, SIG_DFL);
    std::raise(signal);
}

void catchUnlessIgnored(int signal) {
    if (std::signal(signal, removeMarkedAndEnd) == SIG_IGN) { // as under nohup
        std::signal(signal, SIG_IGN);
    }
}

} // namespace

void tidyUpWhenInterrupted() {
    catchUnlessIgnored(SIGINT);
    catchUnlessIgnored(SIGTERM);
#ifdef SIGHUP
    catchUnlessIgnored(SIGHUP);
#endif
}

RemovedIfInterrupted::RemovedIfInterrupted(const std::filesystem::path& file) : slot_(claimSlot()) {
    slot_->file = file;
    slot_->state = Slot::State::Marked;
}

RemovedIfInterrupted::~RemovedIfInterrupted() {
    slot_->moves(Slot::State::Marked, Slot::State::Free);
}

} // namespace launchscope::files
