# Android 16: Back goes through a callback.
api: 36
extends: 15

traits:
  reuseUpdatesLaunchSource: true
  snapshotRuleIsWider: true

classes:
  Broadcasts: com.android.server.am.BroadcastQueueImpl
  Broadcaster: com.android.server.am.BroadcastController

operations:
  user.broadcast: UC$Injector.broadcastIntent > AMS.broadcastIntentLocked > Broadcaster.broadcastIntentLocked
  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > .interceptSystemKeysAndShortcuts > .interceptSystemKeysAndShortcutsNew > .handleHomeShortcuts > PWM$DisplayHomeButtonHandler.handleHomeButton
  input.back: event main ViewRoot$NativePreImeInputStage.onProcess > .doOnBackKeyEvent
  back.pressed: call >> Activity.onBackInvoked

  launch.try: Sup.tryRealStartActivityInner
  transaction.scheduleLaunch: Lifecycle.scheduleTransactionItems > .onClientTransactionItemScheduled > .scheduleTransaction > Transaction.schedule
  death.forceStop: AMS.forceStopPackageLocked > .forceStopPackageInternalLocked
  zygote.viaAppZygote: AppZygote.startProcess
  appZygote.start: AppZygote.startProcess > .getProcess > .connectToZygoteIfNeededLocked > ZygoteProcess.startChildZygote > .startViaZygote
