# Android 16: Back goes through a callback.
api: 36
extends: 15

traits:
  reuseUpdatesLaunchSource: true
  snapshotRuleIsWider: true
  backByCallback: true

classes:
  ShellCommand: android.os.ShellCommand
  Broadcasts: com.android.server.am.BroadcastQueueImpl
  Broadcaster: com.android.server.am.BroadcastController
  DisplayPolicy: com.android.server.wm.DisplayPolicy

operations:
  user.broadcast: UC$Injector.broadcastIntent > AMS.broadcastIntentLocked > Broadcaster.broadcastIntentLocked
  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > .interceptSystemKeysAndShortcuts > .interceptSystemKeysAndShortcutsNew > .handleHomeShortcuts > PWM$DisplayHomeButtonHandler.handleHomeButton
  input.back: ViewRoot$NativePreImeInputStage.onProcess > .doOnBackKeyEvent
  input.receive: event main MessageQueue.next > .nextLegacy > .nativePollOnce >> NativeInputEventReceiver::handleEvent > NativeInputEventReceiver::consumeEvents > InputReceiver.dispatchInputEvent > ViewRoot$WindowInputEventReceiver.onInputEvent
  input.deliver: ViewRoot.processRawInputEvent > .enqueueInputEvent > .doProcessInputEvents > .deliverInputEvent > ViewRoot$InputStage.deliver
  input.backAsKey: call >> ViewRoot$ViewPostImeInputStage.onProcess > .processKeyEvent > Decor.dispatchKeyEvent > Activity.dispatchKeyEvent > KeyEvent.dispatch > Activity.onKeyUp
  back.pressed: call >> Activity.onBackInvoked
  back.pressedByKey: Activity.onBackPressed > .onBackInvoked

  launch.try: Sup.tryRealStartActivityInner
  transaction.openLaunch: Lifecycle.scheduleTransactionItems
  transaction.obtain: Lifecycle.getOrCreatePendingTransaction > Transaction.<init>
  transaction.gatherRelaunch: Lifecycle.scheduleTransactionItems
  death.forceStop: AMS.forceStopPackageLocked > .forceStopPackageInternalLocked
  zygote.viaAppZygote: AppZygote.startProcess
  appZygote.start: AppZygote.startProcess > .getProcess > .connectToZygoteIfNeededLocked > ZygoteProcess.startChildZygote > .startViaZygote
  lookup.miss: ServiceManager.rawGetService > SMProxy.getService2 > .checkService2
  window.animate: post android.anim doFrame Animator.animate
  window.apply: SurfaceControl$Transaction.apply
  frame.createSurface: WMS.createSurfaceControl > WindowAnimator.createSurfaceLocked
  sleep.off: event PowerManagerService PWM.screenTurnedOff > DisplayPolicy.screenTurnedOff > ATMS$SleepTokenAcquirer.acquire
  sleep.on: event PowerManagerService PWM.screenTurningOn > DisplayPolicy.screenTurningOn > ATMS$SleepTokenAcquirer.release > Root.removeSleepToken
  keep.trim: AMS$LocalService.trimApplications > AMS.trimApplications > .trimApplicationsLocked > .updateOomAdjLocked >> ATMS$LocalService.scheduleDestroyAllActivities
  broadcast.request: binder AMS.broadcastIntentWithFeature > Broadcaster.broadcastIntentWithFeature > .broadcastIntentLocked
  broadcast.fromShell: binder AMS.onShellCommand > ShellCommand.exec >> Shell.onCommand > .runSendBroadcast > AMS.broadcastIntentWithFeature > Broadcaster.broadcastIntentWithFeature > .broadcastIntentLocked
  broadcast.admit: Broadcaster.broadcastIntentLockedTraced
  broadcast.collect: Broadcaster.collectReceiverComponents
  receiver.finished: oneway AMS.finishReceiver > Broadcaster.finishReceiver
