#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace launchscope::scenario {

/// Intent.FLAG_ACTIVITY_*, with Android's values.
using IntentFlags = std::uint32_t;

namespace flag {
inline constexpr IntentFlags noHistory = 0x40000000;
inline constexpr IntentFlags singleTop = 0x20000000;
inline constexpr IntentFlags newTask = 0x10000000;
inline constexpr IntentFlags multipleTask = 0x08000000;
inline constexpr IntentFlags clearTop = 0x04000000;
inline constexpr IntentFlags forwardResult = 0x02000000;
inline constexpr IntentFlags previousIsTop = 0x01000000;
inline constexpr IntentFlags excludeFromRecents = 0x00800000;
inline constexpr IntentFlags broughtToFront = 0x00400000;
inline constexpr IntentFlags resetTaskIfNeeded = 0x00200000;
inline constexpr IntentFlags launchedFromHistory = 0x00100000;
inline constexpr IntentFlags newDocument = 0x00080000;
inline constexpr IntentFlags noUserAction = 0x00040000;
inline constexpr IntentFlags reorderToFront = 0x00020000;
inline constexpr IntentFlags noAnimation = 0x00010000;
inline constexpr IntentFlags clearTask = 0x00008000;
inline constexpr IntentFlags taskOnHome = 0x00004000;
} // namespace flag

struct NamedFlag {
    /// Without the FLAG_ACTIVITY_ prefix.
    std::string_view name;
    IntentFlags value;
};

/// Every flag that is modelled.
std::span<const NamedFlag> namedFlags();

/// "NEW_TASK | CLEAR_TOP"
std::string describeFlags(IntentFlags flags);

} // namespace launchscope::scenario
