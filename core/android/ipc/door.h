#pragma once

#include "core/sim/machine.h"

#include <string>
#include <string_view>
#include <utility>

namespace launchscope::android {

/// What stands behind a door.
class Stub {
public:
    Stub() = default;
    Stub(const Stub&) = delete;
    Stub& operator=(const Stub&) = delete;
    Stub(Stub&&) = delete;
    Stub& operator=(Stub&&) = delete;
    virtual ~Stub() = default;

protected:
    /// Of the latest call, as Binder.getCallingPid is.
    [[nodiscard]] trace::ProcessId callingProcess() const { return caller_; }

private:
    template <typename Interface>
    friend class Door;

    trace::ProcessId caller_ = trace::none;
};

/// The only way into another process. Its interface can be reached through a hop alone, so none is forgotten.
template <typename Interface>
class Door {
public:
    /// What is called through it runs in the other process. When it goes out of scope, the caller has its reply.
    class [[nodiscard]] Hop {
    public:
        Interface* operator->() const { return stub_; }
        void reply(std::string result) { frame_.reply(std::move(result)); }
        [[nodiscard]] const sim::Frame& frame() const { return frame_; }

    private:
        friend class Door;

        Hop(const Door& door, sim::Op op, std::string_view label, sim::Values values)
            : stub_(door.stub_), frame_(door.machine_->send(op, door.process_, label, values)) {}

        Interface* stub_;
        sim::Frame frame_;
    };

    /// One that leads nowhere yet.
    Door() = default;
    Door(sim::Machine& machine, trace::ProcessId process, Interface& stub)
        : machine_(&machine), process_(process), stub_(&stub) {}

    explicit operator bool() const { return stub_ != nullptr; }
    bool operator==(const Door&) const = default;
    [[nodiscard]] bool isAlive() const { return machine_->isAlive(process_); }

    /// The release's file says what kind of hop the operation is, or that diagrams leave it out.
    Hop open(sim::Op op, std::string_view label = {}, sim::Values values = {}) const {
        stub_->caller_ = machine_->currentProcess();
        return Hop(*this, op, label, values);
    }

    /// What the driver itself tells the process, such as that another has died. No process sends it.
    void notify(sim::Op op, void (Interface::*handle)(), sim::Millis delay, sim::Values values) const {
        machine_->post(op, process_, [stub = stub_, handle] { (stub->*handle)(); }, delay, values);
    }

private:
    sim::Machine* machine_ = nullptr;
    trace::ProcessId process_ = trace::none;
    Interface* stub_ = nullptr;
};

} // namespace launchscope::android
