#include "core/scenario/intent_flags.h"

#include <array>

namespace launchscope::scenario {

std::span<const NamedFlag> namedFlags() {
    static constexpr auto flags = std::to_array<NamedFlag>({
        {"NEW_TASK", flag::newTask},
        {"MULTIPLE_TASK", flag::multipleTask},
        {"NEW_DOCUMENT", flag::newDocument},
        {"SINGLE_TOP", flag::singleTop},
        {"CLEAR_TOP", flag::clearTop},
        {"CLEAR_TASK", flag::clearTask},
        {"REORDER_TO_FRONT", flag::reorderToFront},
        {"RESET_TASK_IF_NEEDED", flag::resetTaskIfNeeded},
        {"NO_HISTORY", flag::noHistory},
        {"TASK_ON_HOME", flag::taskOnHome},
        {"PREVIOUS_IS_TOP", flag::previousIsTop},
        {"FORWARD_RESULT", flag::forwardResult},
        {"EXCLUDE_FROM_RECENTS", flag::excludeFromRecents},
        {"BROUGHT_TO_FRONT", flag::broughtToFront},
        {"LAUNCHED_FROM_HISTORY", flag::launchedFromHistory},
        {"NO_USER_ACTION", flag::noUserAction},
        {"NO_ANIMATION", flag::noAnimation},
    });
    return flags;
}

std::string describeFlags(IntentFlags flags) {
    std::string names;
    for (const NamedFlag& known : namedFlags()) {
        if ((flags & known.value) != 0) {
            names.append(names.empty() ? "" : " | ").append(known.name);
        }
    }
    return names;
}

} // namespace launchscope::scenario
