#pragma once

#include "core/android/release/traits.h"

#include <string>

namespace launchscope::android {

/// Sets a trait as a release file spells it. Throws std::logic_error for a name or value that does not exist.
void setTrait(Traits& traits, const std::string& name, const std::string& value);

} // namespace launchscope::android
