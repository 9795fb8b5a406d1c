#include "core/android/content/stock_apps.h"
#include "core/android/user/actions.h"

#include <fmt/format.h>

// Home, Back and Recents.
namespace launchscope::android {

namespace trait {
constexpr Trait recentsInLauncher("op.input.recents.differs@recentsInLauncher");
} // namespace trait

void Actions::goHomeFirst() {
    const ActivityRecord* resumed = server().tasks.mainDisplay().resumed;
    if (resumed == nullptr || !resumed->isHome) {
        sim().usePhases("none");
        server().homeKey.press();
        sim().runUntilIdle();
        sim().usePhases("launch");
        cards().beginAction();
    }
}

void Actions::back() {
    const ActivityRecord& activity = resumedActivity();
    if (activity.attributes().noDisplay) {
        refuse(text::words("error.run.noWindow", {{"activity", activity.name()}}));
    }
    ClientActivity& instance = device_->instanceOf(activity);
    server().input.deliver(InputManager::Source::Key, activity, [&instance](const sim::Machine::Work& acknowledge) {
        instance.window().onBackKey([&instance] { instance.calls().onBackKey(); }, acknowledge);
    });
}

Task& Actions::targetTask() const {
    std::string listed;
    for (Task* offered : server().recents.offered()) {
        Task& task = *offered;
        const std::string& package = task.identity->name.package();
        if (action_->target == package || action_->target == std::to_string(task.id)) {
            return task;
        }
        listed += fmt::format("{}{} ({})", listed.empty() ? "" : ", ", task.id, package);
    }
    refuse(listed.empty() ? text::words("error.run.noRecents", {{"task", action_->target}})
                          : text::words("error.run.notInRecents", {{"task", action_->target}, {"tasks", listed}}));
}

/// The Recents screen itself is not modelled: the user goes home, and its process makes the call.
Frame Actions::enterRecents() {
    goHomeFirst();
    const ProcessRecord* launcher = server().processes.attachedMainOf(launcherPackage);
    const bool isInLauncher = holds(trait::recentsInLauncher) && launcher != nullptr;
    return sim().interrupt("input.recents"_op, isInLauncher ? launcher->id : runningProcess(systemUiPackage).id);
}

void Actions::openFromRecents() {
    const int task = targetTask().id;
    const Frame touching = enterRecents();
    SystemUi(world()).openTask(task);
}

void Actions::swipe() {
    const int task = targetTask().id;
    const Frame touching = enterRecents();
    SystemUi(world()).removeTask(task);
}

} // namespace launchscope::android
