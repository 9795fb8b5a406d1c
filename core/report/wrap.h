#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

/// UTF-8 text in a terminal, where a Chinese character takes two columns.
namespace launchscope::report {

std::size_t columnsOf(std::string_view text);

/// With spaces after it, up to `columns`.
std::string padded(std::string_view text, std::size_t columns);

/// Breaks at spaces and between Chinese characters. A word that is too long stays whole.
std::vector<std::string> wrapped(std::string_view text, std::size_t columns);

/// Control characters become spaces, so that a user's text can neither break a line nor steer the terminal.
std::string printable(std::string text);

} // namespace launchscope::report
