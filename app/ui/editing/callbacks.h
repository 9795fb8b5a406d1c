#pragma once

#include "core/scenario/schema.h"

namespace launchscope::ui {

struct Callback {
    std::string_view name;
    scenario::Script* script = nullptr;
};

/// Those of an app's Application or of a component, empty ones too, in the order of a scenario file.
template <typename Owner>
std::vector<Callback> callbacksOf(Owner& owner) {
    std::vector<Callback> callbacks;
    scenario::forEachKey<Owner>([&](const auto& key) {
        if constexpr (std::is_same_v<decltype(key.member), scenario::Script Owner::*>) {
            callbacks.push_back({key.name, &(owner.*key.member)});
        }
    });
    return callbacks;
}

} // namespace launchscope::ui
