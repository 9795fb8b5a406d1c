#include "core/android/windows/starting_windows.h"

#include "core/android/device.h"
#include "core/android/packages/stock_apps.h"

#include <utility>

namespace launchscope::android {

void StartingWindows::show(ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) {
    if (activity.drawn || activity.startingWindow != StartingWindow::None) {
        return;
    }
    const Frame showing = sim().call("splash.show"_op);
    const std::string_view answer = typeFor(activity, isNewTask, isTaskSwitch);
    sim().choose("splash.type"_op, answer, {{"activity", activity.name()}});
    if (answer != "splash" && answer != "snapshot") {
        return;
    }
    const StartingWindow type = answer == "splash" ? StartingWindow::Splash : StartingWindow::Snapshot;
    const Frame scheduling = sim().call("splash.schedule"_op);
    sim().post("splash.add"_op, server(), [this, &activity, type] { add(activity, type); }, 0,
               {{"activity", activity.name()}});
}

std::string_view StartingWindows::typeFor(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const {
    if (activity.isHome || activity.attributes().translucent) {
        return "notForThis";
    }
    const ProcessRecord* process = device().processes.find(activity.info->processKey);
    const bool isCreated = activity.process != nullptr;
    if (isNewTask || process == nullptr || !process->isAttached || (isTaskSwitch && !isCreated)) {
        return "splash";
    }
    return isTaskSwitch ? "snapshot" : "notNeeded";
}

void StartingWindows::add(ActivityRecord& activity, StartingWindow type) {
    if (activity.finishing) {
        return;
    }
    const Frame creating = sim().call(type == StartingWindow::Splash ? "splash.create"_op : "splash.createSnapshot"_op);
    const auto appear = [&] {
        activity.startingWindow = type;
        device().screen.refresh();
    };
    if (!traits().splashInSystemUi) {
        appear();
    } else if (const ProcessRecord* systemUi = device().processes.attachedMainOf(systemUiPackage)) {
        const Frame drawing = sim().send("splash.draw"_op, systemUi->id, {}, {{"activity", activity.name()}});
        appear();
    }
}

void StartingWindows::remove(ActivityRecord& activity) {
    if (std::exchange(activity.startingWindow, StartingWindow::None) == StartingWindow::None) {
        return;
    }
    const Frame removing = sim().call("splash.remove"_op);
    const ProcessRecord* systemUi = device().processes.attachedMainOf(systemUiPackage);
    if (traits().splashInSystemUi && systemUi != nullptr) {
        const Frame telling = sim().send("splash.dismiss"_op, systemUi->id);
    }
}

} // namespace launchscope::android
