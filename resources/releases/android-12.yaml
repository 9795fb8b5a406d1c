# Android 12: SystemUI draws the splash screen, zygote has a native fork loop, and Back can move a task back.
api: 31
extends: 11

traits:
  sensorBootPhase: true
  systemUiAfterReady: true
  simpleFork: true
  backMovesTask: true
  backMovesAnyIcon: true
  singleInstancePerTask: true
  neverDropsNewDocument: true
  identityFollowsRoot: true
  splashInSystemUi: true
  unlockStartsHome: true
  homeHasNoSplash: true
  suffixPatterns: true
  clearHoldsResume: true
  singleTopAllowsResult: true
  trimsRecentsAtIdle: true
  singleInstanceAffinityApart: true
  loneActivityGetsSplash: true
  recentsHonoursMultipleTask: true
  visibleTaskIsNotMoved: true
  hiddenFinishAwaitsResume: false
  launchAsksForDisplay: false
  recreateKeepsWindow: true
  providerWaitInClient: true
  forceStopRemovesFirst: true
  bootAllowsServices: true
  longerCrashInterval: true
  appSwitchFlag: true
  backgroundGoesByVisibility: true
  translucentTakesSplash: true
  wakeResumesEachTask: true

containers:
  stack: Task
  task: Task

classes:
  BlastQueue: android.graphics.BLASTBufferQueue
  Record: com.android.server.am.ContentProviderRecord
  ErrorState: com.android.server.am.ProcessErrorStateRecord
  AnrController: com.android.server.wm.AnrController
  Stack: com.android.server.wm.Task
  Sup: com.android.server.wm.ActivityTaskSupervisor
  Client: com.android.server.wm.ActivityClientController
  ActivityClient: android.app.ActivityClient
  ActivityItem: android.app.servertransaction.ActivityTransactionItem
  Organizer: android.window.TaskOrganizer
  CommandBuffer: com.android.internal.os.ZygoteCommandBuffer
  Providers: com.android.server.am.ContentProviderHelper
  Surfaces: com.android.server.wm.StartingSurfaceController
  Organizers: com.android.server.wm.TaskOrganizerController

operations:
  server.providers: Providers.installSystemProviders
  server.loop: Looper.loop > .loopOnce
  user.announceLocked: UC.sendLockedBootCompletedBroadcast
  user.tellTasks: SSM.onUserUnlocked >> ATMS$Lifecycle.onUserUnlocked > Sup.onUserUnlocked > .scheduleStartHome

  home.afterUnlock: post android.display START_HOME_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > Root.startHomeOnEmptyDisplays
  home.noteProcess: Sup.updateHomeProcess > .scheduleStartHome
  home.changed: post android.display START_HOME_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > Root.startHomeOnEmptyDisplays
  call.finish: Activity.finish > ActivityClient.finishActivity
  back.ask: ActivityClient.onBackPressedOnTaskRoot
  back.request: oneway Client.onBackPressedOnTaskRoot
  back.moveTask: Client.moveActivityTaskToBack > Task.moveTaskToBack
  recents.remove: binder ATMS.removeTask > Sup.removeTask
  recents.trim: Recents.onActivityIdle > .trimInactiveRecentTasks > .notifyTaskRemoved > Sup.onRecentTaskRemoved > .removeTaskById > .removeTask
  recents.removeHidden: Recents.onActivityIdle > .removeUnreachableHiddenTasks > Sup.removeTask
  recents.offload: none

  start.createRecord: AR$Builder.build > AR.<init>
  task.bringToFront: Task.moveTaskToFront
  place.bringForward: Starter.setTargetRootTaskIfNeeded
  place.resumeTarget: Starter.resumeTargetRootTaskIfNeeded
  place.chooseStack: Starter.getLaunchRootTask > Root.getLaunchRootTask > Display.getOrCreateRootTask
  place.createTask: Task.reuseOrCreateTask
  reset.begin: Task.resetTaskIfNeeded > ResetHelper.process

  top.reconsider: call >> Display.positionChildTaskAt > Sup.updateTopResumedActivityIfNeeded
  top.timeout: post android.display TOP_RESUMED_STATE_LOSS_TIMEOUT_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner
  resume.focused: Root.resumeFocusedTasksTopActivities
  resume.retry: post android.display RESUME_TOP_ACTIVITY_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner
  resume.elsewhere: Task.resumeNextFocusableActivityWhenRootTaskIsEmpty
  pause.backStacks: Display.pauseBackTasks
  idle.timeout: post android.display IDLE_TIMEOUT_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > .activityIdleFromMessage
  idle.now: post android.display IDLE_NOW_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > .activityIdleFromMessage
  stop.withoutIdle: post android.display PROCESS_STOPPING_AND_FINISHING_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner

  zygote.request: socket Connection.processCommand
  zygote.forkSimple: Zygote.forkSimpleApps > CommandBuffer.forkRepeatedly
  child.inherited: ZygoteServer.runSelectLoop > Connection.processCommand
  child.simple: Zygote.forkSimpleApps > .childMain
  usap.request: socket Zygote.childMain
  usap.specialize: Zygote.childMain

  app.loop: Looper.loop > .loopOnce
  death.kill: ProcessRecord.killLocked
  death.activity: WPC.handleAppDied > AR.handleAppDied
  death.removeProcess: PL.killPackageProcessesLSP > .removeProcessLocked
  death.finishActivities: ATMS$LocalService.onForceStopPackage > Root.finishDisabledPackageActivities > Root$FinishDisabledPackageActivitiesHelper.process

  item.result: ActivityItem.execute > ResultItem.execute
  item.newIntent: ActivityItem.execute > NewIntentItem.execute
  item.top: ActivityItem.execute > TopItem.execute
  item.start: ActivityItem.execute > StartItem.execute
  item.resume: ActivityItem.execute > ResumeItem.execute
  item.pause: ActivityItem.execute > PauseItem.execute
  item.stop: ActivityItem.execute > StopItem.execute
  item.destroy: ActivityItem.execute > DestroyItem.execute
  item.relaunch: ActivityItem.execute > RelaunchItem.execute
  item.config: ActivityItem.execute > ConfigItem.execute

  after.resume: ResumeItem.postExecute > ActivityClient.activityResumed
  after.pause: PauseItem.postExecute > ActivityClient.activityPaused
  after.topLost: TopItem.postExecute > ActivityClient.activityTopResumedStateLost
  after.stopInfo: ActivityClient.activityStopped
  after.destroy: ActivityClient.activityDestroyed
  after.relaunch: RelaunchItem.postExecute > AT.reportRelaunch > ActivityClient.activityRelaunched
  report.resumed: oneway Client.activityResumed > AR.activityResumedLocked
  report.stopped: oneway Client.activityStopped
  report.relaunched: oneway Client.activityRelaunched > AR.finishRelaunching
  idle.reached: event main AT$Idler.queueIdle > ActivityClient.activityIdle

  splash.add: AR$AddStartingWindow.run
  splash.create: SplashData.createStartingSurface > Surfaces.createSplashScreenStartingSurface > Organizers.addStartingWindow
  splash.createSnapshot: SnapshotData.createStartingSurface > Surfaces.createTaskSnapshotSurface > Organizers.addStartingWindow
  splash.draw: oneway Organizer.addStartingWindow
  splash.remove: AR.removeStartingWindow > .removeStartingWindowAnimation > Surfaces$ShellStartingSurface.remove > Organizers.removeStartingWindow
  splash.dismiss: oneway Organizer.removeStartingWindow
  frame.finish: oneway Session.finishDrawing > WMS.finishDrawingWindow
  frame.complete: post main Runnable ViewRoot.createFrameCompleteCallback
  frame.createQueue: ViewRoot.getOrCreateBLASTSurface > BlastQueue.<init>
  transition.end: event android.anim AR.onAnimationFinished > Sup.scheduleProcessStoppingAndFinishingActivitiesIfNeeded
  metrics.report: post android.fg Runnable Metrics.logAppTransitionFinished > .logAppDisplayed

  log.taskToFront: none
  log.taskOnTop: log wm_task_to_front [0,{task}]
  log.pause: log wm_pause_activity [0,{token},{component},userLeaving={userLeaving},{reason}]
  window.addView: WindowImpl.addView >> WindowGlobal.addView
  window.openChannel: WindowState.openInputChannel > IMS.createInputChannel
  window.askWillShow: ActivityClient.willActivityBeVisible
  notification.offload: none
  input.notification: event main View$PerformClick.run >> PendingIntent.sendAndReturnResult
  installd.createData: binder InstalldNativeService::createAppDataBatched
  flinger.compose: SurfaceFlinger::onMessageRefresh > CompositionEngine::present > Output::present
  boot.windowsDrawn: post android.ui MSG_WINDOW_MANAGER_DRAWN_COMPLETE PWM$PolicyHandler.handleMessage > PWM.finishWindowsDrawn > .finishScreenTurningOn > .enableScreen > WMS.enableScreenIfNeeded > .enableScreenIfNeededLocked
  watchdog.start: Watchdog.start
  scan.appData: PMS.reconcileAppsDataLI > .executeBatchLI > Installer$Batch.execute > Installer.createAppDataBatched
  scan.writeSettings: PMS.writeSettingsLPrTEMP > PmSettings.writeLPr
  client.newRecordEarly: AT$ActivityClientRecord.<init>
  client.newRecord: none
  render.blast: BufferQueueProducer::queueBuffer >> BLASTBufferQueue::onFrameAvailable > BLASTBufferQueue::processNextBufferLocked > SurfaceComposerClient::Transaction::apply
  render.queue: binder SurfaceFlinger::setTransactionState
  icons.start: LauncherModel.addCallbacksAndLoad > .startLoader
  icons.query: binder LauncherService$LauncherAppsImpl.getLauncherActivities > .queryActivitiesForUser > .queryIntentLauncherActivities > PMS$PackageManagerInternalImpl.queryIntentActivities
  recreate.schedule: AT.scheduleRelaunchActivity > .scheduleRelaunchActivityIfPossible > .sendMessage
  sleep.off: event PowerManagerService PWM.screenTurnedOff > .updateScreenOffSleepToken > ATMS$SleepTokenAcquirerImpl.acquire
  sleep.on: event PowerManagerService PWM.screenTurningOn > .updateScreenOffSleepToken > ATMS$SleepTokenAcquirerImpl.release > Root.removeSleepToken
  sleep.begin: Sup.goingToSleepLocked > .checkReadyForSleepLocked > Root.putTasksToSleep > Task.goToSleepIfPossible
  sleep.finishSpared: Sup.finishNoHistoryActivitiesIfNeeded
  crash.mark: AppErrors.makeAppCrashingLocked > .handleAppCrashLSPB
  anr.noFocus: event InputDispatcher InputCallback.notifyNoFocusedWindowAnr > AnrController.notifyAppUnresponsive > AR.inputDispatchingTimedOut
  anr.handle: event AnrConsumer Anr$AnrConsumerThread.run > Anr$AnrRecord.appNotResponding > ErrorState.appNotResponding
  anr.unanswered: event InputDispatcher InputCallback.notifyWindowUnresponsive > AnrController.notifyWindowUnresponsive > AR.inputDispatchingTimedOut
  anr.handleBroadcast: event AnrConsumer Anr$AnrConsumerThread.run > Anr$AnrRecord.appNotResponding > ErrorState.appNotResponding
  provider.request: binder AMS.getContentProvider > Providers.getContentProvider > .getContentProviderImpl
  provider.published: Providers.publishContentProviders > Record.onProviderPublishStatusLocked
  provider.notify: oneway AT$ApplicationThread.notifyContentProviderPublishStatus
  provider.failed: call >> Record.onProviderPublishStatusLocked
  switches.check: none
  switches.due: none
  switches.launchPending: none
  callback.onNullBinding: none

reasons:
  resumeTopActivity: resumeTopActivityInnerLocked
