# What the lines of the event log mean.
op:
  log.bootStart:
    log: The Android runtime is starting. The angle brackets stand for what a device measures, here the milliseconds since the kernel started.
  log.preloadStart:
    log: zygote begins to preload. <uptime> stands for the milliseconds since the kernel started.
  log.preloadEnd:
    log: zygote has preloaded. The difference from the line before is what that cost. <uptime> stands for a time that a device measures.
  log.systemRun:
    log: system_server begins to run. <uptime> stands for the milliseconds since the kernel started.
  log.pmsStart:
    log: The package manager begins to scan the installed packages. <uptime> stands for the milliseconds since the kernel started.
  log.pmsSystemScan:
    log: The package manager begins on the system's own packages. <uptime> stands for the milliseconds since the kernel started.
  log.pmsDataScan:
    log: The system's packages are done, and /data/app is next. The difference from the line before is what the system's packages cost. <uptime> stands for a time that a device measures.
  log.pmsScanEnd:
    log: Every package has been scanned; permissions and data directories are still to do. <uptime> stands for the milliseconds since the kernel started.
  log.pmsReady:
    log: The package manager has scanned every package, which takes longer the more there are. <uptime> stands for a time that a device measures.
  log.amsReady:
    log: The activity manager is ready to start apps. <uptime> stands for the milliseconds since the kernel started.
  log.enableScreen:
    log: The system asks for the boot animation to end. <uptime> stands for the milliseconds since the kernel started, often quoted as the boot time.
  log.stopAnimation:
    log: SurfaceFlinger has been told that the boot is over. Despite the tag, the window manager has already asked the animation to exit. <uptime> stands for the milliseconds since the kernel started.
    log@flingerEndsAnimation: SurfaceFlinger has asked the boot animation to exit. <uptime> stands for the milliseconds since the kernel started.
  log.bootAnimationDone:
    log: The boot animation has exited, or after a timeout is no longer waited for. <uptime> stands for the milliseconds since the kernel started.
  log.userState:
    log: "User 0 has a new state: 1 is running but locked, 2 is unlocking, and 3 is unlocked."
  log.procStart:
    log: A process has been forked. The line gives the user, the process's pid, uid and name, and what it was started for.
    differs@9: From Android {since} am_proc_start is written on the ActivityManager:procStart thread, not on the calling thread.
    differs@hostingTypeNamesTop: From Android {since} am_proc_start can come during the pause, and its reason says whether the process is for the top activity.
  log.procBound:
    log: The process has attached. The time since its am_proc_start is what it took to come up.
  log.procStartTimeout:
    log: A process was forked, but did not attach in time.
  log.procDied:
    log: system_server has noticed a process's death. The angle brackets stand for how important the process was, which the simulation does not track.
  log.kill:
    log: system_server kills a process, for the reason at the end. <adj> stands for its out-of-memory score, which the simulation does not track.
    log@15+: system_server kills a process, for the reason that follows <adj>. The angle brackets stand for what the simulation does not track, such as the out-of-memory score.
  log.anr:
    log: The app is not responding, for the reason at the end. The angle brackets stand for values that the simulation does not have.
  log.createTask:
    log: An activity starts as the root of a new or emptied task. The line gives the user and the task's id.
    log@11-13: An activity starts as the root of a new task; an emptied task that is used again gets no line. The line gives the user and the task's id.
    log@14+: An activity starts as the root of a new task. The line gives the user and the ids of the task, its root task and its display.
  log.taskToFront:
    log: An existing task has been brought to the front. The line gives the user and the task's id.
  log.createActivity:
    log: A new ActivityRecord has joined a task; the app has not created anything yet. The second number identifies the record in later lines.
    differs@11: From Android {since} the activities' log tags begin with wm_, not with am_.
    differs@logHidesNfcAndRtsp: From Android {since} the line also hides the details of an nfc or rtsp address.
    differs@logHidesEveryPath: From Android {since} the line hides the path of an intent's data whatever its scheme.
  log.newIntent:
    log: An existing activity takes an intent, and no new instance is made.
  log.restart:
    log: The launch is being sent to the app. Despite the word “restart”, this is written for a first launch too, and has nothing to do with onRestart.
  log.resume:
    log: An existing instance is being resumed. A launch never writes this line.
  log.setResumed:
    log: system_server now counts this activity as the resumed one. The app's onResume comes later.
  log.pause:
    log: system_server is asking the activity to pause. The app writes a line of its own once onPause has run.
    log@12+: system_server is asking the activity to pause, for the reason at the end. The app writes a line of its own once onPause has run.
  log.failedToPause:
    log: A pause was reported that system_server was not waiting for, usually because it had timed out.
  log.addToStopping:
    log: The activity has joined the list of those to be stopped later.
  log.stop:
    log: system_server is asking the activity to stop.
  log.finish:
    log: The activity is finishing. The reason at the end tells who wanted that; app-request means its own finish().
  log.destroy:
    log: system_server is destroying the activity, for the reason at the end.
  log.launchTime:
    log: The launch is complete. <ms> stands for what a device measures, the time from the start request to the first frame.
    log@!timesFromRequest: The launch is complete. The angle brackets stand for times that a device measures, from after the pause to the first frame.
    differs@timesFromRequest: From Android {since} a launch is timed from its start request. Before, the clock starts after the pause, whenever an activity is about to be created.
  log.onCreate:
    log: The app itself writes this line, once onCreate has returned.
    log@14+: The app itself writes this line, once onCreate has returned. <ms> stands for how long that took on a device.
    differs@activityLogsCallbacks: From Android {since} an activity's onCreate and onStart are written to the event log; before, neither is.
    differs@11: From Android {since} the log tags for onCreate and onStart begin with wm_, not with am_.
  log.onStart:
    log: The app itself writes this line, once onStart has returned.
    log@14+: The app itself writes this line, once onStart has returned. <ms> stands for how long that took on a device.
  log.onRestart:
    log: The app itself writes this line, once onRestart has returned.
    log@14+: The app itself writes this line, once onRestart has returned. <ms> stands for how long that took on a device.
  log.onResume:
    log: The app itself writes this line, once onResume has returned.
    log@14+: The app itself writes this line, once onResume has returned. <ms> stands for how long that took on a device.
  log.onPause:
    log: The app itself writes this line, once onPause has returned.
    log@14+: The app itself writes this line, once onPause has returned. <ms> stands for how long that took on a device.
  log.onStop:
    log: The app itself writes this line, once onStop has returned.
    log@14+: The app itself writes this line, once onStop has returned. <ms> stands for how long that took on a device.
  log.onDestroy:
    log: The app itself writes this line, once onDestroy has returned.
    log@14+: The app itself writes this line, once onDestroy has returned. <ms> stands for how long that took on a device.
  log.onActivityResult:
    log: The app itself writes this line, once onActivityResult has returned.
  log.onTopGained:
    log: The app has told the activity that it is the top resumed one.
  log.onTopLost:
    log: The app has told the activity that it is no longer the top resumed one.
  log.serviceRestart:
    log: A service has lost its process and will be restarted. The last number is the delay in milliseconds.
  log.taskOnTop:
    log: A task, new or old, has been moved to the top. The line gives the user and the task's id.
    log@14+: A task, new or old, has been moved to the top. The line gives the user and the ids of the task and its display.
    differs@12: From Android {since} a new task that moves to the top is logged too, not only one that is brought back to the front.
