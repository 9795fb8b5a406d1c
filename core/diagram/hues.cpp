#include "core/diagram/hues.h"

#include <array>
#include <optional>
#include <set>

namespace launchscope::diagram {

namespace {

std::optional<Hue> fixedHue(std::string_view process) {
    if (process == "system_server") {
        return Hue::Blue;
    }
    if (process.starts_with("zygote")) {
        return Hue::Ochre;
    }
    if (process.starts_with("com.android.launcher")) {
        return Hue::Green;
    }
    if (process == "com.android.systemui") {
        return Hue::Olive;
    }
    if (process == "com.android.settings") {
        return Hue::Teal;
    }
    // An app's process is named after its package, which has a dot.
    return process.find('.') == std::string_view::npos ? std::optional(Hue::Slate) : std::nullopt;
}

} // namespace

Hue hueOf(const trace::Trace& trace, std::string_view processName) {
    if (const auto fixed = fixedHue(processName)) {
        return *fixed;
    }
    std::set<std::string_view> earlierApps;
    for (const trace::Process& process : trace.processes) {
        if (process.name == processName) {
            break;
        }
        if (!fixedHue(process.name)) {
            earlierApps.insert(process.name);
        }
    }
    static constexpr std::array turns{Hue::Purple, Hue::Rose, Hue::Teal, Hue::Olive};
    return turns.at(earlierApps.size() % turns.size());
}

} // namespace launchscope::diagram
