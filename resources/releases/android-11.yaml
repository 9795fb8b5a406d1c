# Android 11: a stack is a task, the fork overlaps the pause, and log tags begin with wm_.
api: 30
extends: 10

traits:
  uncoveredCountsAsPaused: false
  launchTimeNeedsProcessSwitch: false
  forksDuringPause: true
  hostingTypeNamesTop: true
  usapOnlyForActivities: true
  recyclesTask: true
  affinityPerUid: true
  sameIntentIgnoresPackage: true
  resetSeesAllTasks: true
  pausesImmediately: true
  hasStartedState: true
  stopsWithoutIdle: true
  finishResumesFirst: true
  restartAwaitsDeath: true
  removesHiddenTasks: true
  clearsTaskTopFirst: true
  stopsStraightFromStart: true
  killNamesCause: true
  resetTakesAllAbove: true
  hiddenFinishAwaitsResume: true
  opensTaskWithoutHop: true
  sleepsByMessage: false
  chainStaysInApp: true
  crashDialogIsThrottled: true
  forceStopGoesDown: true

containers:
  root: RootWindowContainer
  display: DisplayContent
  area: TaskDisplayArea
  task: ActivityStack

classes:
  Parsing: android.content.pm.parsing.ParsingPackageUtils
  Anr: com.android.server.am.AnrHelper
  Parser: com.android.server.pm.parsing.PackageParser2
  Display: com.android.server.wm.TaskDisplayArea
  Token: com.android.server.wm.ActivityRecord
  Root: com.android.server.wm.RootWindowContainer
  Task: com.android.server.wm.Task
  StartItem: android.app.servertransaction.StartActivityItem
  VisibleHelper: com.android.server.wm.EnsureActivitiesVisibleHelper
  ResetHelper: com.android.server.wm.ResetTargetTaskHelper
  Quickstep: com.android.launcher3.uioverrides.QuickstepLauncher

operations:
  user.tellServices: post ActivityManager USER_UNLOCK_MSG UC.handleMessage
  user.tellUnlocked: post ActivityManager USER_UNLOCKED_MSG UC.handleMessage
  home.atBoot: ATMS$LocalService.startHomeOnAllDisplays > Root.startHomeOnAllDisplays > .startHomeOnDisplay
  home.start: Root.startHomeOnTaskDisplayArea
  home.check: Root.canStartHomeOnDisplayArea
  home.changed: post android.display REPORT_HOME_CHANGED_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .handleMessageInner > Root.startHomeOnEmptyDisplays
  home.raise: Display.getOrCreateRootHomeTask
  home.mayPlace: Root.shouldPlaceSecondaryHomeOnDisplayArea
  home.fromPolicy: ATMS$LocalService.startHomeOnDisplay > Root.startHomeOnDisplay

  input.credential: event AsyncTask LockChecker.checkCredential
  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > PWM$DisplayHomeButtonHandler.handleHomeButton
  tap.launcher: ItemClick.onClick > .onClickAppShortcut > .startAppShortcutOrInfoActivity > Quickstep.startActivitySafely > Launcher.startActivitySafely > LauncherBase.startActivitySafely
  back.requestFinish: oneway Activity$RequestFinishCallback.requestFinish
  back.finishLater: post main Runnable Activity$RequestFinishCallback.requestFinish
  recents.remove: binder ATMS.removeTask > Sup.removeTaskById > .removeTask
  recents.clearTask: Task.performClearTask
  recents.trim: Recents.add > .trimInactiveRecentTasks > .notifyTaskRemoved > Sup.onRecentTaskRemoved > .removeTaskById > .removeTask
  recents.removeHidden: Recents.add > .removeUnreachableHiddenTasks > Sup.removeTask

  start.fromShell: binder AMS.onShellCommand >> Shell.onCommand > .runStartActivity > AMS.startActivityAsUserWithFeature > ATMS.startActivityAsUser
  start.unresolved: none
  start.resolve: Starter$Request.resolveActivity > Sup.resolveIntent > PMS$PackageManagerInternalImpl.resolveIntent
  start.check: Starter.executeRequest
  start.clearOwnIdentity: Binder.clearCallingIdentity

  place.begin: Starter.startActivityUnchecked > .startActivityInner
  task.search: Starter.getReusableTask
  task.bringToFront: Stack.moveTaskToFront
  place.recycle: Starter.recycleTask
  place.bringForward: Starter.setTargetStackIfNeeded
  place.applyFlags: Starter.complyActivityFlags
  place.clearTopOfSource: none
  place.finishAbove: call >> Task.finishActivityAbove
  place.clearTask: Task.performClearTaskLocked > .performClearTask
  place.checkTop: Starter.deliverToCurrentTopIfNeeded
  place.inNewTask: Starter.setNewTask
  place.chooseStack: Starter.getLaunchStack > Root.getLaunchStack > Display.getOrCreateStack
  place.createTask: Stack.reuseOrCreateTask
  place.inSourceTask: none
  place.inGivenTask: none
  reset.begin: Stack.resetTaskIfNeeded > ResetHelper.process
  reset.finish: call >> ResetHelper.processActivity > .finishActivities
  reset.moveOut: ResetHelper.processPendingReparentActivities
  reset.moveIn: call >> ResetHelper.processActivity > .processResultActivities
  reset.replace: call >> ResetHelper.processActivity

  state.notify: Task.onActivityStateChanged
  top.update: Task.setResumedActivity > Sup.updateTopResumedActivityIfNeeded
  top.timeout: post android.display TOP_RESUMED_STATE_LOSS_TIMEOUT_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .handleMessageInner
  resume.retry: post android.display RESUME_TOP_ACTIVITY_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .handleMessageInner
  resume.findTop: Task.topRunningActivity
  pause.timeout: post android.display mPauseTimeoutRunnable AR.schedulePauseTimeout >> .activityPaused
  launch.specific: Sup.startSpecificActivity
  launch.onAttach: ATMS$LocalService.attachApplication > Root.attachApplication >> .startActivityForAttachedApplicationIfNeeded
  visibility.update: Root.ensureActivitiesVisible > DisplayContent.ensureActivitiesVisible > Stack.ensureActivitiesVisible > VisibleHelper.process > .setActivityVisibilityState
  visibility.restart: VisibleHelper.makeVisibleAndRestartIfNeeded
  visibility.uncover: AR.makeVisibleIfNeeded > .makeActiveIfNeeded
  visibility.cover: AR.makeInvisible
  result.send: AR.sendResult
  idle.timeout: post android.display IDLE_TIMEOUT_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .handleMessageInner > .activityIdleFromMessage
  idle.now: post android.display IDLE_NOW_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .handleMessageInner > .activityIdleFromMessage
  idle.handle: Sup.activityIdleInternal
  stop.enlist: AR.addToStopping
  stop.withoutIdle: post android.display PROCESS_STOPPING_AND_FINISHING_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .handleMessageInner
  stop.workOff: Sup.processStoppingAndFinishingActivities
  stop.start: AR.stopIfPossible
  stop.noted: AR.activityStopped
  finish.request: none
  finish.start: AR.finishIfPossible
  finish.results: AR.finishActivityResults
  finish.complete: AR.completeFinishing
  finish.wait: AR.addToFinishingAndWaitForIdle
  finish.yield: Task.adjustFocusToNextFocusableTask
  destroy.afterStopping: AR.destroyIfPossible
  destroy.ifPossible: AR.destroyIfPossible
  destroy.start: AR.destroyImmediately
  destroy.noted: AR.destroyed
  destroy.removeRecord: AR.removeFromHistory

  process.ask: ATMS.startProcessAsync
  process.spawn: post ActivityManager:procStart Runnable PL.startProcessLocked > .handleProcessStart
  death.activity: Root.handleAppDied > Stack.handleAppDied > Stack$RemoveHistoryRecordsForApp.process >> .processActivity
  death.cleanUpActivity: AR.cleanUp
  death.finishActivities: ATMS$LocalService.onForceStopPackage > Root.finishDisabledPackageActivities > Root$FinishDisabledPackageActivitiesHelper.process >> .processActivity

  item.show: none
  item.start: StartItem.execute
  client.show: none
  report.paused: binder Client.activityPaused > AR.activityPaused
  report.slept: none

  splash.show: AR.showStartingWindow > .addStartingWindow
  splash.add: post android.anim AddStartingWindow AR$AddStartingWindow.run
  splash.create: SplashData.createStartingSurface > PWM.addSplashScreen
  splash.createSnapshot: SnapshotData.createStartingSurface
  window.addToDisplay: binder Session.addToDisplayAsUser > WMS.addWindow
  transition.end: event android.anim AR.onAnimationFinished
  metrics.drawn: Metrics.notifyWindowsDrawn > .done > .logAppTransitionFinished
  metrics.report: post android.bg Runnable Metrics.logAppTransitionFinished > .logAppDisplayed

  log.createTask: log wm_create_task [0,{task}]
  log.taskToFront: log wm_task_to_front [0,{task}]
  log.createActivity: log wm_create_activity [0,{token},{task},{component},{action},{type},{data},{flags}]
  log.newIntent: log wm_new_intent [0,{token},{task},{component},{action},{type},{data},{flags}]
  log.restart: log wm_restart_activity [0,{token},{task},{component}]
  log.resume: log wm_resume_activity [0,{token},{task},{component}]
  log.setResumed: log wm_set_resumed_activity [0,{component},{reason}]
  log.pause: log wm_pause_activity [0,{token},{component},userLeaving={userLeaving}]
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
  log.onActivityResult: log wm_on_activity_result_called [{token},{class},{reason}]
  log.relaunchResume: log wm_relaunch_resume_activity [0,{token},{task},{component}]
  log.relaunch: log wm_relaunch_activity [0,{token},{task},{component}]
  init.properties: PropertyInit
  property.set: socket@PropertyService handle_property_set_fd > HandlePropertySet > PropertySet
  property.control: socket@PropertyService handle_property_set_fd > HandlePropertySet > SendControlMessage > QueueControlMessage
  property.startService: post main ctl.start HandleControlMessages > HandleControlMessage >> DoControlStart
  manager.open: ProcessState::initWithDriver
  manager.becomeManager: ProcessState::becomeContextManager
  manager.loop: Looper::pollAll
  manager.add: binder@main ServiceManager::addService
  manager.find: binder@main ServiceManager::checkService > ServiceManager::tryGetService
  flinger.frame: post main INVALIDATE SurfaceFlinger::onMessageReceived > SurfaceFlinger::onMessageInvalidate
  flinger.compose: post main REFRESH SurfaceFlinger::onMessageReceived > SurfaceFlinger::onMessageRefresh > CompositionEngine::present > Output::present
  flinger.present: Output::postFramebuffer > Display::presentAndGetFrameFences > HWComposer::presentAndGetReleaseFences
  boot.checkWindows: DisplayContent.shouldWaitForSystemDecorWindowsOnBoot
  scan.manifest: Parsing.parsePackage > .parseClusterPackage > .parseBaseApk > .parseBaseApkTags > .parseBaseApplication
  scan.commit: PMS.addForInitLI > .commitReconciledScanResultLocked > .commitPackageSettings
  hop.manager: IPCThreadState::handlePolledCommands >> BBinder::transact
  icons.start: LauncherModel.addCallbacksAndLoad > .startLoader > .startLoaderForResults
  icons.ask: LauncherApps.getActivityList
  rotate.decide: DisplayContent.updateRotationUnchecked > Rotation.updateRotationUnchecked > .startRemoteRotation
  rotate.send: post android.display PooledLambda Rotation.continueRotation
  rotate.apply: DisplayContent.sendNewConfiguration
  config.update: DisplayContent.updateDisplayOverrideConfigurationLocked
  keep.trim: AMS$LocalService.trimApplications > AMS.trimApplications > .trimApplicationsLocked > .updateOomAdjLocked > Oom.updateOomAdjLocked >> ATMS$LocalService.scheduleDestroyAllActivities
  keep.destroy: post android.display mDestroyAllActivitiesRunnable Root.scheduleDestroyAllActivities >> .destroyActivity
  sleep.tell: none
  sleep.beneath: none
  send.sleeping: none
  receive.sleeping: none
  crash.dropAll: ATMS$LocalService.onHandleAppCrash > Root.handleAppCrash
  anr.noFocus: event InputDispatcher InputCallback.notifyANR > .notifyANRInner > AR.keyDispatchingTimedOut
  anr.enqueue: Anr.appNotResponding
  anr.handle: event AnrConsumer Anr$AnrConsumerThread.run > Anr$AnrRecord.appNotResponding > ProcessRecord.appNotResponding
  anr.unanswered: event InputDispatcher InputCallback.notifyANR > .notifyANRInner > AR.keyDispatchingTimedOut
  anr.handleBroadcast: event AnrConsumer Anr$AnrConsumerThread.run > Anr$AnrRecord.appNotResponding > ProcessRecord.appNotResponding
  broadcast.request: binder AMS.broadcastIntentWithFeature > .broadcastIntentLocked
  broadcast.fromShell: binder AMS.onShellCommand >> Shell.onCommand > .runSendBroadcast > AMS.broadcastIntentWithFeature > .broadcastIntentLocked
  provider.remove: oneway AMS.removeContentProvider
  background.abort: Starter.isAllowedToStart > .handleBackgroundActivityAbort
  switches.launchPending: Controller.doPendingActivityLaunches > Starter.startResolvedActivity

reasons:
  finishCurrentActivityLocked: completeFinishing
  finish-imm:activityIdleInternalLocked: finish-imm:idle
  finish-imm:finishActivityLocked: finish-imm:finishIfPossible
  next-top-activity: pre-top-activity
  handleAppCrashedLocked: handleAppCrashed
