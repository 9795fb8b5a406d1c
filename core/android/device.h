#pragma once

#include "core/android/activities/recent_tasks.h"
#include "core/android/activities/tasks.h"
#include "core/android/client/app_calls.h"
#include "core/android/faults.h"
#include "core/android/lifecycle/activity_launcher.h"
#include "core/android/lifecycle/deliveries.h"
#include "core/android/lifecycle/finisher.h"
#include "core/android/lifecycle/pauser.h"
#include "core/android/lifecycle/resumer.h"
#include "core/android/lifecycle/stopper.h"
#include "core/android/lifecycle/top_resumed.h"
#include "core/android/lifecycle/visibility.h"
#include "core/android/numbering.h"
#include "core/android/packages/package_manager.h"
#include "core/android/processes/process_deaths.h"
#include "core/android/processes/process_list.h"
#include "core/android/processes/services.h"
#include "core/android/processes/zygote.h"
#include "core/android/processes/zygote_client.h"
#include "core/android/release/release.h"
#include "core/android/starter/activity_starter.h"
#include "core/android/starter/home_starter.h"
#include "core/android/starter/task_reset.h"
#include "core/android/system/boot_progress.h"
#include "core/android/system/system_server.h"
#include "core/android/system/user_controller.h"
#include "core/android/windows/launch_metrics.h"
#include "core/android/windows/screen.h"
#include "core/android/windows/starting_windows.h"
#include "core/android/windows/window_manager.h"
#include "core/scenario/scenario.h"

#include <map>
#include <string>

namespace launchscope::android {

/// One simulated device for one run: the machine, and one of each role. The roles point at it, so it stays put.
struct Device {
    Device(const scenario::Scenario& toRun, const Release& runOn, const Numbering& numbers);
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;
    Device(Device&&) = delete;
    Device& operator=(Device&&) = delete;
    ~Device() = default;

    /// Throws MissingFeature unless the release has the trait. `feature` is a catalogue key.
    void require(bool Traits::* trait, std::string_view feature, scenario::Line line) const;
    /// A process that only makes a call, such as the shell. system_server has no record of it here.
    trace::ProcessId outsider(const std::string& name);

    const scenario::Scenario& scenario;
    const Release& release;
    const Numbering& numbering;
    trace::Trace trace;
    sim::Machine machine{release.vocabulary, trace};
    trace::ProcessId server = trace::none;
    std::map<std::string, trace::ProcessId> outsiders;

    PackageManager packages{*this};
    Faults faults{*this};
    Screen screen{*this};

    SystemServer systemServer{*this};
    BootProgress boot{*this};
    UserController user{*this};

    Zygote zygote{*this};
    ZygoteClient zygoteClient{*this};
    ProcessList processes{*this};
    ProcessDeaths deaths{*this};
    Services services{*this};

    Tasks tasks{*this};
    RecentTasks recents{*this};
    ActivityStarter starter{*this};
    HomeStarter home{*this};
    TaskReset taskReset{*this};

    Resumer resumer{*this};
    Pauser pauser{*this};
    ActivityLauncher launcher{*this};
    Visibility visibility{*this};
    Stopper stopper{*this};
    Finisher finisher{*this};
    TopResumed topResumed{*this};
    Deliveries deliveries{*this};

    StartingWindows startingWindows{*this};
    WindowManager windows{*this};
    LaunchMetrics metrics{*this};

    AppCalls calls{*this};
};

} // namespace launchscope::android
