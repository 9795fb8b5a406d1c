# Android 13: TaskFragment holds the activities, and the package manager is split up.
api: 33
extends: 12

traits:
  failedLaunchDetaches: true
  explicitIntentMustMatch: true
  resultBeforeResume: true
  clearDestroysDirectly: true
  identityStaysInApp: true
  secondRootGetsSnapshot: true
  switchCountsFromRequest: true
  logHidesEveryPath: true
  visibleTaskIsNotMoved: false
  anrNeedsProcess: true
  appSwitchForegroundOnly: true
  inheritsFromEmptyTaskOnly: true

classes:
  LauncherBase: com.android.launcher3.views.ActivityContext
  AppData: com.android.server.pm.AppDataHelper
  PMBase: com.android.server.pm.IPackageManagerBase
  InitApps: com.android.server.pm.InitAppsHelper
  InstallHelper: com.android.server.pm.InstallPackageHelper
  PMInternal: com.android.server.pm.PackageManagerInternalBase
  PMUtils: com.android.server.pm.PackageManagerServiceUtils
  Computer: com.android.server.pm.ComputerEngine
  Resolve: com.android.server.pm.ResolveIntentHelper
  Parsing: com.android.server.pm.pkg.parsing.ParsingPackageUtils
  ComponentResolver: com.android.server.pm.resolution.ComponentResolver
  Fragment: com.android.server.wm.TaskFragment

operations:
  server.apex: SystemServer.startApexServices
  fallback.resolve: binder PMBase.resolveIntent
  home.findFactoryTest: ATMS$LocalService.updateTopComponentForFactoryTest > AppPM.resolveActivity > .resolveActivityAsUser > PMBase.resolveIntent
  home.resolve: Root.resolveHomeActivity > PMBase.resolveIntent
  home.lookUp: Root.resolveHomeActivity > PMBase.getActivityInfo
  package.resolve: Resolve.resolveIntentInternal
  package.enforceFilters: Computer.queryIntentActivitiesInternal > PMUtils.applyEnforceIntentFilterMatching
  package.chooseBest: Resolve.chooseBestActivity

  back.pressed: Activity.onBackPressed > .navigateBack
  recents.clearTask: Task.removeActivities
  start.resolve: Starter$Request.resolveActivity > Sup.resolveIntent > PMInternal.resolveIntent
  place.clearTopOfFound: Task.performClearTop > .clearTopActivities
  place.clearTask: Task.performClearTaskForReuse > .removeActivities
  place.chooseStack: Starter.getOrCreateRootTask > Root.getOrCreateRootTask > Display.getOrCreateRootTask
  place.showStartingWindow: Surfaces.showStartingWindow
  reset.finish: call >> ResetHelper.test > .finishActivities
  reset.moveIn: call >> ResetHelper.test > .processResultActivities
  reset.replace: call >> ResetHelper.test

  state.notify: Fragment.onActivityStateChanged
  top.update: Fragment.setResumedActivity > Sup.updateTopResumedActivityIfNeeded
  resume.activity: Fragment.resumeTopActivity
  resume.findTop: Fragment.topRunningActivity
  pause.start: Fragment.startPausing
  pause.schedule: Fragment.schedulePauseActivity
  pause.complete: Fragment.completePause
  launch.onAttach: ATMS$LocalService.attachApplication > Root.attachApplication > Root$AttachApplicationHelper.process >> .accept >> .test
  visibility.update: Root.ensureActivitiesVisible > DisplayContent.ensureActivitiesVisible > Task.ensureActivitiesVisible > Fragment.updateActivityVisibilities > VisibleHelper.process > .setActivityVisibilityState

  process.timeout: post ActivityManager PROC_START_TIMEOUT_MSG AMS$MainHandler.handleMessage > AMS.handleProcessStartOrKillTimeoutLocked
  app.createApplication: LoadedApk.makeApplicationInner
  client.findApplication: LoadedApk.makeApplicationInner
  client.newRecordEarly: none
  client.newRecord: AT$ActivityClientRecord.<init>
  splash.remove: AR.removeStartingWindow > .removeStartingWindowAnimation > Surfaces$StartingSurface.remove > Organizers.removeStartingWindow
  frame.report: ViewRoot.reportDrawFinished
  frame.complete: post main Runnable ViewRoot.createSyncIfNeeded
  frame.createQueue: ViewRoot.updateBlastSurfaceIfNeeded > BlastQueue.<init>
  window.addView: WindowImpl.addView > WindowGlobal.addView
  flinger.frame: post main vsync MessageQueue::Handler::handleMessage
  flinger.latch: SurfaceFlinger::commit > SurfaceFlinger::latchBuffers > BufferLayer::latchBuffer
  flinger.compose: SurfaceFlinger::composite > CompositionEngine::present > Output::present
  services.add: ServiceManager.addService > SMProxy.addService
  scan.system: InitApps.initSystemApps > .scanSystemDirs
  scan.data: InitApps.initNonSystemApps
  scan.directory: InitApps.scanDirTracedLI > InstallHelper.installPackagesFromDir
  scan.commit: InstallHelper.addForInitLI > .commitReconciledScanResultLocked > .commitPackageSettings
  scan.appData: AppData.fixAppsDataOnBoot > .reconcileAppsDataLI > .executeBatchLI > Installer$Batch.execute > Installer.createAppDataBatched
  lookup.miss: ServiceManager.rawGetService > SMProxy.getService
  render.blast: BufferQueueProducer::queueBuffer >> BLASTBufferQueue::onFrameAvailable > BLASTBufferQueue::acquireNextBufferLocked > SurfaceComposerClient::Transaction::apply
  render.queue: oneway SurfaceFlinger::setTransactionState
  icons.query: binder LauncherService$LauncherAppsImpl.getLauncherActivities > .queryActivitiesForUser > .queryIntentLauncherActivities > PMInternal.queryIntentActivities
  rotate.sensor: event android.ui Rotation$OrientationListener.onProposedRotationChanged
  sleep.begin: Sup.goingToSleepLocked > .checkReadyForSleepLocked > Root.putTasksToSleep > Task.goToSleepIfPossible > Fragment.sleepIfPossible
  sleep.awake: Fragment.awakeFromSleeping
  sleep.again: call >> Fragment.sleepIfPossible
  bind.request: binder AMS.bindServiceInstance
  forceStop.mark: PMS$IPackageManagerImpl.setPackageStoppedState
  starts.resolve: Sup.resolveActivity > .resolveIntent > PMInternal.resolveIntent

reasons:
  resumeTopActivityInnerLocked: resumeTopActivity
  resumeTopActivity: resumeTopActivity
  next-top-activity: next-top-activity
