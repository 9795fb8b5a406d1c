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

classes:
  Resources: android.content.res.Resources
  Safer: com.android.server.pm.SaferIntentUtils
  Anr: com.android.server.am.AnrHelper
  ErrorState: com.android.server.am.ProcessErrorStateRecord

operations:
  zygote.preloadResources: Resources.preloadResources
  home.noteProcess: Sup.updateHomeProcessIfNeeded > .updateHomeProcess > .scheduleStartHome
  home.resolve: Root.resolveHomeActivity > Sup.resolveIntent > PMInternal.resolveIntent
  package.enforceFilters: none
  package.dropUnexported: Safer.filterNonExportedComponents

  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > .interceptSystemKeysAndShortcuts > .handleHomeShortcuts > PWM$DisplayHomeButtonHandler.handleHomeButton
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
  transaction.scheduleLaunch: Lifecycle.scheduleTransactionAndLifecycleItems > .onClientTransactionItemScheduled > .scheduleTransaction > Transaction.schedule
  transaction.gather: Lifecycle.scheduleTransactionItem
  transaction.flush: ATMS.continueWindowLayout > Placer.continueLayout > .performSurfacePlacement >> Root.performSurfacePlacementNoTrace > Lifecycle.dispatchPendingTransactions > .scheduleTransaction > Transaction.schedule
  receive.launch: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.result: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.newIntent: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.top: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.show: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.hide: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.start: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.resume: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.pause: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.finalPause: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.stop: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  receive.destroy: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute > .executeTransactionItems
  executor.callbacks: none
  executor.finalState: Executor.executeLifecycleItem
  executor.item: Executor.executeNonLifecycleItem

  splash.add: none
  log.anr: log am_anr [0,{pid},{name},<flags>,Process ProcessRecord{<hash> {pid}:{name}/<uid>} failed to complete startup]
  log.kill: log am_kill [0,{pid},{name},<adj>,{reason},<rss>]
  callback.onActivityResult: Activity.dispatchActivityResult > .internalDispatchActivityResult > App.onActivityResult
  top.takeBack: Sup.scheduleTopResumedActivityStateLossIfNeeded
  pause.backStacks: Display.pauseBackTasks > Task.pauseActivityIfNeeded

reasons:
  minimalResumeActivityLocked: realStartActivityLocked
