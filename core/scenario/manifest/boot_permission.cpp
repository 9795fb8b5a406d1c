#include "core/scenario/manifest/boot_permission.h"

#include <algorithm>

namespace launchscope::scenario {

bool asksForBootBroadcasts(const ManifestDocument& document, const ManifestAttributes& attributes) {
    return std::ranges::any_of(document.children(document.root()), [&](pugi::xml_node element) {
        const std::string_view kind = element.name();
        return (kind == "uses-permission" || kind == "uses-permission-sdk-23" || kind == "uses-permission-sdk-m") &&
               attributes.textOf(element, "name") == "android.permission.RECEIVE_BOOT_COMPLETED" &&
               attributes.levelOf(element, "maxSdkVersion").value_or(oldestModelledLevel) >= oldestModelledLevel;
    });
}

bool dropBootActions(Receiver& receiver) {
    std::size_t dropped = 0;
    for (IntentFilter& filter : receiver.intentFilters) {
        dropped += std::erase(filter.actions, "android.intent.action.BOOT_COMPLETED");
        dropped += std::erase(filter.actions, "android.intent.action.LOCKED_BOOT_COMPLETED");
    }
    if (dropped == 0) {
        return false;
    }
    std::erase_if(receiver.intentFilters, [](const IntentFilter& filter) { return filter.actions.empty(); });
    if (receiver.intentFilters.empty() && !receiver.exported.has_value()) {
        receiver.exported = true; // as its filters made it
    }
    return true;
}

} // namespace launchscope::scenario
