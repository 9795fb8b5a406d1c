#include "core/report/wrap.h"

#include <algorithm>

namespace launchscope::report {

namespace {

bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0) == 0x80;
}

/// From U+3000 on, which is near enough for the languages of the catalogue.
bool beginsWideCharacter(char byte) {
    return static_cast<unsigned char>(byte) >= 0xE3;
}

bool mayBreakBefore(std::string_view text, std::size_t at) {
    constexpr std::string_view closingMarks = "，。、；：？！）”";
    if (beginsWideCharacter(text[at])) {
        return closingMarks.find(text.substr(at, 3)) == std::string_view::npos && !text.substr(0, at).ends_with("（");
    }
    return text[at - 1] == ' ';
}

} // namespace

std::size_t columnsOf(std::string_view text) {
    return text.size() + static_cast<std::size_t>(std::ranges::count_if(text, beginsWideCharacter) -
                                                  std::ranges::count_if(text, continuesCharacter));
}

std::string padded(std::string_view text, std::size_t columns) {
    return std::string(text).append(columns - std::min(columns, columnsOf(text)), ' ');
}

std::vector<std::string> wrapped(std::string_view text, std::size_t columns) {
    const auto unpadded = [](std::string_view line) { return line.substr(0, line.find_last_not_of(' ') + 1); };
    std::vector<std::string> lines;
    while (!text.empty()) {
        std::size_t end = 0;
        for (std::size_t at = 1; at <= text.size(); ++at) {
            if (at == text.size() || mayBreakBefore(text, at)) {
                if (end > 0 && columnsOf(unpadded(text.substr(0, at))) > columns) {
                    break;
                }
                end = at;
            }
        }
        lines.emplace_back(unpadded(text.substr(0, end)));
        text.remove_prefix(end);
    }
    return lines;
}

std::string printable(std::string text) {
    std::ranges::replace_if(text, [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    return text;
}

} // namespace launchscope::report
