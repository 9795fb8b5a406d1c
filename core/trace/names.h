#pragma once

#include "core/trace/history.h"
#include "core/trace/step.h"

#include <optional>
#include <string_view>

/// How JSON, the command line and the text catalogues spell the trace's enumerations.
namespace launchscope::trace {

std::string_view nameOf(StepKind kind);
/// Empty for Layer::None.
std::string_view nameOf(Layer layer);
inline constexpr std::array allLayers{Layer::Input, Layer::Graphics, Layer::Binder};
std::string_view nameOf(Detail detail);
std::string_view nameOf(Field field);

std::optional<Detail> detailNamed(std::string_view name);

} // namespace launchscope::trace
