# Android 8.0: a Binder call and a message for each lifecycle request, and the fork under the lock.
api: 26
extends: 9

traits:
  throwsToMain: true
  deviceSpecificBootPhase: false
  asyncProcessStart: false
  refusalIsAnswered: true
  recentsInLauncher: false
  sharedAppStack: true
  transactions: false
  activityLogsCallbacks: false
  savesStateAfterStop: false
  uncoveringPauses: false
  trimsRecents: false
  tasksMatchOwnTypeOnly: true
  reuseAlwaysMovesToFront: true
  reuseUpdatesTaskOnHome: true
  resumeDefersUncovering: false
  policyAfterWindowManager: false
  staysForGpu: true
  flingerEndsAnimation: true
  contextStartNeedsNewTask: false
  recreateAsksServer: true
  firstCrashIsSilent: false
  relaunchesWhenUncovered: false
  sleepingIsBackground: false

classes:
  LoaderFactory: com.android.internal.os.PathClassLoaderFactory
  Loader: com.android.launcher3.LauncherModel$LoaderTask
  LockSettings: com.android.server.LockSettingsService

operations:
  zygote.openSocket: ZygoteServer.registerServerSocket
  zygote.forkServer: ZygoteInit.startSystemServer > Zygote.forkSystemServer
  child.server: ZygoteInit.startSystemServer > .handleSystemServerProcess
  child.findMain: RuntimeInit.applicationInit > .invokeStaticMain
  child.runMain: Zygote$MethodAndArgsCaller.run

  user.booted: UC.sendBootCompletedLocked > .finishUserBoot
  user.prepare: none
  user.tellServices: post ActivityManager SYSTEM_USER_UNLOCK_MSG AMS$MainHandler.handleMessage
  user.broadcast: UC$Injector.broadcastIntentLocked > AMS.broadcastIntentLocked
  broadcast.process: post ActivityManager BROADCAST_INTENT_MSG Broadcasts$BroadcastHandler.handleMessage > Broadcasts.processNextBroadcast > .deliverToRegisteredReceiverLocked > .performReceiveLocked
  broadcast.wake: post ActivityManager BROADCAST_INTENT_MSG Broadcasts$BroadcastHandler.handleMessage
  broadcast.next: Broadcasts.processNextBroadcast
  home.launch: Starter.startHomeActivityLocked
  home.fromKey: PWM.handleShortPressOnHome > .launchHomeFromHotKey
  home.fromPolicy: PWM.startDockOrHome > .startActivityAsUser > ContextImpl.startActivityAsUser > AMS.startActivityAsUser

  input.icon: post main PerformClick View$PerformClick.run > View.performClick
  input.button: post main PerformClick View$PerformClick.run > View.performClick >> onClick
  input.installer: event main View$PerformClick.run > View.performClick >> onClick
  input.notification: event main View$PerformClick.run > View.performClick >> onClick
  tap.launcher: Launcher.onClick > .onClickAppShortcut > .startAppShortcutOrInfoActivity > .startActivitySafely
  recents.open: binder AMS.startActivityFromRecents > Sup.startActivityFromRecentsInner
  recents.findTask: Sup.findTaskToMoveToFrontLocked
  recents.restart: AMS.startActivityInPackage
  recents.trim: none

  start.fromNotification: binder AMS.sendIntentSender > PendingRecord.sendWithResult > .sendInner > AMS.startActivityInPackage
  start.execute: none
  start.check: Starter.startActivityLocked > .startActivity
  start.obtain: none
  start.recycle: none

  place.deliver: none
  place.chooseStack: Starter.computeStackFocus

  state.set: none
  state.notify: none
  state.resumed: Stack.setResumedActivityLocked > AMS.setResumedActivityUncheckLocked
  resume.visibility: AMS.updateDisplayOverrideConfigurationLocked > .ensureConfigAndVisibilityAfterUpdate
  resume.askReady: none
  resume.tryOtherStack: none
  resume.configuration: none
  launch.visibility: AMS.updateDisplayOverrideConfigurationLocked > .ensureConfigAndVisibilityAfterUpdate
  visibility.uncover: AR.makeVisibleIfNeeded

  process.spawn: none
  process.started: none
  zygote.pick: none
  zygote.request: socket Connection.runOnce
  child.inherited: ZygoteServer.runSelectLoop > Connection.runOnce

  transaction.schedule: none
  transaction.accept: none
  transaction.prepare: none
  transaction.obtain: none
  transaction.addCallback: none
  transaction.setState: none
  send.launch: oneway AT$ApplicationThread.scheduleLaunchActivity
  send.result: oneway AT$ApplicationThread.scheduleSendResult
  send.newIntent: oneway AT$ApplicationThread.scheduleNewIntent
  send.topGained: none
  send.topLost: none
  send.show: oneway AT$ApplicationThread.scheduleWindowVisibility
  send.start: none
  send.resume: oneway AT$ApplicationThread.scheduleResumeActivity
  send.pause: oneway AT$ApplicationThread.schedulePauseActivity
  send.stop: oneway AT$ApplicationThread.scheduleStopActivity
  send.destroy: oneway AT$ApplicationThread.scheduleDestroyActivity
  send.relaunch: oneway AT$ApplicationThread.scheduleRelaunchActivity > AT.requestRelaunchActivity
  send.config: oneway AT$ApplicationThread.scheduleActivityConfigurationChanged
  receive.launch: post main LAUNCH_ACTIVITY AT$H.handleMessage
  receive.result: post main SEND_RESULT AT$H.handleMessage
  receive.newIntent: post main NEW_INTENT AT$H.handleMessage
  receive.top: none
  receive.show: post main SHOW_WINDOW AT$H.handleMessage
  receive.hide: post main HIDE_WINDOW AT$H.handleMessage
  receive.start: none
  receive.resume: post main RESUME_ACTIVITY AT$H.handleMessage
  receive.pause: post main PAUSE_ACTIVITY AT$H.handleMessage
  receive.finalPause: post main PAUSE_ACTIVITY_FINISHING AT$H.handleMessage
  receive.stop: post main STOP_ACTIVITY_HIDE AT$H.handleMessage
  receive.destroy: post main DESTROY_ACTIVITY AT$H.handleMessage
  receive.relaunch: post main RELAUNCH_ACTIVITY AT$H.handleMessage
  receive.config: post main ACTIVITY_CONFIGURATION_CHANGED AT$H.handleMessage
  executor.callbacks: none
  executor.finalState: none
  executor.fillGap: none
  item.launch: none
  item.result: none
  item.newIntent: none
  item.show: none
  item.resume: none
  item.pause: none
  item.stop: none
  item.destroy: none
  item.prepareLaunch: none
  item.relaunch: none
  item.config: none

  client.restart: none
  client.start: none
  client.callStop: none
  client.newRecordEarly: AT$ActivityClientRecord.<init>
  client.newRecord: none
  client.findPackage: AT.getPackageInfoNoCheck
  client.instantiate: none
  client.relaunch: AT.handleRelaunchActivity
  callback.onSaveInstanceState: AT.callCallActivityOnSaveInstanceState > Instrumentation.callActivityOnSaveInstanceState > Activity.performSaveInstanceState > App.onSaveInstanceState
  callback.onNewIntent: Instrumentation.callActivityOnNewIntent > App.onNewIntent
  callback.onNullBinding: none
  after.resume: none
  after.pause: none
  after.stop: none
  after.stopLater: post main StopInfo AT$StopInfo.run
  after.relaunch: none

  log.pause: log am_pause_activity [0,{token},{component}]
  log.onCreate: none
  log.onStart: none
  log.onRestart: none
  log.onDestroy: none
  log.onActivityResult: none
  frame.complete: none
  server.initPolicy: WMS.initPolicy
  notification.offload: event background PendingIntent.send
  init.selinux: selinux_initialize
  init.parse: Parser::ParseConfig
  init.reap: event main handle_signal > ServiceManager::ReapAnyOutstandingChildren > ServiceManager::ReapOneProcess > Service::Reap > Service::NotifyStateChange
  property.set: socket handle_property_set_fd > handle_property_set > property_set
  property.control: socket handle_property_set_fd > handle_property_set
  property.startService: handle_control_message
  flinger.startAnimation: post helper run StartBootAnimThread::threadLoop > property_set
  flinger.latch: SurfaceFlinger::handleMessageInvalidate > SurfaceFlinger::handlePageFlip > Layer::latchBuffer
  boot.setExit: none
  services.add: ServiceManager.addService > SMProxy.addService
  scan.commit: PMS.scanPackageLI > .scanPackageInternalLI > .scanPackageLI > .scanPackageDirtyLI > .commitPackageSettings
  lookup.miss: SMProxy.getService
  window.animate: post android.anim doFrame Animator.animate
  window.apply: WMS.closeSurfaceTransaction > SurfaceControl.closeTransaction
  vsync.signal: event EventThread EventThread::threadLoop > EventThread::Connection::postEvent
  render.queue: binder BufferQueueProducer::queueBuffer >> Layer::onFrameAvailable > SurfaceFlinger::signalLayerUpdate
  icons.start: LauncherModel.startLoader
  finish.yield: Stack.adjustFocusedActivityStackLocked
  starts.fromNotification: binder AMS.sendIntentSender > PendingRecord.sendWithResult > .sendInner > AMS.startActivitiesInPackage
  starts.each: Starter.startActivities
  rotate.sensor: post android.ui Runnable PWM$MyOrientationListener.run > PWM.updateRotation
  config.global: AMS.updateGlobalConfiguration
  config.ensure: AR.ensureActivityConfigurationLocked
  recreate.schedule: none
  recreate.request: binder AMS.requestActivityRelaunch
  recreate.receive: none
  recreate.execute: none
  keep.trim: AMS.trimApplications > .updateOomAdjLocked > Sup.scheduleDestroyAllActivities
  sleep.off: event PowerManagerService PWM.screenTurnedOff > .updateScreenOffSleepToken > AMS$LocalService.acquireSleepToken
  sleep.on: event PowerManagerService PWM.screenTurningOn > .updateScreenOffSleepToken > AMS$SleepTokenImpl.release
  sleep.begin: Sup.goingToSleepLocked > .checkReadyForSleepLocked > Stack.checkReadyForSleepLocked
  sleep.end: Sup.comeOutOfSleepIfNeededLocked
  sleep.again: call >> Stack.checkReadyForSleepLocked
  crash.finishTop: Sup.finishTopRunningActivityLocked > Stack.finishTopRunningActivityLocked
  switches.due: post ActivityManager DO_PENDING_ACTIVITY_LAUNCHES_MSG AMS$MainHandler.handleMessage
  switches.launchPending: Starter.doPendingActivityLaunchesLocked > .startActivity
  provider.whenUnlocking: AMS.installEncryptionUnawareProviders
  provider.whenUnlocked: none

reasons:
  clear-task-all: clear-task-index
  remove-task: clear-task-index
  finish-imm:activityIdleInternalLocked: finish-imm
  finish-imm:finishActivityLocked: finish-imm
  finish-imm:completePausedLocked: finish-imm
  finish-imm:activityPausedLocked: finish-imm
  STOP_ACTIVITY_ITEM: handleStopActivity
