#include "core/trace/names.h"

#include <array>

namespace launchscope::trace {

std::string_view nameOf(StepKind kind) {
    static constexpr std::array names{"action", "call", "binder", "oneway", "socket", "fork",  "message", "input",
                                      "reply",  "post", "branch", "log",    "update", "throw", "death"};
    static_assert(names.size() == static_cast<std::size_t>(StepKind::Death) + 1);
    return names.at(static_cast<std::size_t>(kind));
}

std::string_view nameOf(Layer layer) {
    return std::array{"", "input", "graphics", "binder"}.at(static_cast<std::size_t>(layer));
}

std::string_view nameOf(Detail detail) {
    static constexpr std::array names{"overview", "threads", "calls"};
    return names.at(static_cast<std::size_t>(detail));
}

std::string_view nameOf(Field field) {
    static constexpr std::array names{
        "screen",     "showing",     "toast",   "choices",   "recents",    "bootPhase",  "userState",  "startKind",
        "id",         "type",        "display", "position",  "affinity",   "intent",     "flags",      "component",
        "state",      "clientState", "token",   "task",      "launchMode", "process",    "launchedBy", "finishing",
        "savedState", "resultTo",    "name",    "pid",       "uid",        "startedFor", "startCount", "thread",
        "delay",      "orientation", "dialog",  "dialogFor", "sender",     "receivers",  "authority",  "clients"};
    static_assert(names.size() == fieldCount);
    return names.at(static_cast<std::size_t>(field));
}

std::optional<Detail> detailNamed(std::string_view name) {
    for (const Detail detail : {Detail::Overview, Detail::Threads, Detail::Calls}) {
        if (nameOf(detail) == name) {
            return detail;
        }
    }
    return std::nullopt;
}

} // namespace launchscope::trace
