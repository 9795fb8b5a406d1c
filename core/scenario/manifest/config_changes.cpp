#include "core/scenario/manifest/config_changes.h"

#include "core/scenario/input_error.h"

#include <fmt/format.h>

#include <array>
#include <charconv>

namespace launchscope::scenario {

namespace {

struct ConfigBit {
    std::string_view name;
    std::uint32_t bit;
};

/// ActivityInfo's CONFIG_ constants, as of Android 16.
constexpr auto configBits = std::to_array<ConfigBit>({
    {"orientation", 0x00000080},
    {"screenSize", 0x00000400},
    {"smallestScreenSize", 0x00000800},
    {"screenLayout", 0x00000100},
    {"keyboard", 0x00000010},
    {"keyboardHidden", 0x00000020},
    {"navigation", 0x00000040},
    {"touchscreen", 0x00000008},
    {"locale", 0x00000004},
    {"layoutDirection", 0x00002000},
    {"mcc", 0x00000001},
    {"mnc", 0x00000002},
    {"uiMode", 0x00000200},
    {"density", 0x00001000},
    {"fontScale", 0x40000000},
    {"colorMode", 0x00004000},
    {"fontWeightAdjustment", 0x10000000},
    {"grammaticalGender", 0x00008000},
    {"assetsPaths", 0x80000000},
    {"resourcesUnused", 0x08000000},
});

/// Tools print a mask in hexadecimal, or in decimal, where its highest bit makes it negative.
std::optional<std::uint32_t> configMaskIn(std::string_view text) {
    const bool isHex = text.starts_with("0x");
    text.remove_prefix(isHex ? 2 : 0);
    const char* const end = std::to_address(text.end());
    std::int64_t mask = 0;
    const auto result = std::from_chars(std::to_address(text.begin()), end, mask, isHex ? 16 : 10);
    return result.ec == std::errc() && result.ptr == end ? std::optional(static_cast<std::uint32_t>(mask))
                                                         : std::nullopt;
}

} // namespace

std::vector<std::string> readConfigChanges(ManifestAttributes& attributes, pugi::xml_node activity) {
    const auto leaveOut = [&](std::string_view what, const text::Words& advice) {
        attributes.note(activity, text::words("error.manifest.unknownConfigChange",
                                              {{"name", quotedForMessage(what)}, {"advice", advice}}));
    };
    std::uint32_t mask = 0;
    for (const std::string& name : splitNames({attributes.knownTextOf(activity, "configChanges")}, "|")) {
        const auto* const known =
            std::ranges::find_if(configBits, [&](const ConfigBit& one) { return sameName(one.name, name); });
        if (known != configBits.end()) {
            mask |= known->bit;
        } else if (const auto bits = configMaskIn(name)) {
            mask |= *bits;
        } else {
            const auto valid = configChangeNames();
            leaveOut(name, suggestionFor(name, std::vector<std::string>(valid.begin(), valid.end())));
        }
    }
    std::vector<std::string> names;
    for (const auto& [name, bit] : configBits) {
        if ((mask & bit) != 0) {
            names.emplace_back(name);
            mask &= ~bit;
        }
    }
    if (mask != 0) {
        leaveOut(fmt::format("{:#010x}", mask), {});
    }
    return names;
}

} // namespace launchscope::scenario
