#pragma once

#include "core/android/release/traits.h"
#include "core/sim/machine.h"

namespace launchscope::android {

using namespace sim::literals;
using sim::Frame;
using trace::Field;

struct Device;

/// One part of the framework. The parts call each other through the device, as Android's do through their services.
class Role {
public:
    explicit Role(Device& device) : device_(&device) {}

protected:
    [[nodiscard]] Device& device() const { return *device_; }
    [[nodiscard]] sim::Machine& sim() const;
    [[nodiscard]] const Traits& traits() const;
    /// The process system_server.
    [[nodiscard]] trace::ProcessId server() const;

private:
    Device* device_;
};

} // namespace launchscope::android
