#pragma once

#include "core/android/release/trait.h"
#include "core/scenario/input_error.h"
#include "core/sim/vocabulary.h"

#include <map>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace launchscope::android {

/// One release of Android, from resources/releases/android-N.yaml.
struct Release {
    int number = 0;
    int apiLevel = 0;
    /// All that any release has.
    std::map<std::string, trace::TraitState, std::less<>> traits;
    /// Trait::hash of those that hold.
    std::unordered_set<std::uint64_t> held;
    std::map<std::string, std::string, std::less<>> containers;
    sim::Vocabulary vocabulary;

    [[nodiscard]] bool holds(Trait trait) const { return held.contains(trait.hash); }

    /// Oldest first.
    static const std::vector<int>& numbers();
    /// Read on first use. `number` is one of `numbers()`.
    static const Release& of(int number);
};

/// The scenario asks for something that its release does not have.
class MissingFeature : public scenario::InputError {
public:
    using InputError::InputError;
};

/// Throws MissingFeature, naming the releases that have it, unless `release` has the trait. `feature` is a catalogue
/// key.
void require(const Release& release, Trait trait, std::string_view feature, const std::string& file, int line);

} // namespace launchscope::android
