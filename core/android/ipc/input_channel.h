#pragma once

#include "core/sim/machine.h"

#include <functional>

namespace launchscope::android {

/// The socket pair between the input dispatcher and one window. Each end wakes a looper, so neither waits.
class InputChannel {
public:
    /// The window's answer to an event. It calls its argument to say that it has finished.
    using Handler = std::function<void(const sim::Machine::Work&)>;

    InputChannel(sim::Machine& machine, trace::ProcessId dispatcher, trace::ProcessId window)
        : machine_(&machine), dispatcher_(dispatcher), window_(window) {}

    void send(const Handler& handle, sim::Values values) const {
        const auto finish = [machine = machine_, to = dispatcher_] { machine->post("input.finished"_op, to, [] {}); };
        machine_->post("input.receive"_op, window_, [handle, finish] { handle(finish); }, 0, values);
    }

private:
    sim::Machine* machine_;
    trace::ProcessId dispatcher_;
    trace::ProcessId window_;
};

} // namespace launchscope::android
