# Android 13: stacks have become tasks, the fork overlaps the pause, and SystemUI draws the splash screen.
api: 33
extends: 10

traits:
  sensorBootPhase: true
  systemUiAfterReady: true
  forksDuringPause: true
  hostingTypeNamesTop: true
  simpleFork: true
  usapOnlyForActivities: true
  failedLaunchDetaches: true
  backMovesTask: true
  backMovesAnyIcon: true
  explicitIntentMustMatch: true
  recyclesTask: true
  singleInstancePerTask: true
  affinityPerUid: true
  neverDropsNewDocument: true
  identityFollowsRoot: true
  sameIntentIgnoresPackage: true
  resetSeesAllTasks: true
  pausesImmediately: true
  resultBeforeResume: true
  uncoveredCountsAsPaused: false
  hasStartedState: true
  stopsWithoutIdle: true
  finishResumesFirst: true
  splashInSystemUi: true
  launchTimeNeedsProcessSwitch: false
  restartAwaitsDeath: true
  removesHiddenTasks: true
  clearDestroysDirectly: true
  clearsTaskTopFirst: true
  stopsStraightFromStart: true
  unlockStartsHome: true
  homeHasNoSplash: true
  splashOnlyForFreshTask: true
  suffixPatterns: true

classes:
  ActivityClient: android.app.ActivityClient
  ActivityItem: android.app.servertransaction.ActivityTransactionItem
  StartItem: android.app.servertransaction.StartActivityItem
  Organizer: android.window.TaskOrganizer
  CommandBuffer: com.android.internal.os.ZygoteCommandBuffer
  Providers: com.android.server.am.ContentProviderHelper
  PMBase: com.android.server.pm.IPackageManagerBase
  PMInternal: com.android.server.pm.PackageManagerInternalBase
  PMUtils: com.android.server.pm.PackageManagerServiceUtils
  Computer: com.android.server.pm.ComputerEngine
  Resolve: com.android.server.pm.ResolveIntentHelper
  Client: com.android.server.wm.ActivityClientController
  Token: com.android.server.wm.ActivityRecord
  Sup: com.android.server.wm.ActivityTaskSupervisor
  DisplayContent: com.android.server.wm.DisplayContent
  VisibleHelper: com.android.server.wm.EnsureActivitiesVisibleHelper
  ResetHelper: com.android.server.wm.ResetTargetTaskHelper
  Root: com.android.server.wm.RootWindowContainer
  Surfaces: com.android.server.wm.StartingSurfaceController
  Task: com.android.server.wm.Task
  Stack: com.android.server.wm.Task
  Display: com.android.server.wm.TaskDisplayArea
  Fragment: com.android.server.wm.TaskFragment
  Organizers: com.android.server.wm.TaskOrganizerController
  Quickstep: com.android.launcher3.uioverrides.QuickstepLauncher
  LauncherBase: com.android.launcher3.views.ActivityContext

operations:
  server.providers: Providers.installSystemProviders
  server.apex: SystemServer.startApexServices
  server.loop: Looper.loop > .loopOnce
  user.tellServices: post ActivityManager USER_UNLOCK_MSG UC.handleMessage
  user.announceLocked: UC.sendLockedBootCompletedBroadcast
  user.tellUnlocked: post ActivityManager USER_UNLOCKED_MSG UC.handleMessage
  user.tellTasks: SSM.onUserUnlocked >> ATMS$Lifecycle.onUserUnlocked > Sup.onUserUnlocked > .scheduleStartHome
  fallback.resolve: binder PMBase.resolveIntent

  home.findFactoryTest: ATMS$LocalService.updateTopComponentForFactoryTest > AppPM.resolveActivity > .resolveActivityAsUser > PMBase.resolveIntent
  home.atBoot: ATMS$LocalService.startHomeOnAllDisplays > Root.startHomeOnAllDisplays > .startHomeOnDisplay
  home.start: Root.startHomeOnTaskDisplayArea
  home.resolve: Root.resolveHomeActivity > PMBase.resolveIntent
  home.check: Root.canStartHomeOnDisplayArea
  home.afterUnlock: post android.display START_HOME_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > Root.startHomeOnEmptyDisplays
  home.fromKey: PWM.handleShortPressOnHome > .launchHomeFromHotKey > .startDockOrHome > ATMS$LocalService.startHomeOnDisplay > Root.startHomeOnDisplay
  home.noteProcess: Sup.updateHomeProcess > .scheduleStartHome
  home.changed: post android.display START_HOME_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > Root.startHomeOnEmptyDisplays
  package.resolve: Resolve.resolveIntentInternal
  package.enforceFilters: Computer.queryIntentActivitiesInternal > PMUtils.applyEnforceIntentFilterMatching
  package.chooseBest: Resolve.chooseBestActivity

  input.credential: event AsyncTask LockChecker.checkCredential
  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > PWM$DisplayHomeButtonHandler.handleHomeButton
  tap.launcher: ItemClick.onClick > .onClickAppShortcut > .startAppShortcutOrInfoActivity > Quickstep.startActivitySafely > Launcher.startActivitySafely > LauncherBase.startActivitySafely
  call.finish: Activity.finish > ActivityClient.finishActivity
  back.pressed: Activity.onBackPressed > .navigateBack
  back.ask: ActivityClient.onBackPressedOnTaskRoot
  back.request: oneway Client.onBackPressedOnTaskRoot
  back.moveTask: Client.moveActivityTaskToBack > Task.moveTaskToBack
  back.requestFinish: oneway Activity$RequestFinishCallback.requestFinish
  back.finishLater: post main Runnable Activity$RequestFinishCallback.requestFinish
  recents.remove: binder ATMS.removeTask > Sup.removeTask
  recents.clearTask: Task.removeActivities
  recents.trim: Recents.onActivityIdle > .trimInactiveRecentTasks > .notifyTaskRemoved > Sup.onRecentTaskRemoved > .removeTaskById > .removeTask
  recents.removeHidden: Recents.onActivityIdle > .removeUnreachableHiddenTasks > Sup.removeTask

  start.fromShell: binder AMS.onShellCommand >> Shell.onCommand > .runStartActivity > AMS.startActivityAsUserWithFeature > ATMS.startActivityAsUser
  start.unresolved: none
  start.resolve: Starter$Request.resolveActivity > Sup.resolveIntent > PMInternal.resolveIntent
  start.check: Starter.executeRequest
  start.createRecord: AR$Builder.build > AR.<init>

  place.begin: Starter.startActivityUnchecked > .startActivityInner
  task.search: Starter.getReusableTask
  task.bringToFront: Task.moveTaskToFront
  place.recycle: Starter.recycleTask
  place.bringForward: Starter.setTargetRootTaskIfNeeded
  place.applyFlags: Starter.complyActivityFlags
  place.clearTopOfFound: Task.performClearTop > .clearTopActivities
  place.clearTopOfSource: none
  place.finishAbove: call >> Task.finishActivityAbove
  place.clearTask: Task.performClearTaskForReuse > .removeActivities
  place.checkTop: Starter.deliverToCurrentTopIfNeeded
  place.resumeTarget: Starter.resumeTargetRootTaskIfNeeded
  place.inNewTask: Starter.setNewTask
  place.chooseStack: Starter.getOrCreateRootTask > Root.getOrCreateRootTask > Display.getOrCreateRootTask
  place.createTask: Task.reuseOrCreateTask
  place.inSourceTask: none
  place.showStartingWindow: Surfaces.showStartingWindow
  place.inGivenTask: none
  reset.begin: Task.resetTaskIfNeeded > ResetHelper.process
  reset.finish: call >> ResetHelper.test > .finishActivities
  reset.moveOut: ResetHelper.processPendingReparentActivities
  reset.moveIn: call >> ResetHelper.test > .processResultActivities
  reset.replace: call >> ResetHelper.test

  state.notify: Fragment.onActivityStateChanged
  top.update: Fragment.setResumedActivity > Sup.updateTopResumedActivityIfNeeded
  top.reconsider: call >> Display.positionChildTaskAt > Sup.updateTopResumedActivityIfNeeded
  top.timeout: post android.display TOP_RESUMED_STATE_LOSS_TIMEOUT_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner
  resume.focused: Root.resumeFocusedTasksTopActivities
  resume.retry: post android.display RESUME_TOP_ACTIVITY_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner
  resume.activity: Fragment.resumeTopActivity
  resume.home: Task.resumeNextFocusableActivityWhenRootTaskIsEmpty > Root.resumeHomeActivity
  pause.backStacks: Display.pauseBackTasks
  pause.start: Fragment.startPausing
  pause.schedule: Fragment.schedulePauseActivity
  pause.timeout: post android.display mPauseTimeoutRunnable AR.schedulePauseTimeout >> .activityPaused
  pause.complete: Fragment.completePause
  launch.specific: Sup.startSpecificActivity
  launch.onAttach: ATMS$LocalService.attachApplication > Root.attachApplication > Root$AttachApplicationHelper.process >> .accept >> .test
  visibility.update: Root.ensureActivitiesVisible > DisplayContent.ensureActivitiesVisible > Task.ensureActivitiesVisible > Fragment.updateActivityVisibilities > VisibleHelper.process > .setActivityVisibilityState
  visibility.restart: VisibleHelper.makeVisibleAndRestartIfNeeded
  visibility.uncover: AR.makeVisibleIfNeeded > .makeActiveIfNeeded
  visibility.cover: AR.makeInvisible
  result.send: AR.sendResult
  idle.timeout: post android.display IDLE_TIMEOUT_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > .activityIdleFromMessage
  idle.now: post android.display IDLE_NOW_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner > .activityIdleFromMessage
  idle.handle: Sup.activityIdleInternal
  stop.enlist: AR.addToStopping
  stop.withoutIdle: post android.display PROCESS_STOPPING_AND_FINISHING_MSG Sup$ActivityTaskSupervisorHandler.handleMessage > .handleMessageInner
  stop.workOff: Sup.processStoppingAndFinishingActivities
  stop.start: AR.stopIfPossible
  stop.noted: AR.activityStopped
  finish.request: none
  finish.start: AR.finishIfPossible
  finish.results: AR.finishActivityResults
  finish.complete: AR.completeFinishing
  finish.wait: AR.addToFinishingAndWaitForIdle
  destroy.afterStopping: AR.destroyIfPossible
  destroy.ifPossible: AR.destroyIfPossible
  destroy.start: AR.destroyImmediately
  destroy.noted: AR.destroyed
  destroy.removeRecord: AR.removeFromHistory

  process.ask: ATMS.startProcessAsync
  process.spawn: post ActivityManager:procStart Runnable PL.startProcessLocked > .handleProcessStart
  process.timeout: post ActivityManager PROC_START_TIMEOUT_MSG AMS$MainHandler.handleMessage > AMS.handleProcessStartOrKillTimeoutLocked
  zygote.request: socket Connection.processCommand
  zygote.forkSimple: Zygote.forkSimpleApps > CommandBuffer.forkRepeatedly
  child.inherited: ZygoteServer.runSelectLoop > Connection.processCommand
  child.simple: Zygote.forkSimpleApps > .childMain
  usap.request: socket Zygote.childMain
  usap.specialize: Zygote.childMain

  app.loop: Looper.loop > .loopOnce
  app.makeApplication: LoadedApk.makeApplicationInner > Instrumentation.newApplication > Application.attach

  death.kill: ProcessRecord.killLocked
  death.activity: WPC.handleAppDied > AR.handleAppDied
  death.cleanUpActivity: AR.cleanUp
  death.removeProcess: PL.killPackageProcessesLSP > .removeProcessLocked
  death.finishActivities: ATMS$LocalService.onForceStopPackage > Root.finishDisabledPackageActivities > Root$FinishDisabledPackageActivitiesHelper.process

  item.result: ActivityItem.execute > ResultItem.execute
  item.newIntent: ActivityItem.execute > NewIntentItem.execute
  item.top: ActivityItem.execute > TopItem.execute
  item.show: none
  item.start: ActivityItem.execute > StartItem.execute
  item.resume: ActivityItem.execute > ResumeItem.execute
  item.pause: ActivityItem.execute > PauseItem.execute
  item.stop: ActivityItem.execute > StopItem.execute
  item.destroy: ActivityItem.execute > DestroyItem.execute
  client.findApplication: LoadedApk.makeApplicationInner
  client.show: none
  after.resume: ResumeItem.postExecute > ActivityClient.activityResumed
  after.pause: PauseItem.postExecute > ActivityClient.activityPaused
  after.topLost: TopItem.postExecute > ActivityClient.activityTopResumedStateLost
  after.stopInfo: ActivityClient.activityStopped
  after.destroy: ActivityClient.activityDestroyed
  report.resumed: oneway Client.activityResumed > AR.activityResumedLocked
  report.paused: binder Client.activityPaused > AR.activityPaused
  report.stopped: oneway Client.activityStopped
  idle.reached: event main AT$Idler.queueIdle > ActivityClient.activityIdle

  splash.show: AR.showStartingWindow > .addStartingWindow
  splash.add: AR$AddStartingWindow.run
  splash.create: SplashData.createStartingSurface > Surfaces.createSplashScreenStartingSurface > Organizers.addStartingWindow
  splash.createSnapshot: SnapshotData.createStartingSurface > Surfaces.createTaskSnapshotSurface > Organizers.addStartingWindow
  splash.draw: oneway Organizer.addStartingWindow
  splash.remove: AR.removeStartingWindow > .removeStartingWindowAnimation > Surfaces$StartingSurface.remove > Organizers.removeStartingWindow
  splash.dismiss: oneway Organizer.removeStartingWindow
  window.addToDisplay: binder Session.addToDisplayAsUser > WMS.addWindow
  frame.report: ViewRoot.reportDrawFinished
  frame.finish: oneway Session.finishDrawing > WMS.finishDrawingWindow
  frame.complete: post main Runnable ViewRoot.createSyncIfNeeded
  transition.end: event android.anim AR.onAnimationFinished > Sup.scheduleProcessStoppingAndFinishingActivitiesIfNeeded
  metrics.drawn: Metrics.notifyWindowsDrawn > .done > .logAppTransitionFinished
  metrics.report: post android.fg Runnable Metrics.logAppTransitionFinished > .logAppDisplayed

  log.createTask: log wm_create_task [0,{task}]
  log.taskToFront: none
  log.taskOnTop: log wm_task_to_front [0,{task}]
  log.createActivity: log wm_create_activity [0,{token},{task},{component},{action},{type},{data},{flags}]
  log.newIntent: log wm_new_intent [0,{token},{task},{component},{action},{type},{data},{flags}]
  log.restart: log wm_restart_activity [0,{token},{task},{component}]
  log.resume: log wm_resume_activity [0,{token},{task},{component}]
  log.setResumed: log wm_set_resumed_activity [0,{component},{reason}]
  log.pause: log wm_pause_activity [0,{token},{component},userLeaving={userLeaving},{reason}]
  log.failedToPause: log wm_failed_to_pause [0,{token},{component},{reason}]
  log.addToStopping: log wm_add_to_stopping [0,{token},{component},{reason}]
  log.stop: log wm_stop_activity [0,{token},{component}]
  log.finish: log wm_finish_activity [0,{token},{task},{component},{reason}]
  log.destroy: log wm_destroy_activity [0,{token},{task},{component},{reason}]
  log.launchTime: log wm_activity_launch_time [0,{token},{component},<ms>]
  log.onCreate: log wm_on_create_called [{token},{class},{reason}]
  log.onStart: log wm_on_start_called [{token},{class},{reason}]
  log.onRestart: log wm_on_restart_called [{token},{class},{reason}]
  log.onResume: log wm_on_resume_called [{token},{class},{reason}]
  log.onTopGained: log wm_on_top_resumed_gained_called [{token},{class},{reason}]
  log.onTopLost: log wm_on_top_resumed_lost_called [{token},{class},{reason}]
  log.onPause: log wm_on_paused_called [{token},{class},{reason}]
  log.onStop: log wm_on_stop_called [{token},{class},{reason}]
  log.onDestroy: log wm_on_destroy_called [{token},{class},{reason}]

reasons:
  resumeTopActivityInnerLocked: resumeTopActivity
  finishCurrentActivityLocked: completeFinishing
  finish-imm:activityIdleInternalLocked: finish-imm:idle
  finish-imm:finishActivityLocked: finish-imm:finishIfPossible
