# Android 15: transactions are batched, and a launch waits for Application.onCreate.
api: 35
extends: 14

traits:
  singleInstanceAffinityApart: false
  affinityPerInstance: false
  batchesTransactions: true
  waitsForFinishAttach: true
  bindTimeout: true
  remembersStartingActivities: true
  finishWaitsForTransition: true
  launchMarksResumedItself: true
  keepsHiddenTasks: true
  idleLeavesVisibility: true
  recreatePausesStarted: true
  resumesAfterRelaunch: true
  rotationVisitsActivities: true

classes:
  Resources: android.content.res.Resources
  Parser: com.android.internal.pm.parsing.PackageParser2
  Parsing: com.android.internal.pm.pkg.parsing.ParsingPackageUtils
  Safer: com.android.server.pm.SaferIntentUtils

operations:
  zygote.preloadResources: Resources.preloadResources
  home.noteProcess: Sup.updateHomeProcessIfNeeded > .updateHomeProcess > .scheduleStartHome
  home.resolve: Root.resolveHomeActivity > Sup.resolveIntent > PMInternal.resolveIntent
  package.enforceFilters: none
  package.dropUnexported: Safer.filterNonExportedComponents

  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > .interceptSystemKeysAndShortcuts > .handleHomeShortcuts > PWM$DisplayHomeButtonHandler.handleHomeButton
  input.send: InputDispatcher::dispatchEventLocked > InputDispatcher::prepareDispatchCycleLocked > InputDispatcher::enqueueDispatchEntryAndStartDispatchCycleLocked > InputDispatcher::startDispatchCycleLocked
  start.resolve: Starter$Request.resolveActivity > Sup.resolveIntent > PMInternal.resolveIntent
  place.begin: Starter.startActivityInner
  task.search: Starter.resolveReusableTask
  place.defer: Starter.startActivityUnchecked

  launch.onAttach: ATMS$LocalService.attachApplication > Root.attachApplication
  launch.markResumed: AR.setState
  attach.bindTimeout: post ActivityManager BIND_APPLICATION_TIMEOUT_SOFT_MSG AMS$MainHandler.handleMessage > AMS.handleBindApplicationTimeoutSoft > .handleBindApplicationTimeoutHard > Anr.appNotResponding
  death.anr: event AnrConsumer Anr$AnrConsumerThread.run > Anr$AnrRecord.appNotResponding > ErrorState.appNotResponding
  death.startingActivities: PL.removeProcessNameLocked > PL$MyProcessMap.remove > ATMS$LocalService.onProcessRemoved
  death.refill: Root.ensureVisibilityOnVisibleActivityDiedOrCrashed

  transaction.schedule: Lifecycle.scheduleTransactionItem > .onClientTransactionItemScheduled > .scheduleTransaction > Transaction.schedule
  transaction.scheduleLaunch: Lifecycle.onClientTransactionItemScheduled > .scheduleTransaction > Transaction.schedule
  transaction.gather: Lifecycle.scheduleTransactionItem
  transaction.flush: ATMS.continueWindowLayout > Placer.continueLayout > .performSurfacePlacement >> Root.performSurfacePlacementNoTrace > Lifecycle.dispatchPendingTransactions > .scheduleTransaction > Transaction.schedule
  transaction.openLaunch: Lifecycle.scheduleTransactionAndLifecycleItems
  transaction.obtain: Lifecycle.getOrCreatePendingTransaction > Transaction.obtain
  transaction.addCallback: Transaction.addTransactionItem > .addCallback
  transaction.setState: Transaction.addTransactionItem > .setLifecycleStateRequest
  transaction.gatherRelaunch: Lifecycle.scheduleTransactionAndLifecycleItems
  receive.launch: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.result: *receive
  receive.newIntent: *receive
  receive.top: *receive
  receive.show: *receive
  receive.hide: *receive
  receive.start: *receive
  receive.resume: *receive
  receive.pause: *receive
  receive.finalPause: *receive
  receive.stop: *receive
  receive.destroy: *receive
  receive.relaunch: post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.config: post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  executor.callbacks: none
  executor.finalState: Executor.executeLifecycleItem
  executor.item: Executor.executeNonLifecycleItem

  splash.add: none
  log.anr: log am_anr [0,{pid},{name},<flags>,Process ProcessRecord{<hash> {pid}:{name}/<uid>} failed to complete startup]
  log.kill: log am_kill [0,{pid},{name},<adj>,{reason},<rss>]
  callback.onActivityResult: Activity.dispatchActivityResult > .internalDispatchActivityResult > App.onActivityResult
  callback.onNewIntent: Instrumentation.callActivityOnNewIntent > .internalCallActivityOnNewIntent > .callActivityOnNewIntent > Activity.performNewIntent > App.onNewIntent
  top.takeBack: Sup.scheduleTopResumedActivityStateLossIfNeeded
  pause.backStacks: Display.pauseBackTasks > Task.pauseActivityIfNeeded
  flinger.startAnimation: post helper run SurfaceFlinger::initBootProperties > property_set
  flinger.latch: SurfaceFlinger::commit > SurfaceFlinger::updateLayerSnapshots > Layer::latchBufferImpl
  flinger.present: Output::presentFrameAndReleaseLayers > Display::presentFrame > HWComposer::presentAndGetReleaseFences
  window.apply: post android.anim doFrame Animator.animate > SurfaceControl$Transaction.apply
  frame.createSurface: WMS.relayoutWindowInner > .createSurfaceControl > WindowAnimator.createSurfaceLocked
  config.ensure: AR.ensureActivityConfiguration > .updateReportedConfigurationAndSend
  client.config: AT.handleActivityConfigurationChanged > .handleActivityConfigurationChangedInner > .performConfigurationChangedForActivity > .performActivityConfigurationChanged
  recreate.execute: Handler.executeTransaction > Executor.execute > .executeTransactionItems
  receiver.timeout: post ActivityManager MSG_DELIVERY_TIMEOUT Broadcasts.deliveryTimeout > .deliveryTimeoutLocked > .finishReceiverActiveLocked
  background.check: Background.checkBackgroundActivityStart > .checkBackgroundActivityStartAllowedByCaller
  starts.resolve: Sup.resolveActivity > .resolveIntent > PMInternal.resolveIntent

reasons:
  minimalResumeActivityLocked: realStartActivityLocked
