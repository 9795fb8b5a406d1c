#include "core/android/app/app_role.h"

#include "core/android/base/timing.h"

namespace launchscope::android {

sim::JobId AppRole::watchForAnr() const {
    const sim::Millis soFar = sim().timeInJob();
    return soFar < timeout::input ? world().surroundings->onBlocked(self(), timeout::input - soFar) : sim::JobId();
}

} // namespace launchscope::android
