#pragma once

#include "core/sim/vocabulary.h"

#include <cstdint>
#include <string_view>

namespace launchscope::android {

/// A way in which releases really behave differently; differences of name are in the vocabulary. It is declared in the
/// namespace `trait`, beside the role that asks it, and holds where a release file says so.
struct Trait {
    /// The key of the sentence that explains the difference, or of the refusal if a scenario cannot do without it.
    /// The key ends in the trait's name.
    consteval explicit Trait(std::string_view key)
        : name(key.substr(key.find_last_of("@!.") + 1)), hash(sim::Op::named(name).hash) {}

    std::string_view name;
    std::uint64_t hash;
};

} // namespace launchscope::android
