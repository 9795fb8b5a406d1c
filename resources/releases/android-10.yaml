# Android 10. It names every operation; the other releases say only how they differ. See docs/releases.md.
api: 29

traits:
  deviceSpecificBootPhase: true
  asyncProcessStart: true
  usapPool: true
  appZygote: true
  secondaryHome: true
  homeKeyStartsHome: true
  recentsInLauncher: true
  backAsksOnRoot: true
  previousIsTopSkipsCaller: true
  transactions: true
  activityLogsCallbacks: true
  savesStateAfterStop: true
  topResumed: true
  uncoveredCountsAsPaused: true
  launchTimeNeedsProcessSwitch: true
  trimsRecents: true
  reuseUpdatesTaskOnHome: true
  resumeDefersUncovering: true
  isolatedNameHasClass: true
  timesFromRequest: true
  policyAfterWindowManager: true
  logHidesNfcAndRtsp: true
  drawsOnNewSurface: true
  watchdogStartsFirst: true
  managerStartsAtInit: true
  launchAsksForDisplay: true
  contextStartNeedsNewTask: true
  retainsProviders: true
  sleepsByMessage: true
  forceStopDropsActivities: true
  providerWaitIsLimited: true
  firstCrashIsSilent: true
  checksBackgroundStarts: true
  resolvesAllFirst: true
  finishingSourceNeedsNewTask: true
  relaunchesWhenUncovered: true
  sleepingIsBackground: true

containers:
  root: RootActivityContainer
  display: ActivityDisplay
  area: none
  stack: ActivityStack
  task: TaskRecord

classes:
  Activity: android.app.Activity
  AM: android.app.ActivityManager
  ATM: android.app.ActivityTaskManager
  AT: android.app.ActivityThread
  ComponentFactory: android.app.AppComponentFactory
  Loaders: android.app.ApplicationLoaders
  AppPM: android.app.ApplicationPackageManager
  Application: android.app.Application
  Handler: android.app.ClientTransactionHandler
  ContextImpl: android.app.ContextImpl
  IAM: android.app.IActivityManager
  IATM: android.app.IActivityTaskManager
  Instrumentation: android.app.Instrumentation
  LoadedApk: android.app.LoadedApk
  PendingIntent: android.app.PendingIntent
  Service: android.app.Service
  ConfigItem: android.app.servertransaction.ActivityConfigurationChangeItem
  RelaunchItem: android.app.servertransaction.ActivityRelaunchItem
  Transaction: android.app.servertransaction.ClientTransaction
  Executor: android.app.servertransaction.TransactionExecutor
  LaunchItem: android.app.servertransaction.LaunchActivityItem
  ResultItem: android.app.servertransaction.ActivityResultItem
  NewIntentItem: android.app.servertransaction.NewIntentItem
  TopItem: android.app.servertransaction.TopResumedActivityChangeItem
  VisibilityItem: android.app.servertransaction.WindowVisibilityItem
  ResumeItem: android.app.servertransaction.ResumeActivityItem
  PauseItem: android.app.servertransaction.PauseActivityItem
  StopItem: android.app.servertransaction.StopActivityItem
  DestroyItem: android.app.servertransaction.DestroyActivityItem
  Pending: android.app.servertransaction.PendingTransactionActions
  Receiver: android.content.BroadcastReceiver
  ContentProvider: android.content.ContentProvider
  ContentResolver: android.content.ContentResolver
  ContextWrapper: android.content.ContextWrapper
  LauncherApps: android.content.pm.LauncherApps
  Parser: android.content.pm.PackageParser
  HwRenderer: android.graphics.HardwareRenderer
  AppZygote: android.os.AppZygote
  Binder: android.os.Binder
  BinderProxy: android.os.BinderProxy
  Looper: android.os.Looper
  MessageQueue: android.os.MessageQueue
  Parcel: android.os.Parcel
  Process: android.os.Process
  ServiceManager: android.os.ServiceManager
  SMProxy: android.os.ServiceManagerProxy
  Properties: android.os.SystemProperties
  InitService: android.os.SystemService
  ZygoteProcess: android.os.ZygoteProcess
  Singleton: android.util.Singleton
  Choreographer: android.view.Choreographer
  VsyncReceiver: android.view.DisplayEventReceiver
  InputChannel: android.view.InputChannel
  InputReceiver: android.view.InputEventReceiver
  KeyEvent: android.view.KeyEvent
  Inflater: android.view.LayoutInflater
  SurfaceControl: android.view.SurfaceControl
  Renderer: android.view.ThreadedRenderer
  View: android.view.View
  ViewGroup: android.view.ViewGroup
  ViewRoot: android.view.ViewRootImpl
  WindowGlobal: android.view.WindowManagerGlobal
  WindowImpl: android.view.WindowManagerImpl
  FrameLayout: android.widget.FrameLayout
  LinearLayout: android.widget.LinearLayout
  TextView: android.widget.TextView
  Resolver: com.android.internal.app.ResolverActivity
  AppZygoteInit: com.android.internal.os.AppZygoteInit
  BinderInternal: com.android.internal.os.BinderInternal
  ChildZygoteInit: com.android.internal.os.ChildZygoteInit
  LoaderFactory: com.android.internal.os.ClassLoaderFactory
  RuntimeInit: com.android.internal.os.RuntimeInit
  WebViewZygoteInit: com.android.internal.os.WebViewZygoteInit
  Zygote: com.android.internal.os.Zygote
  Connection: com.android.internal.os.ZygoteConnection
  ZygoteInit: com.android.internal.os.ZygoteInit
  ZygoteServer: com.android.internal.os.ZygoteServer
  Decor: com.android.internal.policy.DecorView
  PhoneWindow: com.android.internal.policy.PhoneWindow
  LockChecker: com.android.internal.widget.LockPatternChecker
  Battery: com.android.server.BatteryService
  SystemServer: com.android.server.SystemServer
  SystemService: com.android.server.SystemService
  SSM: com.android.server.SystemServiceManager
  Watchdog: com.android.server.Watchdog
  Services: com.android.server.am.ActiveServices
  AMS: com.android.server.am.ActivityManagerService
  Shell: com.android.server.am.ActivityManagerShellCommand
  CrashDialog: com.android.server.am.AppErrorDialog
  AppErrors: com.android.server.am.AppErrors
  AnrDialog: com.android.server.am.AppNotRespondingDialog
  Broadcasts: com.android.server.am.BroadcastQueue
  Hosting: com.android.server.am.HostingRecord
  Oom: com.android.server.am.OomAdjuster
  PendingRecord: com.android.server.am.PendingIntentRecord
  PL: com.android.server.am.ProcessList
  ProcessRecord: com.android.server.am.ProcessRecord
  UC: com.android.server.am.UserController
  UserState: com.android.server.am.UserState
  DMS: com.android.server.display.DisplayManagerService
  IMS: com.android.server.input.InputManagerService
  LockSettings: com.android.server.locksettings.LockSettingsService
  Notifications: com.android.server.notification.NotificationManagerService
  ComponentResolver: com.android.server.pm.ComponentResolver
  Installer: com.android.server.pm.Installer
  LauncherService: com.android.server.pm.LauncherAppsService
  PMS: com.android.server.pm.PackageManagerService
  ParallelParser: com.android.server.pm.ParallelPackageParser
  PmSettings: com.android.server.pm.Settings
  Users: com.android.server.pm.UserManagerService
  PWM: com.android.server.policy.PhoneWindowManager
  Keyguard: com.android.server.policy.keyguard.KeyguardServiceDelegate
  Power: com.android.server.power.PowerManagerService
  WebViewUpdate: com.android.server.webkit.WebViewUpdateService
  Display: com.android.server.wm.ActivityDisplay
  Metrics: com.android.server.wm.ActivityMetricsLogger
  AR: com.android.server.wm.ActivityRecord
  Stack: com.android.server.wm.ActivityStack
  Sup: com.android.server.wm.ActivityStackSupervisor
  Controller: com.android.server.wm.ActivityStartController
  Starter: com.android.server.wm.ActivityStarter
  ATMS: com.android.server.wm.ActivityTaskManagerService
  Client: com.android.server.wm.ActivityTaskManagerService
  Token: com.android.server.wm.AppWindowToken
  Lifecycle: com.android.server.wm.ClientLifecycleManager
  DisplayContent: com.android.server.wm.DisplayContent
  Rotation: com.android.server.wm.DisplayRotation
  InputCallback: com.android.server.wm.InputManagerCallback
  Recents: com.android.server.wm.RecentTasks
  Root: com.android.server.wm.RootActivityContainer
  Session: com.android.server.wm.Session
  SnapshotData: com.android.server.wm.SnapshotStartingData
  SplashData: com.android.server.wm.SplashScreenStartingData
  Task: com.android.server.wm.TaskRecord
  Animator: com.android.server.wm.WindowAnimator
  WMS: com.android.server.wm.WindowManagerService
  WPC: com.android.server.wm.WindowProcessController
  WindowState: com.android.server.wm.WindowState
  WindowAnimator: com.android.server.wm.WindowStateAnimator
  Placer: com.android.server.wm.WindowSurfacePlacer
  KeyguardService: com.android.systemui.keyguard.KeyguardService
  Thread: java.lang.Thread
  Constructor: java.lang.reflect.Constructor
  # These are not in the SDK sources.
  ItemClick: com.android.launcher3.touch.ItemClickHandler
  Launcher: com.android.launcher3.Launcher
  LauncherBase: com.android.launcher3.BaseDraggingActivity
  LauncherModel: com.android.launcher3.LauncherModel
  Loader: com.android.launcher3.model.LoaderTask
  IconCache: com.android.launcher3.icons.IconCache
  Fallback: com.android.settings.FallbackHome
  Providers: com.android.server.am.ActivityManagerService

operations:
  # init and zygote
  init.main: init::main
  init.startZygote: Service::Start
  init.forkZygote: app_process::main
  init.firstStage: FirstStageMain
  init.selinux: SetupSelinux
  init.secondStage: SecondStageMain
  init.properties: property_init
  init.propertyService: StartPropertyService
  init.parse: LoadBootScripts > Parser::ParseConfig
  init.trigger: ActionManager::ExecuteOneCommand
  init.start: Action::ExecuteOneCommand > Action::ExecuteCommand >> do_start
  init.startClass: Action::ExecuteOneCommand > Action::ExecuteCommand >> do_class_start > Service::StartIfNotDisabled
  init.startDaemon: Service::Start
  init.reap: event main HandleSignalFd > ReapAnyOutstandingChildren > ReapOneProcess > Service::Reap > Service::NotifyStateChange
  zygote.runtime: AndroidRuntime::start
  zygote.startVm: AndroidRuntime::startVm
  zygote.registerNatives: AndroidRuntime::startReg
  zygote.main: ZygoteInit.main
  zygote.openSocket: ZygoteServer.<init>
  zygote.preload: ZygoteInit.preload
  zygote.preloadClasses: ZygoteInit.preloadClasses
  zygote.preloadResources: ZygoteInit.preloadResources
  zygote.preloadLibraries: ZygoteInit.preloadSharedLibraries
  zygote.gc: ZygoteInit.gcAndFinalize
  zygote.forkServer: ZygoteInit.forkSystemServer > Zygote.forkSystemServer
  zygote.loop: ZygoteServer.runSelectLoop
  fork.server: ZygoteInit.main
  child.server: ZygoteInit.forkSystemServer > .handleSystemServerProcess
  child.init: ZygoteInit.zygoteInit
  child.commonInit: RuntimeInit.commonInit
  child.binderPool: ZygoteInit.nativeZygoteInit
  child.findMain: RuntimeInit.applicationInit > .findStaticMain
  child.runMain: RuntimeInit$MethodAndArgsCaller.run

  # The property service and the native daemons
  property.set: socket handle_property_set_fd > HandlePropertySet > PropertySet
  property.control: socket handle_property_set_fd > HandlePropertySet
  property.startService: HandleControlMessage >> DoControlStart
  manager.main: servicemanager::main
  manager.open: binder_open
  manager.becomeManager: binder_become_context_manager
  manager.loop: binder_loop
  manager.add: binder@main svcmgr_handler > do_add_service
  manager.find: binder@main svcmgr_handler > do_find_service
  installd.main: installd::main > installd_main
  installd.publish: InstalldNativeService::start > BinderService::publish
  installd.loop: IPCThreadState::joinThreadPool
  installd.createData: binder InstalldNativeService::createAppData
  flinger.main: surfaceflinger::main
  flinger.pool: ProcessState::startThreadPool
  flinger.init: SurfaceFlinger::init
  flinger.startAnimation: post helper run StartPropertySetThread::threadLoop > property_set
  flinger.publish: IServiceManager::addService
  flinger.run: SurfaceFlinger::run
  flinger.bootFinished: binder BnSurfaceComposer::onTransact > SurfaceFlinger::bootFinished
  flinger.createLayer: binder Client::createSurface > SurfaceFlinger::createLayer
  flinger.transaction: binder SurfaceFlinger::setTransactionState
  flinger.frame: post main INVALIDATE SurfaceFlinger::onMessageReceived
  flinger.latch: SurfaceFlinger::handleMessageInvalidate > SurfaceFlinger::handlePageFlip > BufferLayer::latchBuffer
  flinger.compose: post main REFRESH SurfaceFlinger::onMessageReceived > SurfaceFlinger::handleMessageRefresh > SurfaceFlinger::doComposition
  flinger.present: SurfaceFlinger::postFramebuffer > HWComposer::presentAndGetReleaseFences
  animation.main: bootanimation::main
  animation.wait: waitForSurfaceFlinger
  animation.play: post BootAnimation run BootAnimation::threadLoop > BootAnimation::movie > BootAnimation::playAnimation
  animation.checkExit: event BootAnimation BootAnimation::playAnimation > BootAnimation::checkExit
  animation.show: none

  # system_server
  server.main: call >> SystemServer.main > .run
  server.context: SystemServer.createSystemContext > AT.systemMain > .attach
  server.bootstrap: SystemServer.startBootstrapServices
  server.startTaskManager: SSM.startService
  server.startActivityManager: AMS$Lifecycle.startService > SSM.startService
  server.startPackageManager: PMS.main
  server.publish: AMS.setSystemProcess
  server.phase: SSM.startBootPhase
  server.core: SystemServer.startCoreServices
  server.other: SystemServer.startOtherServices
  server.providers: AMS.installSystemProviders
  server.startWindowManager: WMS.main
  server.ready: AMS.systemReady
  server.readyCallback: call >> SystemServer.startOtherServices
  server.startSystemUi: SystemServer.startSystemUi > ContextImpl.startServiceAsUser > .startServiceCommon > AMS.startService
  server.apex: none
  server.loop: Looper.loop
  server.buildWindowManager: post android.display BlockingRunnable WMS.main > .<init>
  server.initPolicy: WMS.onInitReady > .initPolicy
  server.buildPolicy: post android.ui BlockingRunnable WMS.initPolicy > PWM.init
  server.maxThreads: BinderInternal.setMaxThreads
  server.makeInput: IMS.<init>
  server.setWindowManager: AMS.setWindowManager
  server.startInput: IMS.start

  # Its services, and the package scan
  services.start: SSM.startService
  services.makePower: Constructor.newInstance > Power.<init>
  services.startPower: Power.onStart
  services.makeDisplay: Constructor.newInstance > DMS.<init>
  services.startDisplay: DMS.onStart
  services.makeUsers: Constructor.newInstance > Users$LifeCycle.<init>
  services.startUsers: Users$LifeCycle.onStart
  services.makeBattery: Constructor.newInstance > Battery.<init>
  services.startBattery: Battery.onStart
  services.makeWebView: Constructor.newInstance > WebViewUpdate.<init>
  services.startWebView: WebViewUpdate.onStart
  services.makeNotifications: Constructor.newInstance > Notifications.<init>
  services.startNotifications: Notifications.onStart
  services.makeLauncherApps: Constructor.newInstance > LauncherService.<init>
  services.startLauncherApps: LauncherService.onStart
  services.makeInstaller: Constructor.newInstance > Installer.<init>
  services.startInstaller: Installer.onStart > .connect
  services.makeTaskManager: Constructor.newInstance > ATMS$Lifecycle.<init> > ATMS.<init>
  services.startTaskManager: ATMS$Lifecycle.onStart
  services.makeActivityManager: Constructor.newInstance > AMS$Lifecycle.<init> > AMS.<init>
  services.startActivityManager: AMS$Lifecycle.onStart > AMS.start
  services.publish: SystemService.publishBinderService
  services.add: ServiceManager.addService >> SMProxy.addService
  watchdog.make: Watchdog.getInstance > .<init>
  watchdog.start: Thread.start
  watchdog.init: Watchdog.init
  watchdog.run: post watchdog run Watchdog.run > Watchdog$HandlerChecker.scheduleCheckLocked
  scan.readSettings: PmSettings.readLPw
  scan.begin: PMS.<init>
  scan.system: none
  scan.data: none
  scan.directory: PMS.scanDirTracedLI > .scanDirLI
  scan.submit: ParallelParser.submit
  scan.parse: post package-parsing-thread Runnable ParallelParser.submit > .parsePackage > Parser.parsePackage
  scan.manifest: Parser.parseClusterPackage > .parseBaseApk > .parseBaseApkCommon > .parseBaseApplication
  scan.take: ParallelParser.take
  scan.commit: PMS.scanPackageChildLI > .addForInitLI > .commitReconciledScanResultLocked > .commitPackageSettings
  scan.appData: PMS.reconcileAppsDataLI > .prepareAppDataAndMigrateLIF > .prepareAppDataLIF > .prepareAppDataLeafLIF > Installer.createAppData
  scan.writeSettings: PmSettings.writeLPr

  # Binder: finding a service, and the inside of a hop. Aidl.method stands for generated code.
  lookup.activity: AM.getService > Singleton.get
  lookup.activityCreate: AM.create
  lookup.activityWrap: IAM$Stub.asInterface
  lookup.task: ATM.getService > Singleton.get
  lookup.taskCreate: ATM.create
  lookup.taskWrap: IATM$Stub.asInterface
  lookup.package: AT.getPackageManager > ServiceManager.getService
  lookup.window: WindowGlobal.initialize > .getWindowManagerService > ServiceManager.getService
  lookup.get: ServiceManager.getService
  lookup.miss: call >> SMProxy.getService
  lookup.commonServices: AMS.getCommonServicesLocked
  lookup.fillCache: ServiceManager.initServiceCache
  pool.start: AppRuntime::onZygoteInit > ProcessState::startThreadPool > ProcessState::spawnPooledThread
  pool.join: event binder PoolThread::threadLoop > IPCThreadState::joinThreadPool
  hop.proxy: Aidl.method
  hop.parcel: Parcel.writeInterfaceToken
  hop.transact: BinderProxy.transact
  hop.native: call >> BpBinder::transact > IPCThreadState::transact
  hop.driver: call >> binder_ioctl
  hop.thread: IPCThreadState::getAndExecuteCommand >> BBinder::transact
  hop.manager: binder_parse
  hop.java: call >> Binder.execTransact
  hop.stub: call >> Aidl.onTransact

  # The end of boot
  boot.check: Sup.checkFinishBootingLocked > ATMS.postFinishBooting
  boot.finishLater: post android.display Runnable ATMS.postFinishBooting
  boot.factoryError: post android.ui Runnable ATMS$LocalService.updateTopComponentForFactoryTest
  boot.ensureCompleted: AMS$LocalService.ensureBootCompleted > AMS.ensureBootCompleted
  boot.finish: AMS.finishBooting
  boot.enableScreen: ATMS$LocalService.enableScreenAfterBoot
  boot.stopAnimation: WMS.performEnableScreen
  boot.animationGone: post android.display CHECK_IF_BOOT_ANIMATION_FINISHED WMS$H.handleMessage > WMS.performEnableScreen
  boot.animationComplete: AMS.bootAnimationComplete
  boot.awaitScreen: WMS.enableScreenAfterBoot
  boot.policyBooted: PWM.systemBooted > .screenTurningOn
  boot.callKeyguard: Keyguard.onScreenTurningOn
  boot.askKeyguard: oneway KeyguardService.onScreenTurningOn
  boot.keyguardReply: oneway Keyguard$KeyguardShowDelegate.onDrawn
  boot.keyguardDrawn: post android.ui MSG_KEYGUARD_DRAWN_COMPLETE PWM$PolicyHandler.handleMessage > PWM.finishKeyguardDrawn
  boot.keyguardTimeout: post android.ui MSG_KEYGUARD_DRAWN_TIMEOUT PWM$PolicyHandler.handleMessage > PWM.finishKeyguardDrawn
  boot.windowsDrawn: post android.ui MSG_WINDOW_MANAGER_DRAWN_COMPLETE PWM$PolicyHandler.handleMessage > PWM.finishWindowsDrawn > .finishScreenTurningOn > WMS.enableScreenIfNeeded > .enableScreenIfNeededLocked
  boot.windowShown: WMS.enableScreenIfNeededLocked
  boot.retry: post android.display ENABLE_SCREEN WMS$H.handleMessage
  boot.timeout: post android.display BOOT_TIMEOUT WMS$H.handleMessage > WMS.performBootTimeout
  boot.checkKeyguard: PWM.canDismissBootAnimation
  boot.checkWindows: DisplayContent.checkWaitingForWindows
  boot.setExit: Properties.set
  boot.checkAnimation: WMS.checkBootAnimationCompleteLocked > InitService.isRunning
  boot.tellFlinger: BinderProxy.transact
  user.booted: UC.sendBootCompleted > .finishUserBoot
  user.setState: UserState.setState
  user.announceLocked: none
  user.tryUnlock: UC.maybeUnlockUser > .unlockUserCleared
  user.checkCredential: binder LockSettings.checkCredential > .doVerifyCredential >> .unlockUser > AMS.unlockUser > UC.unlockUser > .unlockUserCleared
  user.unlock: UC.finishUserUnlocking
  user.prepare: post android.fg Runnable UC.finishUserUnlocking
  user.tellServices: post ActivityManager SYSTEM_USER_UNLOCK_MSG UC.handleMessage
  user.unlocked: UC.finishUserUnlocked
  user.completed: UC.finishUserUnlockedCompleted
  user.announce: post android.fg Runnable UC.finishUserUnlockedCompleted
  user.broadcast: UC$Injector.broadcastIntent > AMS.broadcastIntentLocked
  user.tellUnlocked: none
  user.tellTasks: none
  broadcast.process: post ActivityManager BROADCAST_INTENT_MSG Broadcasts$BroadcastHandler.handleMessage > Broadcasts.processNextBroadcast > .processNextBroadcastLocked > .deliverToRegisteredReceiverLocked > .performReceiveLocked
  broadcast.send: oneway AT$ApplicationThread.scheduleRegisteredReceiver > LoadedApk$ReceiverDispatcher$InnerReceiver.performReceive > LoadedApk$ReceiverDispatcher.performReceive
  broadcast.receive: post main Runnable LoadedApk$ReceiverDispatcher$Args.getRunnable > Fallback$1.onReceive
  fallback.check: Fallback.maybeFinish
  fallback.ask: AppPM.resolveActivity > .resolveActivityAsUser
  fallback.resolve: binder PMS.resolveIntent

  # Home
  home.atBoot: ATMS$LocalService.startHomeOnAllDisplays > Root.startHomeOnAllDisplays
  home.findFactoryTest: ATMS$LocalService.updateTopComponentForFactoryTest > AppPM.resolveActivity > .resolveActivityAsUser > PMS.resolveIntent
  home.start: Root.startHomeOnDisplay
  home.intent: ATMS.getHomeIntent
  home.resolve: Root.resolveHomeActivity > PMS.resolveIntent
  home.resolveSecondary: Root.resolveSecondaryHomeActivity
  home.check: Root.canStartHomeOnDisplay
  home.launch: Controller.startHomeActivity
  home.afterUnlock: none
  home.pressed: post android.ui Runnable PWM$DisplayHomeButtonHandler.handleHomeButton
  home.fromKey: PWM.handleShortPressOnHome > .launchHomeFromHotKey > .startDockOrHome
  home.noteProcess: Sup.updateHomeProcess
  home.changed: post android.display REPORT_HOME_CHANGED_MSG Sup$ActivityStackSupervisorHandler.handleMessage > Root.startHomeOnEmptyDisplays
  home.lookUp: Root.resolveHomeActivity > PMS.getActivityInfo
  home.raise: none
  home.mayPlace: Root.shouldPlaceSecondaryHomeOnDisplay
  home.fromPolicy: ATMS$LocalService.startHomeOnDisplay
  package.resolve: PMS.resolveIntentInternal
  package.enforceFilters: none
  package.dropUnexported: none
  package.chooseBest: PMS.chooseBestActivity

  # The user, and the app's own calls
  input.icon: post main PerformClick View$PerformClick.run > View.performClickInternal > .performClick
  input.button: post main PerformClick View$PerformClick.run > View.performClickInternal > .performClick >> onClick
  input.installer: event main View$PerformClick.run > View.performClickInternal > .performClick >> onClick
  input.notification: event main View$PerformClick.run > View.performClickInternal > .performClick >> onClick
  input.choice: event main Resolver$ItemClickListener.onItemClick > Resolver.startSelected
  input.recents: event main onTouch
  input.credential: event AsyncTask LockChecker.checkPassword
  input.shell: event main cmd::main
  input.home: event InputDispatcher PWM.interceptKeyBeforeDispatching > .interceptKeyBeforeDispatchingInner > PWM$DisplayHomeButtonHandler.handleHomeButton
  input.back: call >> ViewRoot$ViewPostImeInputStage.onProcess > .processKeyEvent > Decor.dispatchKeyEvent > Activity.dispatchKeyEvent > KeyEvent.dispatch > Activity.onKeyUp
  input.read: event InputReader InputReader::loopOnce
  input.getEvents: EventHub::getEvents
  input.cook: InputReader::processEventsLocked
  input.queueTouch: call >> InputDispatcher::notifyMotion
  input.queueKey: call >> InputDispatcher::notifyKey >> PWM.interceptKeyBeforeQueueing
  input.dispatch: event InputDispatcher InputDispatcher::dispatchOnce > InputDispatcher::dispatchOnceInnerLocked
  input.dispatchTouch: InputDispatcher::dispatchMotionLocked
  input.dispatchKey: InputDispatcher::dispatchKeyLocked
  input.findTouched: InputDispatcher::findTouchedWindowTargetsLocked
  input.findFocused: InputDispatcher::findFocusedWindowTargetsLocked
  input.send: InputDispatcher::dispatchEventLocked > InputDispatcher::prepareDispatchCycleLocked > InputDispatcher::enqueueDispatchEntriesLocked > InputDispatcher::startDispatchCycleLocked
  input.publishTouch: InputPublisher::publishMotionEvent > InputChannel::sendMessage
  input.publishKey: InputPublisher::publishKeyEvent > InputChannel::sendMessage
  input.receive: event main MessageQueue.next > .nativePollOnce >> NativeInputEventReceiver::handleEvent > NativeInputEventReceiver::consumeEvents > InputReceiver.dispatchInputEvent > ViewRoot$WindowInputEventReceiver.onInputEvent
  input.deliver: ViewRoot.enqueueInputEvent > .doProcessInputEvents > .deliverInputEvent > ViewRoot$InputStage.deliver
  input.viewStage: call >> ViewRoot$ViewPostImeInputStage.onProcess > .processPointerEvent > View.dispatchPointerEvent
  input.toActivity: Decor.dispatchTouchEvent > Activity.dispatchTouchEvent > PhoneWindow.superDispatchTouchEvent > Decor.superDispatchTouchEvent
  input.toChild: ViewGroup.dispatchTouchEvent > .dispatchTransformedTouchEvent
  input.touchView: View.dispatchTouchEvent > TextView.onTouchEvent > View.onTouchEvent
  input.finish: call >> ViewRoot.finishInputEvent > InputReceiver.finishInputEvent
  input.finished: event InputDispatcher InputDispatcher::handleReceiveCallback > InputDispatcher::finishDispatchCycleLocked
  tap.launcher: ItemClick.onClick > .onClickAppShortcut > .startAppShortcutOrInfoActivity > Launcher.startActivitySafely > LauncherBase.startActivitySafely
  tap.otherLauncher: call >> onClick
  call.startActivity: Activity.startActivity > .startActivityForResult
  call.startActivityForResult: Activity.startActivityForResult
  call.instrumentation: Instrumentation.execStartActivity
  call.checkResult: Instrumentation.checkStartActivityResult
  call.startService: ContextWrapper.startService > ContextImpl.startService > .startServiceCommon
  call.finish: Activity.finish
  chooser.start: Resolver.onTargetSelected > .safelyStartActivity >> Activity.startActivityAsCaller > Instrumentation.execStartActivityAsCaller
  back.pressed: Activity.onBackPressed
  back.ask: none
  back.request: binder Client.onBackPressedOnTaskRoot
  back.moveTask: none
  back.requestFinish: oneway Activity.onBackPressed
  back.finishLater: post main Runnable Activity.onBackPressed
  back.finish: Activity.finishAfterTransition
  recents.open: binder ATMS.startActivityFromRecents > Sup.startActivityFromRecents
  recents.bringForward: ATMS.moveTaskToFrontLocked
  recents.findTask: Sup.findTaskToMoveToFront
  recents.remove: binder ATMS.removeTask > Sup.removeTaskByIdLocked
  recents.clearTask: Task.removeTaskActivitiesLocked > .performClearTaskAtIndexLocked
  recents.cleanUp: Sup.cleanUpRemovedTaskLocked
  recents.kill: post android.display PooledLambda AMS$LocalService.killProcessesForRemovedTask
  recents.restart: Controller.startActivityInPackage
  recents.trim: Recents.add > .trimInactiveRecentTasks > .notifyTaskRemoved > Sup.onRecentTaskRemoved > .removeTaskByIdLocked
  recents.removeHidden: none
  recents.offload: event background run

  # The start request
  start.request: binder ATMS.startActivity > .startActivityAsUser
  start.asCaller: binder ATMS.startActivityAsCaller
  start.fromShell: binder AMS.onShellCommand >> Shell.onCommand > .runStartActivity > AMS.startActivityAsUser > ATMS.startActivityAsUser
  start.fromNotification: binder AMS.sendIntentSender > PendingRecord.sendWithResult > .sendInner > ATMS$LocalService.startActivityInPackage > Controller.startActivityInPackage
  start.execute: Starter.execute
  start.unresolved: Starter.startActivityMayWait
  start.resolve: Sup.resolveIntent > PMS$PackageManagerInternalImpl.resolveIntent
  start.check: Starter.startActivity
  start.checkPermission: Sup.checkStartAnyActivityPermission
  start.createRecord: AR.<init>
  start.obtain: Controller.obtainStarter
  start.clearIdentity: Binder.clearCallingIdentity
  start.clearOwnIdentity: none
  start.recycle: Starter.onExecutionComplete > Controller.onExecutionComplete

  # Which task
  place.begin: Starter.startActivityUnchecked
  flags.initial: Starter.setInitialState
  flags.cancelResult: Starter.sendNewTaskResultRequestIfNeeded
  flags.compute: Starter.computeLaunchingTaskFlags
  task.search: Starter.getReusableIntentActivity
  task.find: Root.findTask
  task.findInstance: Root.findActivity
  task.toFront: Stack.moveToFront
  task.bringToFront: Stack.moveTaskToFrontLocked
  task.focusTop: AR.moveFocusableActivityToTop
  place.recycle: none
  place.bringForward: Starter.setTargetStackAndMoveToFrontIfNeeded
  place.applyFlags: Starter.setTaskFromIntentActivity
  place.clearTopOfFound: Task.performClearTaskForReuseLocked > .performClearTaskLocked
  place.clearTopOfSource: Task.performClearTaskLocked
  place.finishAbove: none
  place.clearTask: Task.performClearTaskLocked > .performClearTaskAtIndexLocked
  place.reorder: Task.moveActivityToFrontLocked
  place.deliver: Starter.deliverNewIntent
  place.checkTop: none
  place.resumeTarget: Starter.resumeTargetStackIfNeeded
  place.inNewTask: Starter.setTaskFromReuseOrCreateNewTask
  place.chooseStack: Starter.computeStackFocus > .getLaunchStack > Root.getLaunchStack > Display.getOrCreateStack
  place.createTask: Stack.createTaskRecord
  place.inSourceTask: Starter.setTaskFromSourceRecord
  place.add: Starter.addOrReparentStartingActivity
  place.show: Stack.startActivityLocked
  place.showStartingWindow: none
  place.inGivenTask: Starter.setTaskFromInTask
  place.defer: none
  reset.begin: Stack.resetTaskIfNeededLocked
  reset.finish: Stack.resetTargetTaskIfNeededLocked
  reset.moveOut: Stack.resetTargetTaskIfNeededLocked
  reset.moveIn: Stack.resetAffinityTaskIfNeededLocked
  reset.replace: Stack.resetAffinityTaskIfNeededLocked

  # The lifecycle in system_server
  state.set: AR.setState
  state.notify: Task.onActivityStateChanged > Stack.onActivityStateChanged
  state.resumed: ATMS.setResumedActivityUncheckLocked
  top.update: Stack.setResumedActivity > Sup.updateTopResumedActivityIfNeeded
  top.reconsider: call >> Root.positionChildAt > Sup.updateTopResumedActivityIfNeeded
  top.grant: Sup.scheduleTopResumedActivityStateIfNeeded
  top.tell: AR.scheduleTopResumedActivityChanged
  top.released: Sup.handleTopResumedStateReleased
  top.timeout: post android.display TOP_RESUMED_STATE_LOSS_TIMEOUT_MSG Sup$ActivityStackSupervisorHandler.handleMessage
  top.takeBack: none
  resume.fromOutside: ATMS$LocalService.resumeTopActivities
  resume.focused: Root.resumeFocusedStacksTopActivities
  resume.retry: post android.display RESUME_TOP_ACTIVITY_MSG Sup$ActivityStackSupervisorHandler.handleMessage
  resume.stack: Stack.resumeTopActivityInnerLocked
  resume.activity: none
  resume.home: Root.resumeHomeActivity
  resume.visibility: Root.ensureVisibilityAndConfig
  resume.complete: AR.completeResumeLocked
  resume.askReady: Sup.readyToResume
  resume.guard: Stack.resumeTopActivityUncheckedLocked
  resume.findTop: Stack.topRunningActivityLocked
  resume.schedule: Sup.scheduleResumeTopActivities
  resume.elsewhere: Stack.resumeNextFocusableActivityWhenStackIsEmpty
  resume.tryOtherStack: none
  resume.raiseHome: none
  resume.findHome: Display.getHomeActivity
  resume.retryUnseen: none
  resume.configuration: Root.ensureVisibilityAndConfig
  pause.backStacks: Display.pauseBackStacks
  pause.ownStack: none
  pause.start: Stack.startPausingLocked
  pause.schedule: none
  pause.timeout: post android.display PAUSE_TIMEOUT_MSG Stack$ActivityStackHandler.handleMessage > Stack.activityPausedLocked
  pause.complete: Stack.completePauseLocked
  pause.allComplete: Root.allPausedActivitiesComplete
  launch.specific: Sup.startSpecificActivityLocked
  launch.onAttach: ATMS$LocalService.attachApplication > Root.attachApplication
  launch.real: Sup.realStartActivityLocked
  launch.visibility: Root.ensureVisibilityAndConfig
  launch.markResumed: Stack.minimalResumeActivityLocked
  launch.giveUpProcess: post android.display PooledLambda ProcessRecord.appDied
  launch.try: none
  visibility.update: Root.ensureActivitiesVisible > Display.ensureActivitiesVisible > Stack.ensureActivitiesVisibleLocked
  visibility.restart: Stack.makeVisibleAndRestartIfNeeded
  visibility.uncover: AR.makeVisibleIfNeeded > .makeClientVisible
  visibility.cover: Stack.makeInvisible
  intent.deliver: AR.deliverNewIntentLocked
  result.send: Stack.sendActivityResultLocked
  result.sendLater: none
  idle.report: oneway Client.activityIdle
  idle.timeout: post android.display IDLE_TIMEOUT_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .activityIdleInternal
  idle.now: post android.display IDLE_NOW_MSG Sup$ActivityStackSupervisorHandler.handleMessage > .activityIdleInternal
  idle.handle: Sup.activityIdleInternalLocked
  stop.enlist: Stack.addToStopping
  stop.withoutIdle: none
  stop.workOff: none
  stop.start: Stack.stopActivityLocked
  stop.noted: AR.activityStoppedLocked
  finish.call: binder Client.finishActivity
  finish.request: Stack.requestFinishActivityLocked
  finish.start: Stack.finishActivityLocked
  finish.results: Stack.finishActivityResultsLocked
  finish.complete: Stack.finishCurrentActivityLocked
  finish.wait: none
  finish.yield: Stack.adjustFocusedActivityStack > .adjustFocusToNextFocusableStack
  finish.stayBehind: none
  destroy.afterStopping: Stack.finishCurrentActivityLocked
  destroy.ifPossible: none
  destroy.start: Stack.destroyActivityLocked
  destroy.noted: Stack.activityDestroyedLocked
  destroy.removeRecord: Stack.removeActivityFromHistoryLocked

  # Starting a process
  process.ask: none
  process.request: post android.display PooledLambda AMS$LocalService.startProcess
  process.startPersistent: AMS.startPersistentApps
  process.instrument: event binder AMS.startInstrumentation
  process.addApp: AMS.addAppLocked
  process.start: AMS.startProcessLocked > PL.startProcessLocked
  process.createRecord: PL.newProcessRecordLocked
  process.spawn: post ActivityManager:procStart Runnable PL.startProcessLocked
  process.started: PL.handleProcessStartedLocked
  process.timeout: post ActivityManager PROC_START_TIMEOUT_MSG AMS$MainHandler.handleMessage > AMS.processStartTimedOutLocked
  process.reuseRecord: none
  process.startRecord: PL.startProcessLocked
  process.hosting: Hosting.<init>
  zygote.pick: PL.startProcess
  zygote.viaProcess: Process.start
  zygote.viaWebView: Process.startWebView
  zygote.viaAppZygote: none
  zygote.start: ZygoteProcess.start > .startViaZygote
  zygote.connect: ZygoteProcess.openZygoteSocketIfNeeded > .attemptConnectionToPrimaryZygote
  zygote.send: ZygoteProcess.zygoteSendArgsAndGetResult
  zygote.attempt: ZygoteProcess.attemptZygoteSendArgsAndGetResult
  zygote.request: socket Connection.processOneCommand
  zygote.fork: Zygote.forkAndSpecialize
  zygote.forkSimple: none
  zygote.parent: Connection.handleParentProc
  fork.app: ZygoteInit.main
  fork.appZygote: ZygoteInit.main
  fork.fromAppZygote: AppZygoteInit.main > ChildZygoteInit.runZygoteServer
  fork.fromWebView: WebViewZygoteInit.main > ChildZygoteInit.runZygoteServer
  child.inherited: ZygoteServer.runSelectLoop > Connection.processOneCommand
  child.app: Connection.handleChildProc
  child.simple: none
  appZygote.start: AppZygote.getProcess > .connectToZygoteIfNeededLocked > ZygoteProcess.startChildZygote > .startViaZygote
  appZygote.main: call >> AppZygoteInit.main > ChildZygoteInit.runZygoteServer > ZygoteServer.runSelectLoop
  appZygote.find: PL.createAppZygoteForProcessIfNeeded
  webView.waiting: WebViewZygoteInit.main > ChildZygoteInit.runZygoteServer > ZygoteServer.runSelectLoop
  usap.waiting: ZygoteInit.main
  usap.attempt: ZygoteProcess.attemptUsapSendArgsAndGetResult
  usap.request: socket Zygote.usapMain
  usap.specialize: Zygote.usapMain
  usap.dropPrivileges: Zygote.specializeAppProcess
  usap.inherited: ZygoteServer.runSelectLoop > .fillUsapPool > Zygote.forkUsap

  # A new process attaches
  app.main: call >> AT.main
  app.prepareLooper: Looper.prepareMainLooper
  app.attach: AT.attach
  app.loop: Looper.loop
  attach.request: binder AMS.attachApplication
  attach.startComponents: none
  attach.finish: none
  attach.bindTimeout: none
  attach.clearIdentity: Binder.clearCallingIdentity
  attach.locked: AMS.attachApplicationLocked
  app.bind: oneway AT$ApplicationThread.bindApplication
  app.queue: AT.sendMessage
  app.receiveBind: post main BIND_APPLICATION AT$H.handleMessage
  app.handleBind: AT.handleBindApplication
  app.makeApplication: Instrumentation.newApplication > Application.attach
  app.installProviders: AT.installContentProviders
  app.publishProviders: binder AMS.publishContentProviders
  app.newThread: AT.<init>
  app.setObject: RuntimeInit.setApplicationObject
  app.loadApk: AT.getPackageInfoNoCheck > .getPackageInfo > LoadedApk.<init>
  app.createContext: ContextImpl.createAppContext > LoadedApk.getResources
  app.classLoader: LoadedApk.getClassLoader > .createOrUpdateClassLoaderLocked
  app.openCode: Loaders.getClassLoaderWithSharedLibraries > .getClassLoader > LoaderFactory.createClassLoader
  app.createApplication: LoadedApk.makeApplication
  callback.attachBaseContext: App.attachBaseContext
  callback.providerOnCreate: AT.installProvider > ContentProvider.attachInfo > App.onCreate
  callback.applicationOnCreate: Instrumentation.callApplicationOnCreate > App.onCreate

  # A process dies
  death.kill: ProcessRecord.kill
  death.notice: event binder AMS$AppDeathRecipient.binderDied
  death.handle: AMS.appDiedLocked
  death.cleanUp: AMS.handleAppDiedLocked
  death.forget: AMS.cleanUpApplicationRecordLocked
  death.activities: ATMS$LocalService.handleAppDied
  death.activity: Root.handleAppDied > Stack.handleAppDiedLocked > .removeHistoryRecordsForAppLocked
  death.cleanUpActivity: Stack.cleanUpActivityLocked
  death.forceStop: AMS.forceStopPackageLocked
  death.removeProcess: PL.killPackageProcessesLocked > .removeProcessLocked
  death.finishActivities: ATMS$LocalService.onForceStopPackage > Root.finishDisabledPackageActivities > Stack.finishDisabledPackageActivitiesLocked
  death.anr: none
  death.startingActivities: none
  death.refill: none

  # From system_server to an activity
  transaction.schedule: Lifecycle.scheduleTransaction > Transaction.schedule
  transaction.queue: AT.sendMessage
  transaction.scheduleLaunch: none
  transaction.gather: none
  transaction.flush: none
  transaction.accept: Handler.scheduleTransaction
  transaction.prepare: Transaction.preExecute
  transaction.openLaunch: none
  transaction.obtain: Transaction.obtain
  transaction.addCallback: Transaction.addCallback
  transaction.setState: Transaction.setLifecycleStateRequest
  transaction.gatherRelaunch: none
  send.launch: &send oneway AT$ApplicationThread.scheduleTransaction
  send.result: *send
  send.newIntent: *send
  send.topGained: *send
  send.topLost: *send
  send.show: *send
  send.start: *send
  send.resume: *send
  send.pause: *send
  send.stop: *send
  send.destroy: *send
  receive.launch: &receive post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute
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
  executor.callbacks: Executor.executeCallbacks
  executor.finalState: Executor.executeLifecycleState
  executor.fillGap: Executor.cycleToPath > .performLifecycleSequence
  executor.item: none
  item.launch: LaunchItem.execute
  item.result: ResultItem.execute
  item.newIntent: NewIntentItem.execute
  item.top: TopItem.execute
  item.show: VisibilityItem.execute
  item.start: none
  item.resume: ResumeItem.execute
  item.pause: PauseItem.execute
  item.stop: StopItem.execute
  item.destroy: DestroyItem.execute
  item.prepareLaunch: LaunchItem.preExecute
  item.relaunch: RelaunchItem.execute
  item.config: ConfigItem.execute

  # The lifecycle in the app
  client.launch: AT.handleLaunchActivity
  client.performLaunch: AT.performLaunchActivity
  client.newActivity: Instrumentation.newActivity
  client.findApplication: LoadedApk.makeApplication
  client.attachActivity: Activity.attach
  client.restart: AT.performRestartActivity
  client.start: AT.handleStartActivity
  client.resume: AT.handleResumeActivity
  client.performResume: AT.performResumeActivity
  client.pause: AT.handlePauseActivity
  client.performPause: AT.performPauseActivity
  client.pauseIfNeeded: AT.performPauseActivityIfNeeded
  client.stop: AT.handleStopActivity
  client.performStop: AT.performStopActivityInner
  client.callStop: AT.callActivityOnStop
  client.destroy: AT.handleDestroyActivity
  client.performDestroy: AT.performDestroyActivity
  client.show: AT.handleWindowVisibility
  client.newIntent: AT.handleNewIntent
  client.deliverIntents: AT.deliverNewIntents
  client.result: AT.handleSendResult
  client.deliverResults: AT.deliverResults
  client.top: AT.handleTopResumedActivityChanged
  client.reportTop: AT.reportTopResumedActivityChanged > Activity.performTopResumedActivityChanged
  client.newRecordEarly: none
  client.newRecord: AT$ActivityClientRecord.<init>
  client.findPackage: none
  client.baseContext: AT.createBaseContextForActivity
  client.createContext: ContextImpl.createActivityContext
  client.instantiate: ComponentFactory.instantiateActivity
  client.createWindow: PhoneWindow.<init>
  client.setTheme: Activity.setTheme
  client.relaunch: AT.handleRelaunchActivity > .handleRelaunchActivityInner
  client.config: AT.handleActivityConfigurationChanged > .performConfigurationChangedForActivity > .performActivityConfigurationChanged
  activity.create: Instrumentation.callActivityOnCreate > Activity.performCreate
  activity.start: Activity.performStart
  activity.restart: Activity.performRestart
  activity.resume: Activity.performResume
  activity.pause: Instrumentation.callActivityOnPause > Activity.performPause
  activity.stop: Activity.performStop
  activity.destroy: Instrumentation.callActivityOnDestroy > Activity.performDestroy
  callback.onCreate: App.onCreate
  callback.onStart: Instrumentation.callActivityOnStart > App.onStart
  callback.onRestart: Instrumentation.callActivityOnRestart > App.onRestart
  callback.onRestoreInstanceState: Instrumentation.callActivityOnRestoreInstanceState > Activity.performRestoreInstanceState > App.onRestoreInstanceState
  callback.onResume: Instrumentation.callActivityOnResume > App.onResume
  callback.onTopResumedActivityChanged: App.onTopResumedActivityChanged
  callback.onUserLeaveHint: AT.performUserLeavingActivity > Instrumentation.callActivityOnUserLeaving > Activity.performUserLeaving > App.onUserLeaveHint
  callback.onPause: App.onPause
  callback.onStop: Instrumentation.callActivityOnStop > App.onStop
  callback.onSaveInstanceState: AT.callActivityOnSaveInstanceState > Instrumentation.callActivityOnSaveInstanceState > Activity.performSaveInstanceState > App.onSaveInstanceState
  callback.onDestroy: App.onDestroy
  callback.onNewIntent: Instrumentation.callActivityOnNewIntent > Activity.performNewIntent > App.onNewIntent
  callback.onActivityResult: Activity.dispatchActivityResult > App.onActivityResult
  after.resume: ResumeItem.postExecute
  after.pause: PauseItem.postExecute
  after.topLost: TopItem.postExecute
  after.stop: StopItem.postExecute > AT.reportStop
  after.stopLater: post main StopInfo Pending$StopInfo.run
  after.stopInfo: none
  after.destroy: none
  after.relaunch: RelaunchItem.postExecute > AT.reportRelaunch
  report.resumed: binder Client.activityResumed > AR.activityResumedLocked
  report.paused: binder Client.activityPaused > Stack.activityPausedLocked
  report.topLost: binder Client.activityTopResumedStateLost
  report.stopped: binder Client.activityStopped
  report.destroyed: oneway Client.activityDestroyed
  idle.reached: event main AT$Idler.queueIdle

  # Windows
  splash.show: AR.showStartingWindow > .addStartingWindow > Token.addStartingWindow
  splash.schedule: Token.scheduleAddStartingWindow
  splash.add: post android.anim AddStartingWindow Token.scheduleAddStartingWindow
  splash.create: call >> SplashData.createStartingSurface > PWM.addSplashScreen
  splash.createSnapshot: call >> SnapshotData.createStartingSurface
  splash.draw: none
  splash.remove: Token.removeStartingWindow
  splash.dismiss: none
  window.askWillShow: none
  window.willShow: binder Client.willActivityBeVisible
  window.add: ViewRoot.setView
  window.requestLayout: ViewRoot.requestLayout > .scheduleTraversals
  window.addToDisplay: binder Session.addToDisplay > WMS.addWindow
  frame.traverse: post main doFrame Choreographer$FrameDisplayEventReceiver.run > Choreographer.doFrame > .doCallbacks > Choreographer$CallbackRecord.run > ViewRoot$TraversalRunnable.run > ViewRoot.doTraversal > .performTraversals
  frame.askSurface: ViewRoot.relayoutWindow
  frame.relayout: binder Session.relayout > WMS.relayoutWindow
  frame.draw: ViewRoot.performDraw
  frame.paint: ViewRoot.draw
  frame.report: ViewRoot.pendingDrawFinished > .reportDrawFinished
  frame.finish: binder Session.finishDrawing > WMS.finishDrawingWindow
  frame.complete: post main Runnable ViewRoot.performDraw
  frame.attach: ViewGroup.dispatchAttachedToWindow > View.dispatchAttachedToWindow
  frame.measure: ViewRoot.measureHierarchy > .performMeasure > View.measure > Decor.onMeasure
  frame.measureFrame: FrameLayout.onMeasure > ViewGroup.measureChildWithMargins > View.measure
  frame.measureColumn: LinearLayout.onMeasure > .measureVertical > .measureChildBeforeLayout > ViewGroup.measureChildWithMargins > View.measure
  frame.createSurface: WMS.createSurfaceControl > WindowAnimator.createSurfaceLocked
  frame.createQueue: none
  frame.layout: ViewRoot.performLayout
  frame.layoutDecor: ViewGroup.layout > View.layout > Decor.onLayout > FrameLayout.onLayout > .layoutChildren
  frame.again: none
  frame.render: Renderer.draw
  frame.record: Renderer.updateRootDisplayList > .updateViewTreeDisplayList > View.updateDisplayListIfDirty > Decor.draw > View.draw
  frame.recordChild: ViewGroup.dispatchDraw > .drawChild > View.draw > .updateDisplayListIfDirty
  frame.recordView: View.draw > TextView.onDraw
  frame.sync: HwRenderer.syncAndDrawFrame >> RenderProxy::syncAndDrawFrame > DrawFrameTask::drawFrame > DrawFrameTask::postAndWait
  window.place: post android.anim Runnable Placer.performSurfacePlacement
  window.show: Token.onFirstWindowDrawn
  window.reportDrawn: Token.updateReportedVisibilityLocked
  window.drawn: AR.onWindowsDrawn
  transition.end: event android.anim Token.onAnimationFinished > AR.onAnimationFinished
  metrics.drawn: Metrics.notifyWindowsDrawn > .reset > .logAppTransitionMultiEvents
  metrics.report: post android.bg Runnable Metrics.logAppTransitionMultiEvents > .logAppDisplayed

  # Content, the frame signal, rendering, and the launcher's icons
  content.set: Activity.setContentView > PhoneWindow.setContentView
  content.installDecor: PhoneWindow.installDecor
  content.createDecor: PhoneWindow.generateDecor > Decor.<init>
  content.generateLayout: PhoneWindow.generateLayout > Decor.onResourcesLoaded > Inflater.inflate
  content.inflate: Inflater.inflate
  content.createView: Inflater.createViewFromTag >> .createView
  content.inflateChildren: Inflater.rInflateChildren > .rInflate
  vsync.schedule: Choreographer.postCallback > .postCallbackDelayed > .postCallbackDelayedInternal > .scheduleFrameLocked > .scheduleVsyncLocked > VsyncReceiver.scheduleVsync
  vsync.request: oneway EventThreadConnection::requestNextVsync > EventThread::requestNextVsync
  vsync.requestUnseen: none
  vsync.signal: event EventThread EventThread::threadMain > EventThread::dispatchEvent > EventThreadConnection::postEvent
  vsync.receive: event main DisplayEventDispatcher::handleEvent >> VsyncReceiver.dispatchVsync > Choreographer$FrameDisplayEventReceiver.onVsync
  render.run: post RenderThread DrawFrameTask DrawFrameTask::run
  render.sync: DrawFrameTask::syncFrameState > CanvasContext::prepareTree
  render.draw: CanvasContext::draw
  render.swap: call >> EglManager::swapBuffers >> Surface::queueBuffer
  render.blast: none
  render.queue: binder BufferQueueProducer::queueBuffer >> BufferQueueLayer::onFrameAvailable > SurfaceFlinger::signalLayerUpdate
  icons.start: LauncherModel.startLoader > .startLoaderForResults
  icons.load: post launcher-loader LoaderTask Loader.run
  icons.workspace: Loader.loadWorkspace
  icons.allApps: Loader.loadAllApps
  icons.ask: call >> LauncherApps.getActivityList
  icons.query: binder LauncherService$LauncherAppsImpl.getLauncherActivities > .queryActivitiesForUser > PMS$PackageManagerInternalImpl.queryIntentActivities
  icons.add: call >> IconCache.getTitleAndIcon
  icons.bind: post main Runnable Launcher.bindAllApplications

  # Services
  service.request: binder AMS.startService
  service.start: Services.startServiceLocked
  service.retrieve: Services.retrieveServiceLocked
  service.startInner: Services.startServiceInnerLocked
  service.bringUp: Services.bringUpServiceLocked
  service.onAttach: Services.attachApplicationLocked
  service.realStart: Services.realStartServiceLocked
  service.arguments: Services.sendServiceArgsLocked
  service.sendCreate: oneway AT$ApplicationThread.scheduleCreateService
  service.sendArguments: oneway AT$ApplicationThread.scheduleServiceArgs
  service.receiveCreate: post main CREATE_SERVICE AT$H.handleMessage
  service.receiveArguments: post main SERVICE_ARGS AT$H.handleMessage
  service.handleCreate: AT.handleCreateService
  service.handleArguments: AT.handleServiceArgs
  service.attach: Service.attach
  service.done: oneway AMS.serviceDoneExecuting > Services.serviceDoneExecutingLocked
  service.scheduleRestart: Services.killServicesLocked > .scheduleServiceRestartLocked
  service.restart: post ActivityManager ServiceRestarter Services$ServiceRestarter.run > Services.performServiceRestartLocked
  service.ifUnneeded: Services.bringDownServiceIfNeededLocked
  service.bringDown: Services.bringDownServiceLocked
  service.sendStop: oneway AT$ApplicationThread.scheduleStopService
  service.receiveStop: post main STOP_SERVICE AT$H.handleMessage > AT.handleStopService
  service.stopIdle: Services.stopInBackgroundLocked
  service.giveUp: Services.killServicesLocked
  service.timedOut: Services.processStartTimedOutLocked
  service.stop: Services.stopServiceLocked
  callback.serviceOnCreate: App.onCreate
  callback.onStartCommand: App.onStartCommand

  # Apps that act, and what Android refuses
  call.setResult: Activity.setResult
  call.startActivities: Activity.startActivities
  starts.request: binder ATMS.startActivities
  starts.fromNotification: binder AMS.sendIntentSender > PendingRecord.sendWithResult > .sendInner > ATMS$LocalService.startActivitiesInPackage > Controller.startActivitiesInPackage
  starts.each: Controller.startActivities
  call.startFromContext: ContextWrapper.startActivity > ContextImpl.startActivity
  background.check: Starter.shouldAbortBackgroundActivityStart
  background.abort: Starter.handleBackgroundActivityAbort
  switches.check: ATMS.checkAppSwitchAllowedLocked
  switches.due: post android.display DO_PENDING_ACTIVITY_LAUNCHES_MSG Controller$StartHandler.handleMessage
  switches.launchPending: Controller.doPendingActivityLaunches > Starter.startResolvedActivity > .startActivity
  forceStop.request: binder AMS.onShellCommand >> Shell.onCommand > .runForceStop > AMS.forceStopPackage
  forceStop.mark: PMS.setPackageStoppedState
  forceStop.services: Services.bringDownDisabledPackageServicesLocked
  input.timer: event main run
  input.backAsKey: none
  call.startAllFromContext: ContextWrapper.startActivities > ContextImpl.startActivities
  call.instrumentAll: Instrumentation.execStartActivities > .execStartActivitiesAsUser
  starts.resolve: Sup.resolveActivity > .resolveIntent > PMS$PackageManagerInternalImpl.resolveIntent
  switches.stop: AMS.stopAppSwitches > ATMS.stopAppSwitches

  # Configuration, relaunch and sleep
  rotate.sensor: post android.ui UpdateRunnable Rotation$OrientationListener$UpdateRunnable.run
  rotate.update: WMS.updateRotation > .updateRotationUnchecked
  rotate.decide: DisplayContent.updateRotationUnchecked
  rotate.send: post android.display SEND_NEW_CONFIGURATION WMS$H.handleMessage
  rotate.apply: WMS.sendNewConfiguration > ATMS.updateDisplayOverrideConfiguration
  config.update: ATMS.updateDisplayOverrideConfigurationLocked
  config.global: ATMS.updateGlobalConfigurationLocked
  config.apply: ATMS.ensureConfigAndVisibilityAfterUpdate
  config.ensure: AR.ensureActivityConfiguration
  config.tell: AR.scheduleConfigurationChanged
  relaunch.start: AR.relaunchActivityLocked
  call.recreate: Activity.recreate
  recreate.schedule: AT.scheduleRelaunchActivity > .sendMessage
  recreate.request: none
  recreate.receive: post main RELAUNCH_ACTIVITY AT$H.handleMessage > AT.handleRelaunchActivityLocally
  recreate.execute: Handler.executeTransaction > Executor.execute
  keep.trim: AMS$LocalService.trimApplications > AMS.trimApplications > .trimApplicationsLocked > .updateOomAdjLocked > Oom.updateOomAdjLocked > ATMS$LocalService.scheduleDestroyAllActivities
  keep.destroy: post android.display DESTROY_ACTIVITIES_MSG Stack$ActivityStackHandler.handleMessage > Stack.destroyActivitiesLocked
  sleep.off: event PowerManagerService PWM.screenTurnedOff > .updateScreenOffSleepToken > ATMS$LocalService.acquireSleepToken > ATMS.acquireSleepToken
  sleep.on: event PowerManagerService PWM.screenTurningOn > .updateScreenOffSleepToken >> Root.removeSleepToken
  sleep.update: ATMS.updateSleepIfNeededLocked
  sleep.begin: Sup.goingToSleepLocked > .checkReadyForSleepLocked > Root.putStacksToSleep > Stack.goToSleepIfPossible
  sleep.end: Root.applySleepTokens
  sleep.awake: Stack.awakeFromSleepingLocked
  sleep.tell: AR.setSleeping
  send.sleeping: oneway AT$ApplicationThread.scheduleSleeping
  send.relaunch: oneway AT$ApplicationThread.scheduleTransaction
  send.config: oneway AT$ApplicationThread.scheduleTransaction
  receive.sleeping: post main SLEEPING AT$H.handleMessage > AT.handleSleeping
  receive.relaunch: post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute
  receive.config: post main EXECUTE_TRANSACTION AT$H.handleMessage > Executor.execute
  report.slept: oneway Client.activitySlept > Sup.activitySleptLocked
  report.relaunched: binder Client.activityRelaunched > Sup.activityRelaunchedLocked
  sleep.again: call >> Stack.goToSleepIfPossible
  sleep.beneath: call >> Stack.goToSleep
  sleep.finishSpared: none

  # Crashes and ANRs
  crash.uncaught: event main RuntimeInit$KillApplicationHandler.uncaughtException
  crash.report: binder AMS.handleApplicationCrash > .handleApplicationCrashInner
  crash.handle: AppErrors.crashApplication > .crashApplicationInner
  crash.mark: AppErrors.makeAppCrashingLocked > .handleAppCrashLocked
  crash.finishTop: ATMS$LocalService.finishTopCrashedActivities > Root.finishTopCrashedActivities > Stack.finishTopCrashedActivityLocked
  crash.dialog: post android.ui SHOW_ERROR_UI_MSG AMS$UiHandler.handleMessage > AppErrors.handleShowAppErrorUi
  crash.dropAll: ATMS$LocalService.onHandleAppCrash > Root.handleAppCrash > Stack.handleAppCrash > .finishCurrentActivityLocked
  crash.remove: PL.removeProcessLocked
  crash.exit: Process.killProcess
  anr.noFocus: event InputDispatcher InputCallback.notifyANR > Token.keyDispatchingTimedOut > AR.keyDispatchingTimedOut
  anr.input: AMS$LocalService.inputDispatchingTimedOut > AMS.inputDispatchingTimedOut
  anr.enqueue: none
  anr.handle: ProcessRecord.appNotResponding
  anr.dialog: post android.ui SHOW_NOT_RESPONDING_UI_MSG AMS$UiHandler.handleMessage > AppErrors.handleShowAnrUi
  anr.unanswered: event InputDispatcher InputCallback.notifyANR > Token.keyDispatchingTimedOut > AR.keyDispatchingTimedOut
  anr.broadcast: none
  anr.wait: post android.ui WAIT AnrDialog.handleMessage
  anr.handleBroadcast: post ActivityManager AppNotResponding Broadcasts$AppNotResponding.run > ProcessRecord.appNotResponding
  crash.dismiss: post android.ui FORCE_QUIT CrashDialog.handleMessage > .setResult

  # Bound services, receivers and providers
  call.sendBroadcast: ContextWrapper.sendBroadcast > ContextImpl.sendBroadcast
  broadcast.request: binder AMS.broadcastIntent > .broadcastIntentLocked
  broadcast.fromShell: binder AMS.onShellCommand >> Shell.onCommand > .runSendBroadcast > AMS.broadcastIntent > .broadcastIntentLocked
  broadcast.admit: none
  broadcast.collect: AMS.collectReceiverComponents
  broadcast.enqueue: Broadcasts.enqueueOrderedBroadcastLocked
  broadcast.schedule: Broadcasts.scheduleBroadcastsLocked
  broadcast.wake: post ActivityManager BROADCAST_INTENT_MSG Broadcasts$BroadcastHandler.handleMessage > Broadcasts.processNextBroadcast
  broadcast.next: Broadcasts.processNextBroadcastLocked
  receiver.cold: none
  receiver.onAttach: AMS.sendPendingBroadcastsLocked > Broadcasts.sendPendingBroadcastsLocked
  receiver.deliver: Broadcasts.processCurBroadcastLocked
  receiver.send: oneway AT$ApplicationThread.scheduleReceiver
  receiver.receive: post main RECEIVER AT$H.handleMessage > AT.handleReceiver
  callback.onReceive: App.onReceive
  receiver.finish: Receiver$PendingResult.finish > .sendFinished
  receiver.finished: oneway AMS.finishReceiver
  receiver.noted: Broadcasts.finishReceiverLocked
  receiver.timeout: post ActivityManager BROADCAST_TIMEOUT_MSG Broadcasts$BroadcastHandler.handleMessage > Broadcasts.broadcastTimeoutLocked
  receiver.onDeath: AMS.skipCurrentReceiverLocked > Broadcasts.skipCurrentReceiverLocked
  call.bindService: ContextWrapper.bindService > ContextImpl.bindService > .bindServiceCommon
  bind.request: binder AMS.bindIsolatedService
  bind.start: Services.bindServiceLocked
  bind.askAll: Services.requestServiceBindingsLocked
  bind.ask: Services.requestServiceBindingLocked
  bind.send: oneway AT$ApplicationThread.scheduleBindService
  bind.receive: post main BIND_SERVICE AT$H.handleMessage > AT.handleBindService
  callback.onBind: App.onBind
  bind.publish: binder AMS.publishService > Services.publishServiceLocked
  bind.connected: oneway LoadedApk$ServiceDispatcher$InnerConnection.connected > LoadedApk$ServiceDispatcher.connected
  bind.deliver: post main RunConnection LoadedApk$ServiceDispatcher$RunConnection.run > LoadedApk$ServiceDispatcher.doConnected
  callback.onServiceConnected: App.onServiceConnected
  callback.onBindingDied: App.onBindingDied
  bind.died: event binder LoadedApk$ServiceDispatcher$DeathMonitor.binderDied > LoadedApk$ServiceDispatcher.death
  bind.deliverDeath: post main RunConnection LoadedApk$ServiceDispatcher$RunConnection.run > LoadedApk$ServiceDispatcher.doDeath
  callback.onServiceDisconnected: App.onServiceDisconnected
  call.unbindService: ContextWrapper.unbindService > ContextImpl.unbindService
  unbind.leaked: post main CLEAN_UP_CONTEXT AT$H.handleMessage > ContextImpl.performFinalCleanup > LoadedApk.removeContextRegistrations
  unbind.request: binder AMS.unbindService > Services.unbindServiceLocked
  unbind.remove: Services.removeConnectionLocked
  unbind.send: oneway AT$ApplicationThread.scheduleUnbindService
  unbind.receive: post main UNBIND_SERVICE AT$H.handleMessage > AT.handleUnbindService
  callback.onUnbind: App.onUnbind
  callback.serviceOnDestroy: App.onDestroy
  uid.idle: post ActivityManager IDLE_UIDS_MSG AMS$MainHandler.handleMessage > AMS.idleUids > Oom.idleUidsLocked > AMS.doStopUidLocked
  call.query: ContentResolver.query
  provider.acquire: ContentResolver.acquireUnstableProvider > ContextImpl$ApplicationContentResolver.acquireUnstableProvider > AT.acquireProvider
  provider.existing: AT.acquireExistingProvider
  provider.request: binder AMS.getContentProvider > .getContentProviderImpl
  provider.published: none
  provider.notify: none
  provider.keep: AT.installProvider
  provider.query: binder ContentProvider$Transport.query
  callback.query: App.query
  callback.onConfigurationChanged: App.onConfigurationChanged
  callback.onNullBinding: App.onNullBinding
  provider.release: post main REMOVE_PROVIDER AT$H.handleMessage > AT.completeRemoveProvider
  provider.remove: binder AMS.removeContentProvider
  provider.publishTimeout: post ActivityManager CONTENT_PROVIDER_PUBLISH_TIMEOUT_MSG AMS$MainHandler.handleMessage > Providers.processContentProviderPublishTimedOutLocked
  receiver.check: none
  receiver.onStartTimeout: AMS.skipPendingBroadcastLocked > Broadcasts.skipPendingBroadcastLocked
  broadcast.scheduleAgain: call >> Broadcasts.scheduleBroadcastsLocked
  provider.failed: none
  provider.removeProcess: PL.removeProcessLocked
  provider.whenUnlocking: none
  provider.whenUnlocked: UC$Injector.installEncryptionUnawareProviders > Providers.installEncryptionUnawareProviders
  provider.askInstall: oneway AT$ApplicationThread.scheduleInstallProvider
  provider.receiveInstall: post main INSTALL_PROVIDER AT$H.handleMessage > AT.handleInstallProvider

  # Binder calls that diagrams leave out
  back.isTaskRoot: none
  back.pressedByKey: none
  chooser.prefer: none
  splash.addWindow: none
  splash.transfer: Token.transferStartingWindow
  window.askState: none
  window.tellVisible: none
  window.addView: WindowImpl.addView > WindowGlobal.addView
  window.createRoot: ViewRoot.<init>
  window.createRenderer: ViewRoot.enableHardwareAcceleration > Renderer.create
  window.barrier: MessageQueue.postSyncBarrier
  window.openChannel: WindowState.openInputChannel > InputChannel.openInputChannelPair
  window.listen: ViewRoot$WindowInputEventReceiver.<init>
  window.makeVisible: Activity.makeVisible
  window.placeAgain: post android.anim Runnable Placer.performSurfacePlacement
  window.commit: call >> WindowAnimator.commitFinishDrawingLocked > WindowState.performShowLocked
  window.animate: none
  window.apply: call >> WMS.closeSurfaceTransaction > SurfaceControl.closeTransaction

  # The event log. What a device measures stands in angle brackets.
  log.bootStart: log boot_progress_start <uptime>
  log.preloadStart: log boot_progress_preload_start <uptime>
  log.preloadEnd: log boot_progress_preload_end <uptime>
  log.systemRun: log boot_progress_system_run <uptime>
  log.pmsStart: log boot_progress_pms_start <uptime>
  log.pmsReady: log boot_progress_pms_ready <uptime>
  log.amsReady: log boot_progress_ams_ready <uptime>
  log.enableScreen: log boot_progress_enable_screen <uptime>
  log.bootAnimationDone: log wm_boot_animation_done <uptime>
  log.userState: log am_user_state_changed [0,{state}]
  log.procStart: log am_proc_start [0,{pid},{uid},{name},{type},{bracedHost}]
  log.procBound: log am_proc_bound [0,{pid},{name}]
  log.procStartTimeout: log am_process_start_timeout [0,{pid},{uid},{name}]
  log.procDied: log am_proc_died [0,{pid},{name},<adj>,<state>]
  log.kill: log am_kill [0,{pid},{name},<adj>,{reason}]
  log.serviceRestart: log am_schedule_service_restart [0,{component},{delay}]
  log.createTask: log am_create_task [0,{task}]
  log.taskToFront: log am_task_to_front [0,{task}]
  log.taskOnTop: none
  log.createActivity: log am_create_activity [0,{token},{task},{component},{action},{type},{data},{flags}]
  log.newIntent: log am_new_intent [0,{token},{task},{component},{action},{type},{data},{flags}]
  log.restart: log am_restart_activity [0,{token},{task},{component}]
  log.resume: log am_resume_activity [0,{token},{task},{component}]
  log.setResumed: log am_set_resumed_activity [0,{component},{reason}]
  log.pause: log am_pause_activity [0,{token},{component},userLeaving={userLeaving}]
  log.failedToPause: log am_failed_to_pause [0,{token},{component},{reason}]
  log.addToStopping: log am_add_to_stopping [0,{token},{component},{reason}]
  log.stop: log am_stop_activity [0,{token},{component}]
  log.finish: log am_finish_activity [0,{token},{task},{component},{reason}]
  log.destroy: log am_destroy_activity [0,{token},{task},{component},{reason}]
  log.launchTime: log am_activity_launch_time [0,{token},{component},<ms>]
  log.onCreate: log am_on_create_called [0,{class},{reason}]
  log.onStart: log am_on_start_called [0,{class},{reason}]
  log.onRestart: log am_on_restart_called [0,{class},{reason}]
  log.onResume: log am_on_resume_called [0,{class},{reason}]
  log.onTopGained: log am_on_top_resumed_gained_called [0,{class},{reason}]
  log.onTopLost: log am_on_top_resumed_lost_called [0,{class},{reason}]
  log.onPause: log am_on_paused_called [0,{class},{reason}]
  log.onStop: log am_on_stop_called [0,{class},{reason}]
  log.onDestroy: log am_on_destroy_called [0,{class},{reason}]
  log.anr: none
  log.onActivityResult: log am_on_activity_result_called [0,{class},{reason}]
  log.stopAnimation: log sf_stop_bootanim <uptime>
  log.pmsSystemScan: log boot_progress_pms_system_scan_start <uptime>
  log.pmsDataScan: log boot_progress_pms_data_scan_start <uptime>
  log.pmsScanEnd: log boot_progress_pms_scan_end <uptime>
  log.configChanged: log configuration_changed {changes}
  log.relaunchResume: log am_relaunch_resume_activity [0,{token},{task},{component}]
  log.relaunch: log am_relaunch_activity [0,{token},{task},{component}]
  log.screen: log screen_toggled {on}
  log.crash: log am_crash [{pid},0,{name},<flags>,{exception},<message>,<file>,<line>]
  log.notResponding: log am_anr [0,{pid},{name},<flags>,{cause}]
  log.uidIdle: log am_uid_idle {uid}
  log.stopIdle: log am_stop_idle_service [{uid},{component}]
  notification.offload: event background PendingIntent.sendAndReturnResult
