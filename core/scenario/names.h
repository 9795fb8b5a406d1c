#pragma once

#include "core/scenario/scenario.h"

#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

/// How files and the editor spell the scenario's enumerations.
namespace launchscope::scenario {

/// The names of an enumeration's values, in their order.
template <class Enum>
std::span<const std::string_view> namesOf();

template <>
std::span<const std::string_view> namesOf<LaunchMode>();
template <>
std::span<const std::string_view> namesOf<DocumentLaunchMode>();
template <>
std::span<const std::string_view> namesOf<FaultKind>();
template <>
std::span<const std::string_view> namesOf<Caller>();
template <>
std::span<const std::string_view> namesOf<ActionKind>();

template <class Enum>
    requires std::is_enum_v<Enum>
std::string_view nameOf(Enum value) {
    return namesOf<Enum>()[static_cast<std::size_t>(value)];
}

/// Equal but for letter case, "_" and "-": single_top is singleTop.
bool sameName(std::string_view left, std::string_view right);

template <class Enum>
std::optional<Enum> valueNamed(std::string_view name) {
    const auto names = namesOf<Enum>();
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (sameName(names[i], name)) {
            return static_cast<Enum>(i);
        }
    }
    return std::nullopt;
}

/// Whether a step of this kind must say what it acts on.
bool takesTarget(ActionKind kind);
/// Whether it may.
bool allowsTarget(ActionKind kind);
/// The target's key where the step is written as a map; empty if it cannot be.
std::string_view targetKeyOf(ActionKind kind);
/// The keys of StartOptions that may stand beside it.
std::vector<std::string_view> optionsOf(ActionKind kind);

/// Whose callback it is.
enum class Actor : std::uint8_t { Application, Activity, Service, Receiver, Provider };

/// Whether the step may stand in a callback.
bool mayTake(Actor actor, ActionKind kind);

/// What `configChanges` may list.
std::span<const std::string_view> configChangeNames();

} // namespace launchscope::scenario
