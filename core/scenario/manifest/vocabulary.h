#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

/// The names that Android's own parser looks for in a manifest.
namespace launchscope::scenario {

inline constexpr std::string_view androidNamespace = "http://schemas.android.com/apk/res/android";

/// An attribute that the text of a compiled manifest gets on its root.
inline constexpr const char* compiledMark = "launchscope-compiled";

inline constexpr int oldestModelledLevel = 26;

struct ElementVocabulary {
    /// Sorted.
    std::vector<std::string> attributes;
    std::vector<std::string> children;
};

/// As of Android 14. Null for an element that has no bearing on a launch.
const ElementVocabulary* vocabularyOf(std::string_view element);

/// The android: attribute with that resource id; empty if it is none that is read here.
std::string_view attributeWithId(std::uint32_t id);

} // namespace launchscope::scenario
