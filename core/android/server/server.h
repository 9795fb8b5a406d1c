#pragma once

#include "core/android/server/am/activity_manager_service.h"
#include "core/android/server/am/app_errors.h"
#include "core/android/server/am/broadcasts.h"
#include "core/android/server/am/process_deaths.h"
#include "core/android/server/am/process_list.h"
#include "core/android/server/am/providers.h"
#include "core/android/server/am/services.h"
#include "core/android/server/am/uids.h"
#include "core/android/server/am/user_controller.h"
#include "core/android/server/am/zygote_client.h"
#include "core/android/server/boot/boot_progress.h"
#include "core/android/server/boot/system_server.h"
#include "core/android/server/input/home_key.h"
#include "core/android/server/input/input_manager.h"
#include "core/android/server/pm/package_manager.h"
#include "core/android/server/wm/activity_client_controller.h"
#include "core/android/server/wm/activity_task_manager_service.h"
#include "core/android/server/wm/lifecycle/activity_launcher.h"
#include "core/android/server/wm/lifecycle/configurations.h"
#include "core/android/server/wm/lifecycle/deliveries.h"
#include "core/android/server/wm/lifecycle/finisher.h"
#include "core/android/server/wm/lifecycle/pauser.h"
#include "core/android/server/wm/lifecycle/resumer.h"
#include "core/android/server/wm/lifecycle/sleep.h"
#include "core/android/server/wm/lifecycle/stopper.h"
#include "core/android/server/wm/lifecycle/top_resumed.h"
#include "core/android/server/wm/lifecycle/visibility.h"
#include "core/android/server/wm/starter/activity_starter.h"
#include "core/android/server/wm/starter/app_switches.h"
#include "core/android/server/wm/starter/background_starts.h"
#include "core/android/server/wm/starter/home_starter.h"
#include "core/android/server/wm/starter/task_reset.h"
#include "core/android/server/wm/tasks/recent_tasks.h"
#include "core/android/server/wm/tasks/tasks.h"
#include "core/android/server/wm/windows/launch_metrics.h"
#include "core/android/server/wm/windows/screen.h"
#include "core/android/server/wm/windows/starting_windows.h"
#include "core/android/server/wm/windows/window_manager.h"

namespace launchscope::android {

/// system_server: one of each of its roles. They point at it, so it stays put.
struct Server {
    explicit Server(World& around) : world(around) {}
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;
    Server(Server&&) = delete;
    Server& operator=(Server&&) = delete;
    ~Server() = default;

    World& world;
    /// `none` until it runs.
    trace::ProcessId process = trace::none;

    SystemServer systemServer{*this};
    BootProgress boot{*this};

    PackageManager packages{*this};

    ActivityManagerService activityManager{*this};
    UserController user{*this};
    ZygoteClient zygoteClient{*this};
    ProcessList processes{*this};
    ProcessDeaths deaths{*this};
    Services services{*this};
    Broadcasts broadcasts{*this};
    Providers providers{*this};
    Uids uids{*this};
    AppErrors errors{*this};

    ActivityTaskManagerService activityTaskManager{*this};
    ActivityClientController activityClient{*this};
    Tasks tasks{*this};
    RecentTasks recents{*this};
    ActivityStarter starter{*this};
    BackgroundStarts backgroundStarts{*this};
    AppSwitches switches{*this};
    HomeStarter home{*this};
    TaskReset taskReset{*this};

    Resumer resumer{*this};
    Pauser pauser{*this};
    ActivityLauncher launcher{*this};
    Visibility visibility{*this};
    Stopper stopper{*this};
    Finisher finisher{*this};
    Configurations configurations{*this};
    Sleep sleep{*this};
    TopResumed topResumed{*this};
    Deliveries deliveries{*this};

    StartingWindows startingWindows{*this};
    WindowManager windows{*this};
    LaunchMetrics metrics{*this};
    Screen screen{*this};

    InputManager input{*this};
    HomeKey homeKey{*this};
};

} // namespace launchscope::android
