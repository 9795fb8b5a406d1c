# Android 14: the app reports the end of its attach, and SystemUI plays the transitions.
api: 34
extends: 13

traits:
  reportsFinishAttach: true
  backMovesAnyIcon: false
  backAlwaysAsks: true
  explicitIntentMustMatch: false
  implicitIntentNeedsExport: true
  dropsRedundantSingleInstance: true
  affinityPerInstance: true
  clearsTaskTopFirst: false
  sendsResultToResumed: true
  firstHomeIsUnprepared: true
  topResumedTakesFocus: true
  stopsInOrder: true
  resetTakesAllAbove: false
  finishingSourceNeedsNewTask: false
  broadcastQueuePerProcess: true
  bindingLendsNoStart: true

classes:
  Broadcasts: com.android.server.am.BroadcastQueueModernImpl
  Skip: com.android.server.am.BroadcastSkipPolicy
  Background: com.android.server.wm.BackgroundActivityStartController
  Transition: com.android.server.wm.Transition
  Transitions: com.android.server.wm.TransitionController
  WindowOrganizer: com.android.server.wm.WindowOrganizerController

operations:
  user.booted: UC.onBootComplete > .finishUserBoot
  user.tryUnlock: UC.maybeUnlockUser
  user.checkCredential: binder LockSettings.checkCredential > .doVerifyCredential >> .unlockUser > AMS.unlockUser2 > UC.unlockUser > .maybeUnlockUser
  broadcast.process: post ActivityManager MSG_UPDATE_RUNNING_LIST Broadcasts.updateRunningList > .updateRunningListLocked > .scheduleReceiverWarmLocked > .dispatchReceivers
  broadcast.admit: AMS.broadcastIntentLockedTraced
  broadcast.enqueue: Broadcasts.enqueueBroadcastLocked
  broadcast.schedule: Broadcasts.enqueueUpdateRunningList
  broadcast.wake: post ActivityManager MSG_UPDATE_RUNNING_LIST Broadcasts.updateRunningList
  broadcast.next: Broadcasts.updateRunningListLocked
  broadcast.scheduleAgain: call >> Broadcasts.enqueueUpdateRunningList

  back.pressed: Activity.onBackPressed > .onBackInvoked
  back.ask: ActivityClient.onBackPressed
  back.request: oneway Client.onBackPressed
  back.moveTask: Client.moveActivityTaskToBack > Task.moveTaskToBack > .moveTaskToBackInner
  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > .handleHomeShortcuts > PWM$DisplayHomeButtonHandler.handleHomeButton
  input.findFocused: InputDispatcher::findFocusedWindowTargetLocked
  input.publishTouch: InputDispatcher::publishMotionEvent > InputPublisher::publishMotionEvent > InputChannel::sendMessage
  recents.cleanUp: Sup.cleanUpRemovedTask > .killTaskProcessesIfPossible
  recents.bringForward: ATMS.moveTaskToFrontLocked > Sup.findTaskToMoveToFront
  recents.findTask: none
  package.dropUnexported: Resolve.filterNonExportedComponents
  start.resolve: Starter$Request.resolveActivity > Sup.resolveIntent > PMInternal.resolveIntentExported
  place.reorder: Task.moveActivityToFront
  state.resumed: ATMS.setLastResumedActivityUncheckLocked
  result.sendLater: post android.display Runnable AR.finishActivityResults

  attach.startComponents: AMS.finishAttachApplicationInner
  attach.finish: binder AMS.finishAttachApplication
  service.bringUp: Services.bringUpServiceLocked > .bringUpServiceInnerLocked
  transition.end: event binder WindowOrganizer.finishTransition > Transitions.finishTransition > Transition.finishTransition > Sup.scheduleProcessStoppingAndFinishingActivitiesIfNeeded

  log.createTask: log wm_create_task [0,{task},{task},{display}]
  log.taskOnTop: log wm_task_to_front [0,{task},{display}]
  log.onCreate: log wm_on_create_called [{token},{class},{reason},<ms>]
  log.onStart: log wm_on_start_called [{token},{class},{reason},<ms>]
  log.onRestart: log wm_on_restart_called [{token},{class},{reason},<ms>]
  log.onResume: log wm_on_resume_called [{token},{class},{reason},<ms>]
  log.onPause: log wm_on_paused_called [{token},{class},{reason},<ms>]
  log.onStop: log wm_on_stop_called [{token},{class},{reason},<ms>]
  log.onDestroy: log wm_on_destroy_called [{token},{class},{reason},<ms>]
  log.relaunchResume: log wm_relaunch_resume_activity [0,{token},{task},{component},{changes}]
  log.relaunch: log wm_relaunch_activity [0,{token},{task},{component},{changes}]
  log.crash: log am_crash [{pid},0,{name},<flags>,{exception},<message>,<file>,<line>,0]
  frame.complete: event RenderThread ViewRoot.createSyncIfNeeded
  home.resolve: Root.resolveHomeActivity > Sup.resolveIntent > PMInternal.resolveIntentExported
  flinger.bootFinished: binder SurfaceComposerAIDL::bootFinished > SurfaceFlinger::bootFinished
  flinger.frame: post main vsync MessageQueue::Handler::handleMessage > Scheduler::onFrameSignal
  flinger.latch: SurfaceFlinger::commit > SurfaceFlinger::updateLayerSnapshotsLegacy > SurfaceFlinger::latchBuffers > Layer::latchBuffer
  boot.tellFlinger: SurfaceControl.bootFinished
  app.loadApk: AT.getPackageInfo > LoadedApk.<init>
  rotate.decide: DisplayContent.updateRotationUnchecked > Rotation.updateRotationUnchecked
  rotate.send: event binder WindowOrganizer.startTransition > .applyTransaction
  rotate.apply: Transition.applyDisplayChangeIfNeeded > DisplayContent.sendNewConfiguration
  keep.destroy: post android.display mDestroyAllActivitiesRunnable Root.run
  crash.dropAll: ATMS$LocalService.onHandleAppCrash > WPC.handleAppCrash
  receiver.cold: Broadcasts.scheduleReceiverColdLocked
  receiver.onAttach: Broadcasts.onApplicationAttachedLocked
  receiver.deliver: Broadcasts.scheduleReceiverWarmLocked > .dispatchReceivers
  receiver.timeout: post ActivityManager MSG_DELIVERY_TIMEOUT_HARD Broadcasts.deliveryTimeoutHard > .deliveryTimeoutHardLocked > .finishReceiverActiveLocked
  receiver.onDeath: Broadcasts.onApplicationCleanupLocked
  receiver.check: Skip.shouldSkipMessage
  receiver.onStartTimeout: Broadcasts.onApplicationTimeoutLocked
  background.check: Background.checkBackgroundActivityStart
  anr.broadcast: AMS.appNotResponding
  starts.resolve: Sup.resolveActivity > .resolveIntent > PMInternal.resolveIntentExported

reasons:
  performRestartActivity: performRestart
