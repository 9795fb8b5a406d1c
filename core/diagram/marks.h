#pragma once

#include "core/trace/step.h"

#include <cstdint>
#include <string>
#include <string_view>

namespace launchscope::diagram {

/// How a row is drawn, in the order of the legend. Those up to Reply are arrows.
enum class Mark : std::uint8_t {
    Binder,
    Oneway,
    Socket,
    Fork,
    Message,
    Input,
    Reply,
    Callback,
    Branch,
    Post,
    Log,
    Throw,
    Death,
    Call,
    /// No row has it: it stands in the legend for the sign before a call that folded classes have passed on.
    Indirect,
    Update,
    Action,
};

Mark markOf(const trace::Step& step);
inline bool isArrow(Mark mark) {
    return mark <= Mark::Reply;
}
/// The catalogue's key for the mark's name; empty for a mark that explains itself.
std::string legendKeyOf(Mark mark);

/// Turns each line break and other control character into a space: a row has one line, and XML allows none of them.
std::string oneLine(std::string_view text);
/// Whether the text reads as code, such as "onCreate(.Inbox)", rather than as words.
bool isIdentifier(std::string_view text);

} // namespace launchscope::diagram
