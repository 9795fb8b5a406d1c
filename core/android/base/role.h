#pragma once

#include "core/android/base/world.h"

namespace launchscope::android {

using namespace sim::literals;
using sim::Frame;
using trace::Field;

/// One part of Android, in whichever process.
class Role {
public:
    explicit Role(World& world) : world_(&world) {}

protected:
    [[nodiscard]] World& world() const { return *world_; }
    [[nodiscard]] sim::Machine& sim() const { return world_->machine; }
    [[nodiscard]] Cards& cards() const { return world_->cards; }
    [[nodiscard]] Faults& faults() const { return world_->faults; }
    [[nodiscard]] bool holds(Trait trait) const { return world_->release.holds(trait); }

private:
    World* world_;
};

} // namespace launchscope::android
