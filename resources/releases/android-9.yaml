# Android 9: ActivityManagerService still holds the activities itself.
api: 28
extends: 10

traits:
  socketBeforePreload: true
  usapPool: false
  appZygote: false
  secondaryHome: false
  homeKeyStartsHome: false
  backAsksOnRoot: false
  previousIsTopSkipsCaller: false
  topResumed: false
  newIntentPausesInPlace: true
  uncoveredCountsAsPaused: false
  uncoveringPauses: true
  launchTimeNeedsProcessSwitch: false
  reuseUpdatesTaskOnHome: false
  isolatedNameHasClass: false
  timesFromRequest: false
  logHidesNfcAndRtsp: false
  drawsOnNewSurface: false
  watchdogStartsFirst: false
  managerStartsAtInit: false
  launchAsksForDisplay: false
  retainsProviders: false
  forceStopDropsActivities: false
  providerWaitIsLimited: false
  checksBackgroundStarts: false
  resolvesAllFirst: false

containers:
  root: ActivityStackSupervisor

classes:
  IconCache: com.android.launcher3.IconCache
  AR: com.android.server.am.ActivityRecord
  Display: com.android.server.am.ActivityDisplay
  Stack: com.android.server.am.ActivityStack
  Sup: com.android.server.am.ActivityStackSupervisor
  Controller: com.android.server.am.ActivityStartController
  Starter: com.android.server.am.ActivityStarter
  ATMS: com.android.server.am.ActivityManagerService
  Client: com.android.server.am.ActivityManagerService
  PL: com.android.server.am.ActivityManagerService
  Lifecycle: com.android.server.am.ClientLifecycleManager
  Recents: com.android.server.am.RecentTasks
  Task: com.android.server.am.TaskRecord
  TokenController: com.android.server.wm.AppWindowContainerController
  InputCallback: com.android.server.wm.InputMonitor

operations:
  zygote.openSocket: ZygoteServer.registerServerSocketFromEnv
  server.startTaskManager: none
  server.startActivityManager: SSM.startService

  boot.check: Sup.checkFinishBootingLocked > AMS.postFinishBooting
  boot.finishLater: post ActivityManager FINISH_BOOTING_MSG AMS$MainHandler.handleMessage
  boot.factoryError: post android.ui SHOW_FACTORY_ERROR_UI_MSG AMS$UiHandler.handleMessage
  boot.ensureCompleted: AMS.ensureBootCompleted
  boot.enableScreen: AMS.enableScreenAfterBoot
  user.announce: none

  home.atBoot: none
  home.findFactoryTest: AppPM.resolveActivity > .resolveActivityAsUser > PMS.resolveIntent
  home.start: AMS.startHomeActivityLocked
  home.resolve: AMS.resolveActivityInfo > PMS.resolveIntent
  home.resolveSecondary: none
  home.check: none
  home.pressed: none
  home.noteProcess: none
  home.changed: none
  home.lookUp: AMS.resolveActivityInfo > PMS.getActivityInfo
  home.raise: Sup.moveHomeStackTaskToTop > Stack.moveHomeStackTaskToTop
  home.mayPlace: none
  home.fromPolicy: PWM.startActivityAsUser > ContextImpl.startActivityAsUser > AMS.startActivityAsUser

  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching
  back.request: none
  back.requestFinish: none
  back.finishLater: none
  recents.kill: none

  start.fromShell: binder AMS.onShellCommand >> Shell.onCommand > .runStartActivity > AMS.startActivityAsUser
  start.fromNotification: binder AMS.sendIntentSender > PendingRecord.sendWithResult > .sendInner > Controller.startActivityInPackage
  task.find: Sup.findTaskLocked
  task.findInstance: Sup.findActivityLocked
  place.chooseStack: Starter.computeStackFocus > .getLaunchStack > Sup.getLaunchStack > Display.getOrCreateStack
  task.focusTop: Sup.moveFocusableActivityStackToFrontLocked

  top.update: none
  top.reconsider: none
  top.grant: none
  top.tell: none
  top.released: none
  top.timeout: none
  resume.fromOutside: none
  resume.focused: Sup.resumeFocusedStackTopActivityLocked
  resume.retry: post ActivityManager RESUME_TOP_ACTIVITY_MSG Sup$ActivityStackSupervisorHandler.handleMessage
  resume.home: Sup.resumeHomeStackTask
  resume.visibility: Sup.ensureVisibilityAndConfig
  resume.elsewhere: Stack.resumeTopActivityInNextFocusableStack
  resume.tryOtherStack: Stack.adjustFocusToNextFocusableStack
  resume.raiseHome: Stack.moveHomeStackTaskToTop
  resume.findHome: Sup.getHomeActivity
  resume.configuration: Sup.ensureVisibilityAndConfig
  pause.backStacks: Sup.pauseBackStacks
  pause.timeout: post ActivityManager PAUSE_TIMEOUT_MSG Stack$ActivityStackHandler.handleMessage > Stack.activityPausedLocked
  pause.allComplete: Sup.allPausedActivitiesComplete
  launch.onAttach: Sup.attachApplicationLocked
  launch.visibility: Sup.ensureVisibilityAndConfig
  launch.giveUpProcess: none
  visibility.update: Sup.ensureActivitiesVisibleLocked > Stack.ensureActivitiesVisibleLocked
  idle.timeout: post ActivityManager IDLE_TIMEOUT_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .activityIdleInternal
  idle.now: post ActivityManager IDLE_NOW_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .activityIdleInternal

  process.request: none
  process.start: AMS.startProcessLocked
  process.hosting: none
  zygote.attempt: none
  zygote.connect: ZygoteProcess.openZygoteSocketIfNeeded
  fork.appZygote: none
  fork.fromAppZygote: none
  fork.fromWebView: WebViewZygoteInit.main
  appZygote.start: none
  appZygote.main: none
  appZygote.find: none
  webView.waiting: WebViewZygoteInit.main > ZygoteServer.runSelectLoop
  usap.waiting: none
  usap.attempt: none
  usap.request: none
  usap.specialize: none
  usap.dropPrivileges: none
  usap.inherited: none

  death.activities: none
  death.activity: Sup.handleAppDiedLocked > Stack.handleAppDiedLocked > .removeHistoryRecordsForAppLocked
  death.finishActivities: Sup.finishDisabledPackageActivitiesLocked > Stack.finishDisabledPackageActivitiesLocked

  item.top: none
  client.newIntent: AT.handleNewIntent > .performNewIntents
  client.top: none
  client.reportTop: none
  after.topLost: none
  report.topLost: none
  report.stopped: oneway Client.activityStopped

  splash.show: AR.showStartingWindow > TokenController.addStartingWindow
  splash.schedule: TokenController.scheduleAddStartingWindow
  splash.add: post android.anim AddStartingWindow TokenController.scheduleAddStartingWindow
  splash.remove: TokenController.removeStartingWindow
  window.drawn: post android.display NOTIFY_WINDOWS_DRAWN TokenController$H.handleMessage > AR.onWindowsDrawn
  transition.end: post android.display Runnable AR.onWindowsVisible
  metrics.drawn: AR.reportLaunchTimeLocked
  metrics.report: none

  log.procStart: log am_proc_start [0,{pid},{uid},{name},{type},{host}]
  log.addToStopping: none
  log.launchTime: log am_activity_launch_time [0,{token},{component},<ms>,<ms>]
  frame.complete: event RenderThread ViewRoot.performDraw
  frame.again: ViewRoot.scheduleTraversals
  frame.sync: Renderer.nSyncAndDrawFrame >> RenderProxy::syncAndDrawFrame > DrawFrameTask::drawFrame > DrawFrameTask::postAndWait
  init.firstStage: DoFirstStageMount
  init.selinux: SelinuxInitialize
  init.secondStage: none
  init.propertyService: start_property_service
  init.reap: event main handle_signal > ReapAnyOutstandingChildren > ReapOneProcess > Service::Reap > Service::NotifyStateChange
  services.makeTaskManager: none
  services.startTaskManager: none
  scan.commit: PMS.scanPackageChildLI > .addForInitLI > .scanPackageNewLI > .commitScanResultsLocked > .commitPackageSettings
  lookup.task: none
  lookup.taskCreate: none
  lookup.taskWrap: none
  app.openCode: Loaders.getClassLoader > LoaderFactory.createClassLoader
  vsync.request: oneway EventThread::Connection::requestNextVsync > EventThread::requestNextVsync
  vsync.signal: event EventThread EventThread::threadMain > EventThread::Connection::postEvent
  render.queue: binder BufferQueueProducer::queueBuffer >> BufferLayer::onFrameAvailable > SurfaceFlinger::signalLayerUpdate
  starts.fromNotification: binder AMS.sendIntentSender > PendingRecord.sendWithResult > .sendInner > Controller.startActivitiesInPackage
  rotate.sensor: post android.ui UpdateRunnable PWM$MyOrientationListener$UpdateRunnable.run > PWM.updateRotation
  rotate.send: none
  keep.trim: AMS.trimApplications > .trimApplicationsLocked > .updateOomAdjLocked > Sup.scheduleDestroyAllActivities
  keep.destroy: post ActivityManager DESTROY_ACTIVITIES_MSG Stack$ActivityStackHandler.handleMessage > Stack.destroyActivitiesLocked
  sleep.off: event PowerManagerService PWM.screenTurnedOff > .updateScreenOffSleepToken > AMS$LocalService.acquireSleepToken > AMS.acquireSleepToken
  sleep.on: event PowerManagerService PWM.screenTurningOn > .updateScreenOffSleepToken >> Sup.removeSleepTokenLocked
  sleep.begin: Sup.goingToSleepLocked > .checkReadyForSleepLocked > .putStacksToSleepLocked > Stack.goToSleepIfPossible
  sleep.end: Sup.applySleepTokensLocked
  crash.finishTop: Sup.finishTopCrashedActivitiesLocked > Stack.finishTopCrashedActivityLocked
  crash.dropAll: Sup.handleAppCrashLocked > Stack.handleAppCrashLocked > .finishCurrentActivityLocked
  anr.noFocus: event InputDispatcher InputCallback.notifyANR > TokenController.keyDispatchingTimedOut > AR.keyDispatchingTimedOut
  anr.input: AMS.inputDispatchingTimedOut
  anr.handle: post ActivityManager Runnable AMS.inputDispatchingTimedOut > AppErrors.appNotResponding
  anr.unanswered: event InputDispatcher InputCallback.notifyANR > TokenController.keyDispatchingTimedOut > AR.keyDispatchingTimedOut
  anr.handleBroadcast: post ActivityManager AppNotResponding Broadcasts$AppNotResponding.run > AppErrors.appNotResponding
  bind.request: binder AMS.bindService
  uid.idle: post ActivityManager IDLE_UIDS_MSG AMS$MainHandler.handleMessage > AMS.idleUids > .doStopUidLocked
  background.check: none
  background.abort: none
  switches.due: post ActivityManager DO_PENDING_ACTIVITY_LAUNCHES_MSG Controller$StartHandler.handleMessage
  switches.stop: AMS.stopAppSwitches
