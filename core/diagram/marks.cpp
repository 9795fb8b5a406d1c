#include "core/diagram/marks.h"

#include <algorithm>
#include <array>

namespace launchscope::diagram {

Mark markOf(const trace::Step& step) {
    static constexpr std::array byKind{Mark::Action, Mark::Call,    Mark::Binder, Mark::Oneway, Mark::Socket,
                                       Mark::Fork,   Mark::Message, Mark::Input,  Mark::Reply,  Mark::Post,
                                       Mark::Branch, Mark::Log,     Mark::Update, Mark::Throw,  Mark::Death};
    static_assert(byKind.size() == static_cast<std::size_t>(trace::StepKind::Death) + 1);
    const Mark mark = byKind.at(static_cast<std::size_t>(step.kind));
    return mark == Mark::Call && step.callback ? Mark::Callback : mark;
}

std::string legendKeyOf(Mark mark) {
    static constexpr std::array names{"binder", "oneway", "socket", "fork",  "message", "input", "reply",   "callback",
                                      "branch", "post",   "log",    "throw", "death",   "call",  "indirect"};
    static_assert(names.size() == static_cast<std::size_t>(Mark::Update));
    return mark < Mark::Update ? std::string("diagram.legend.") + names.at(static_cast<std::size_t>(mark)) : "";
}

std::string oneLine(std::string_view text) {
    std::string line(text);
    std::ranges::replace_if(line, [](unsigned char byte) { return byte < ' ' || byte == 0x7f; }, ' ');
    // Next line, the line and paragraph separators, and the two code points that are no characters.
    for (const std::string_view other : {"\xc2\x85", "\xe2\x80\xa8", "\xe2\x80\xa9", "\xef\xbf\xbe", "\xef\xbf\xbf"}) {
        for (auto at = line.find(other); at != std::string::npos; at = line.find(other, at)) {
            line.replace(at, other.size(), " ");
        }
    }
    return line;
}

bool isIdentifier(std::string_view text) {
    const std::string_view name =
        text.substr(0, std::min({text.find('('), text.find(" …"), text.find(" →"), text.find(" ←")}));
    return !name.empty() && std::ranges::all_of(name, [](unsigned char byte) { return byte > ' ' && byte < 0x7f; });
}

} // namespace launchscope::diagram
