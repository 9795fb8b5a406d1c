#include "core/android/faults.h"

#include "core/android/device.h"
#include "core/scenario/names.h"

namespace launchscope::android {

void Faults::arm() {
    remaining_ = device().scenario.faults;
    for (const scenario::Fault& fault : remaining_) {
        std::ignore = device().packages.requireApp(fault.package, fault.line.number);
        if (fault.kind == scenario::FaultKind::SlowPause) {
            device().require(&Traits::forksDuringPause, "error.feature.forkDuringPause", fault.line);
        }
    }
}

bool Faults::strikes(scenario::FaultKind kind, const AppInfo& app) {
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
        sim().choose("fault"_op, scenario::nameOf(kind), {{"package", app.manifest.package}});
    }
    return struck;
}

} // namespace launchscope::android
