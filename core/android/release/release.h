#pragma once

#include "core/android/release/traits.h"
#include "core/scenario/input_error.h"
#include "core/sim/vocabulary.h"

#include <string>
#include <string_view>
#include <vector>

namespace launchscope::android {

/// One release of Android, from resources/releases/android-N.yaml.
struct Release {
    int number = 0;
    int apiLevel = 0;
    Traits traits;
    sim::Vocabulary vocabulary;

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
void require(const Release& release, bool Traits::* trait, std::string_view feature, const std::string& file, int line);

} // namespace launchscope::android
