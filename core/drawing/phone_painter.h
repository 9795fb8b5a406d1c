#pragma once

#include "core/drawing/canvas.h"
#include "core/scene/screen.h"

namespace launchscope::drawing {

inline constexpr Box phoneBox{.width = 132, .height = 228};

/// Within `phoneBox`. What can be pressed is a Button, named as `buttonFor` names it.
void drawPhone(Canvas& canvas, const scene::Screen& screen, std::span<const scene::Tile> icons,
               const diagram::Measure& measure, const text::Catalog& catalog);

/// "home", or "tap com.example.mail".
std::string buttonFor(std::string_view action, std::string_view target);

} // namespace launchscope::drawing
