#include "core/android/base/faults.h"

#include "core/scenario/names.h"

namespace launchscope::android {

bool Faults::strikes(scenario::FaultKind kind, const AppInfo& app) {
    using namespace sim::literals;
    bool struck = false;
    for (scenario::Fault& fault : remaining_) {
        if (fault.kind != kind || fault.package != app.manifest.package) {
            continue;
        }
        if (fault.after > 0) {
            --fault.after;
        } else if (fault.times > 0) {
            --fault.times;
            struck = true;
        }
    }
    if (struck) {
        machine_->choose("fault"_op, scenario::nameOf(kind), {{"package", app.manifest.package}});
    }
    return struck;
}

} // namespace launchscope::android
