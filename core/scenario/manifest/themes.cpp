#include "core/scenario/manifest/themes.h"

#include <algorithm>
#include <array>

namespace launchscope::scenario {

namespace {

constexpr unsigned translucent = 1;
constexpr unsigned floating = 2;
constexpr unsigned windowless = 4;

struct FrameworkTheme {
    std::uint32_t id;
    std::string_view name;
    unsigned traits;
};

/// The public themes that set windowIsTranslucent, windowIsFloating or windowNoDisplay, by
/// `aapt dump --values resources` on Android 10's framework-res.apk. Public ids never change.
constexpr auto seeThroughThemes = std::to_array<FrameworkTheme>({
    {0x0103000b, "Theme.Dialog", floating},
    {0x0103000f, "Theme.Translucent", translucent},
    {0x01030010, "Theme.Translucent.NoTitleBar", translucent},
    {0x01030011, "Theme.Translucent.NoTitleBar.Fullscreen", translucent},
    {0x01030054, "Theme.InputMethod", translucent | floating},
    {0x01030055, "Theme.NoDisplay", translucent | windowless},
    {0x01030059, "Theme.Panel", translucent | floating},
    {0x0103005a, "Theme.Light.Panel", translucent | floating},
    {0x0103006f, "Theme.Holo.Dialog", floating},
    {0x01030070, "Theme.Holo.Dialog.MinWidth", floating},
    {0x01030071, "Theme.Holo.Dialog.NoActionBar", floating},
    {0x01030072, "Theme.Holo.Dialog.NoActionBar.MinWidth", floating},
    {0x01030073, "Theme.Holo.Light.Dialog", floating},
    {0x01030074, "Theme.Holo.Light.Dialog.MinWidth", floating},
    {0x01030075, "Theme.Holo.Light.Dialog.NoActionBar", floating},
    {0x01030076, "Theme.Holo.Light.Dialog.NoActionBar.MinWidth", floating},
    {0x0103007b, "Theme.Holo.Panel", translucent | floating},
    {0x0103007c, "Theme.Holo.Light.Panel", translucent | floating},
    {0x0103007f, "Theme.Holo.InputMethod", translucent | floating},
    {0x0103012e, "Theme.DeviceDefault.Dialog", floating},
    {0x0103012f, "Theme.DeviceDefault.Dialog.MinWidth", floating},
    {0x01030130, "Theme.DeviceDefault.Dialog.NoActionBar", floating},
    {0x01030131, "Theme.DeviceDefault.Dialog.NoActionBar.MinWidth", floating},
    {0x01030132, "Theme.DeviceDefault.Light.Dialog", floating},
    {0x01030133, "Theme.DeviceDefault.Light.Dialog.MinWidth", floating},
    {0x01030134, "Theme.DeviceDefault.Light.Dialog.NoActionBar", floating},
    {0x01030135, "Theme.DeviceDefault.Light.Dialog.NoActionBar.MinWidth", floating},
    {0x0103013a, "Theme.DeviceDefault.Panel", translucent | floating},
    {0x0103013b, "Theme.DeviceDefault.Light.Panel", translucent | floating},
    {0x0103013e, "Theme.DeviceDefault.InputMethod", translucent | floating},
    {0x01030225, "Theme.Material.Dialog", floating},
    {0x01030226, "Theme.Material.Dialog.Alert", floating},
    {0x01030227, "Theme.Material.Dialog.MinWidth", floating},
    {0x01030228, "Theme.Material.Dialog.NoActionBar", floating},
    {0x01030229, "Theme.Material.Dialog.NoActionBar.MinWidth", floating},
    {0x0103022d, "Theme.Material.InputMethod", translucent | floating},
    {0x01030232, "Theme.Material.Panel", translucent | floating},
    {0x01030234, "Theme.Material.Voice", floating},
    {0x01030239, "Theme.Material.Light.Dialog", floating},
    {0x0103023a, "Theme.Material.Light.Dialog.Alert", floating},
    {0x0103023b, "Theme.Material.Light.Dialog.MinWidth", floating},
    {0x0103023c, "Theme.Material.Light.Dialog.NoActionBar", floating},
    {0x0103023d, "Theme.Material.Light.Dialog.NoActionBar.MinWidth", floating},
    {0x01030245, "Theme.Material.Light.Panel", translucent | floating},
    {0x01030246, "Theme.Material.Light.Voice", floating},
    {0x010302d1, "Theme.DeviceDefault.Dialog.Alert", floating},
    {0x010302d2, "Theme.DeviceDefault.Light.Dialog.Alert", floating},
    {0x010302d6, "ThemeOverlay.Material.Dialog", floating},
    {0x010302d7, "ThemeOverlay.Material.Dialog.Alert", floating},
});

bool isFrameworks(std::uint32_t id) {
    return id >> 24U == 0x01;
}

/// Whether the theme sets that attribute to true, of which the framework's themes tell by `trait`.
std::optional<bool> themeSets(std::uint32_t theme, std::uint32_t attribute, unsigned trait,
                              const ResourceTable* resources) {
    auto [values, leftTo] =
        resources == nullptr ? ResourceTable::StyleValues{.leftTo = {theme}} : resources->valuesIn(theme, attribute);
    for (const std::uint32_t parent : leftTo) {
        if (parent != 0 && !isFrameworks(parent)) {
            return std::nullopt;
        }
        const auto givesIt = [&](const FrameworkTheme& one) { return one.id == parent && (one.traits & trait) != 0; };
        values.emplace(std::ranges::any_of(seeThroughThemes, givesIt) ? "true" : "false");
    }
    const bool certain = values.size() == 1 && (values.contains("true") || values.contains("false"));
    return certain ? std::optional(values.contains("true")) : std::nullopt;
}

std::optional<bool> isSeeThrough(std::uint32_t theme, const ResourceTable* resources) {
    const auto isTranslucent = themeSets(theme, 0x01010058, translucent, resources);
    const auto isFloating = themeSets(theme, 0x01010057, floating, resources);
    if (isTranslucent == true || isFloating == true) {
        // Newer releases let a window that shows the wallpaper hide the activities beneath.
        return themeSets(theme, 0x01010292, 0, resources) == false ? std::optional(true) : std::nullopt;
    }
    return isTranslucent && isFloating ? std::optional(false) : std::nullopt;
}

} // namespace

ThemeTraits traitsOfTheme(std::string_view theme, const ResourceTable* resources) {
    if (const auto id = resourceIdIn(theme)) {
        return {isSeeThrough(*id, resources), themeSets(*id, 0x0101021e, windowless, resources)};
    }
    const std::string_view name = theme.substr(theme.find('/') + 1);
    const bool ofFramework =
        theme.starts_with("@android:") || theme.starts_with("@*android:") || name.starts_with("android:");
    const auto* const known =
        std::ranges::find(seeThroughThemes, name.substr(name.find(':') + 1), &FrameworkTheme::name);
    if (ofFramework && known != seeThroughThemes.end()) {
        return {true, (known->traits & windowless) != 0};
    }
    // Nearly all of an app's own themes are opaque, so only a name that hints otherwise is worth a doubt.
    constexpr auto hints =
        std::to_array<std::string_view>({"Translucent", "Transparent", "Dialog", "NoDisplay", ".Panel"});
    const bool hinted =
        std::ranges::any_of(hints, [&](auto hint) { return name.find(hint) != std::string_view::npos; });
    return {hinted && !name.ends_with("TranslucentDecor") ? std::nullopt : std::optional(false),
            name.find("NoDisplay") != std::string_view::npos ? std::nullopt : std::optional(false)};
}

} // namespace launchscope::scenario
