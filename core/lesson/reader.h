#pragma once

#include "core/lesson/lesson.h"

#include <cstddef>
#include <string>
#include <string_view>

namespace launchscope::lesson {

inline constexpr int fileFormat = 1;
inline constexpr std::size_t maxStops = 200;
inline constexpr std::size_t maxChoices = 4;

/// Reads YAML or JSON in UTF-8; `origin` names the text in messages. Throws scenario::InputError. Whether the scenarios
/// exist and the anchors match is for planOf to say.
Lesson parseLesson(std::string_view text, const std::string& origin);

/// As files and the text catalogues spell it.
std::string_view nameOf(Topic topic);

} // namespace launchscope::lesson
