#include "core/android/ipc/start_result.h"

#include <array>

namespace launchscope::android {

std::string_view nameOf(StartResult result) {
    static constexpr std::array names{"START_SUCCESS",          "START_TASK_TO_FRONT",
                                      "START_DELIVERED_TO_TOP", "START_INTENT_NOT_RESOLVED",
                                      "START_CLASS_NOT_FOUND",  "START_FORWARD_AND_REQUEST_CONFLICT",
                                      "SecurityException",      "START_ABORTED",
                                      "START_SWITCHES_CANCELED"};
    return names.at(static_cast<std::size_t>(result));
}

} // namespace launchscope::android
