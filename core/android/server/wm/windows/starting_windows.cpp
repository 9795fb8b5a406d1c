#include "core/android/server/wm/windows/starting_windows.h"

#include "core/android/content/stock_apps.h"
#include "core/android/server/server.h"

#include <utility>

namespace launchscope::android {

namespace trait {
constexpr Trait splashInSystemUi("op.splash.draw.differs@splashInSystemUi");
} // namespace trait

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
    sim().post("splash.add"_op, self(), [this, &activity, type] { add(activity, type); }, 0,
               {{"activity", activity.name()}});
}

std::string_view StartingWindows::typeFor(const ActivityRecord& activity, bool isNewTask, bool isTaskSwitch) const {
    if (activity.isHome || activity.attributes().translucent) {
        return "notForThis";
    }
    const ProcessRecord* process = server().processes.find(activity.info->processKey);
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
    if (!holds(trait::splashInSystemUi)) {
        onAdded(activity, type);
    } else if (const ProcessRecord* systemUi = server().processes.attachedMainOf(systemUiPackage)) {
        systemUi->organizer.open("splash.draw"_op, {}, {{"activity", activity.name()}})
            ->addStartingWindow(activity.token(), type);
    }
}

void StartingWindows::onAdded(ActivityRecord& activity, StartingWindow type) {
    activity.startingWindow = type;
    server().screen.refresh();
}

void StartingWindows::remove(ActivityRecord& activity) {
    if (std::exchange(activity.startingWindow, StartingWindow::None) == StartingWindow::None) {
        return;
    }
    const Frame removing = sim().call("splash.remove"_op);
    const ProcessRecord* systemUi = server().processes.attachedMainOf(systemUiPackage);
    if (holds(trait::splashInSystemUi) && systemUi != nullptr) {
        const auto telling = systemUi->organizer.open("splash.dismiss"_op);
    }
}

} // namespace launchscope::android
