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
  input.back: ViewRoot$NativePreImeInputStage.onProcess > .doOnBackKeyEvent
  input.receive: event main MessageQueue.next > .nextLegacy > .nativePollOnce >> NativeInputEventReceiver::handleEvent > NativeInputEventReceiver::consumeEvents > InputReceiver.dispatchInputEvent > ViewRoot$WindowInputEventReceiver.onInputEvent
  input.deliver: ViewRoot.processRawInputEvent > .enqueueInputEvent > .doProcessInputEvents > .deliverInputEvent > ViewRoot$InputStage.deliver
  back.pressed: call >> Activity.onBackInvoked

  launch.try: Sup.tryRealStartActivityInner
  transaction.openLaunch: Lifecycle.scheduleTransactionItems
  transaction.obtain: Lifecycle.getOrCreatePendingTransaction > Transaction.<init>
  death.forceStop: AMS.forceStopPackageLocked > .forceStopPackageInternalLocked
  zygote.viaAppZygote: AppZygote.startProcess
  appZygote.start: AppZygote.startProcess > .getProcess > .connectToZygoteIfNeededLocked > ZygoteProcess.startChildZygote > .startViaZygote
  lookup.miss: ServiceManager.rawGetService > SMProxy.getService2 > .checkService2
  window.animate: post android.anim doFrame Animator.animate
  window.apply: SurfaceControl$Transaction.apply
  frame.createSurface: WMS.createSurfaceControl > WindowAnimator.createSurfaceLocked
