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

classes:
  LauncherBase: com.android.launcher3.views.ActivityContext
  PMBase: com.android.server.pm.IPackageManagerBase
  PMInternal: com.android.server.pm.PackageManagerInternalBase
  PMUtils: com.android.server.pm.PackageManagerServiceUtils
  Computer: com.android.server.pm.ComputerEngine
  Resolve: com.android.server.pm.ResolveIntentHelper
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
  pause.start: Fragment.startPausing
  pause.schedule: Fragment.schedulePauseActivity
  pause.complete: Fragment.completePause
  launch.onAttach: ATMS$LocalService.attachApplication > Root.attachApplication > Root$AttachApplicationHelper.process >> .accept >> .test
  visibility.update: Root.ensureActivitiesVisible > DisplayContent.ensureActivitiesVisible > Task.ensureActivitiesVisible > Fragment.updateActivityVisibilities > VisibleHelper.process > .setActivityVisibilityState

  process.timeout: post ActivityManager PROC_START_TIMEOUT_MSG AMS$MainHandler.handleMessage > AMS.handleProcessStartOrKillTimeoutLocked
  app.makeApplication: LoadedApk.makeApplicationInner > Instrumentation.newApplication > Application.attach
  client.findApplication: LoadedApk.makeApplicationInner
  splash.remove: AR.removeStartingWindow > .removeStartingWindowAnimation > Surfaces$StartingSurface.remove > Organizers.removeStartingWindow
  frame.report: ViewRoot.reportDrawFinished
  frame.complete: post main Runnable ViewRoot.createSyncIfNeeded
  window.add: WindowImpl.addView > WindowGlobal.addView > ViewRoot.setView

reasons:
  resumeTopActivityInnerLocked: resumeTopActivity
  resumeTopActivity: resumeTopActivity
  next-top-activity: next-top-activity
