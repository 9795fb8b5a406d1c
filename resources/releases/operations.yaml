# What holds for an operation on every release. See docs/releases.md.

# Operations without frames: the scenario's steps, decisions, exceptions and remarks.
notes: [
  action.boot, action.unlock, action.tap, action.start, action.startService, action.choose, action.home, action.back,
  action.finish, action.recents, action.swipe, action.kill,
  action.rotate, action.recreate, action.bindService, action.unbindService, action.broadcast, action.query,
  action.startActivities, action.sleep, action.wake, action.forceStop, action.wait, action.setResult, action.crash,
  action.busy,
  records.update, device.idle, fault, death,
  boot.animationDone, boot.isFactoryTest, user.hasCredential, fallback.hasHome,
  home.allowed, home.factoryTest, home.secondary, package.locked, package.matchesFilter, package.exported, package.best,
  call.failed, back.effect, recents.inOtherTask, recents.hasActivity, recents.removal,
  start.forwardResult, start.found, start.allowed, start.denied,
  flags.document, flags.newTask, flags.resultAcrossTasks, task.match, task.takesIdentity,
  place.taskOnHome, place.verdict, place.clearTop, place.singleTop, place.redundant, reset.verdict,
  resume.next, resume.whilePausing, resume.forkEarly, pause.awaited,
  launch.hasProcess, launch.pausesDone, launch.failed, launch.failedBefore,
  intent.now, idle.alreadyIdle, stop.ready, stop.noHistory, finish.when,
  process.known, process.asked, zygote.which, zygote.simple, zygote.failed, usap.use, appZygote.running, child.unwind, attach.waits,
  death.waitingActivity, death.isNews, death.persistent, death.keepsRecord, death.wasVisible,
  client.restoring, splash.type, metrics.kind, metrics.continues, sleep.noHistory, call.isolated,
  service.allowed, service.state, service.sticky,
  animation.exit, boot.keyguardReady, boot.windowsReady, boot.animationRuns, lookup.cached,
  start.mustResolve, resume.nested, frame.newSurface,
  anr.seen, app.busy, app.free, background.allowed, background.dropped, background.joins, bind.fromReceiver,
  bind.known, broadcast.failed, broadcast.found, broadcast.leftOut, broadcast.protected, call.failedOutside,
  call.hasNewTask, client.finished, config.verdict, crash.noDisplay, crash.shown, crash.takes, crash.thrown,
  keep.destroys, provider.again, provider.denied, provider.known, provider.none, provider.state, provider.waits,
  receiver.allowed, receiver.hasProcess, recreate.possible, service.needed, switches.allowed, unbind.notBound]

# The AIDL interface that each class serves, or one method of it. A hop shows the generated proxy and stub of those
# that have their package here.
interfaces:
  ActivityManagerService: android.app.IActivityManager
  ActivityManagerService.onShellCommand: IBinder
  ActivityTaskManagerService: android.app.IActivityTaskManager
  ActivityClientController: android.app.IActivityClientController
  Session: android.view.IWindowSession
  WindowOrganizerController: android.window.IWindowOrganizerController
  PackageManagerService: android.content.pm.IPackageManager
  IPackageManagerBase: android.content.pm.IPackageManager
  LockSettingsService: com.android.internal.widget.ILockSettings
  ActivityThread$ApplicationThread: android.app.IApplicationThread
  Activity.onBackPressed: IRequestFinishCallback
  Activity$RequestFinishCallback: IRequestFinishCallback
  LoadedApk$ServiceDispatcher$InnerConnection: android.app.IServiceConnection
  ContentProvider$Transport: IContentProvider
  TaskOrganizer: android.window.ITaskOrganizer
  LauncherAppsService$LauncherAppsImpl: android.content.pm.ILauncherApps
  KeyguardService: com.android.internal.policy.IKeyguardService
  KeyguardServiceDelegate$KeyguardShowDelegate: com.android.internal.policy.IKeyguardDrawnCallback
  svcmgr_handler: IServiceManager
  ServiceManager: IServiceManager
  InstalldNativeService: IInstalld
  SurfaceFlinger: ISurfaceComposer
  BnSurfaceComposer: ISurfaceComposer
  SurfaceComposerAIDL: ISurfaceComposer
  Client: ISurfaceComposerClient
  BufferQueueProducer: IGraphicBufferProducer
  EventThreadConnection: IDisplayEventConnection
  EventThread::Connection: IDisplayEventConnection

# Operations that diagrams show only when asked. "x." stands for all that begin so.
layers:
  input: [
    input.read, input.getEvents, input.cook, input.queueTouch, input.queueKey, input.dispatch, input.dispatchTouch,
    input.dispatchKey, input.findTouched, input.findFocused, input.send, input.publishTouch, input.publishKey,
    input.receive, input.deliver, input.viewStage, input.toActivity, input.toChild, input.touchView, input.finish,
    input.finished, window.openChannel, window.listen]
  graphics: [
    vsync., render., window.createRenderer, window.barrier, window.placeAgain, window.animate, window.apply,
    frame.attach, frame.measure, frame.measureFrame, frame.measureColumn, frame.createSurface, frame.createQueue,
    frame.layout, frame.layoutDecor, frame.render, frame.record, frame.recordChild, frame.recordView, frame.sync,
    flinger.createLayer, flinger.transaction, flinger.frame, flinger.latch, flinger.compose, flinger.present]
  binder: [hop.]

# Steps that show at another level than their kind usually does; "=" picks one label or outcome.
levels:
  overview: [
    device.idle, fault, zygote.preload, server.bootstrap, server.core, server.other, server.ready, user.broadcast,
    package.locked, package.matchesFilter, package.exported, package.best,
    home.factoryTest, home.allowed=noHome, home.allowed=instrumented, home.allowed=factoryTest,
    home.allowed=launchMode, boot.animationGone, boot.isFactoryTest=yes, user.hasCredential=yes, fallback.hasHome=no,
    recents.hasActivity=no, recents.removal=remove-hidden-task, recents.removal=recent-task-trimmed,
    service.sticky, back.effect, start.found=no, start.allowed=notExported, start.forwardResult, flags.resultAcrossTasks,
    task.match=noTask, task.match=root, task.match=affinity, task.match=instance, task.match=otherRoot,
    task.match=notSearched, place.verdict, place.clearTop=cleared, place.clearTop=replaced, place.singleTop=yes,
    place.redundant,
    reset.verdict, pause.timeout, idle.timeout, process.timeout, attach.bindTimeout, process.instrument, stop.noHistory,
    launch.pausesDone=no, launch.failedBefore, death.keepsRecord, death.waitingActivity, death.kill,
    service.allowed=notFound, service.allowed=notExported, service.allowed=inBackground, service.state,
    input.back, input.toActivity, input.touchView, frame.measure, frame.layout, frame.record, render.run, flinger.present,
    hop.proxy, hop.parcel, hop.driver, hop.thread, hop.manager, hop.stub, animation.play,
    boot.keyguardTimeout, boot.timeout,
    call.setResult, call.recreate, client.finished, app.busy, app.free, call.hasNewTask=no, background.allowed,
    background.joins, background.dropped, switches.allowed, switches.due, config.global, config.verdict,
    recreate.possible=no, keep.destroys, crash.takes, crash.shown, crash.dismiss, anr.seen, anr.dialog, anr.wait,
    broadcast.leftOut, broadcast.found=no, receiver.allowed=notExported, receiver.allowed=implicit, receiver.hasProcess,
    receiver.timeout, bind.known=yes, service.needed, uid.idle, unbind.leaked, provider.state, provider.known=own,
    provider.known=held, provider.waits, provider.none, provider.again, provider.publishTimeout,
    service.allowed=oldTarget, service.allowed=locked, sleep.noHistory, callback.onSaveInstanceState=outState]
  threads: [
    server.phase, server.startTaskManager, server.startActivityManager, server.startPackageManager,
    server.startWindowManager, server.apex, app.main, user.setState, launch.markResumed,
    send.topGained, send.topLost, report.topLost, report.resumed, attach.finish, app.publishProviders, service.done,
    callback.attachBaseContext, callback.onUserLeaveHint, callback.onSaveInstanceState,
    callback.onTopResumedActivityChanged, frame.relayout, splash.dismiss, idle.reached, transition.end,
    notification.offload, recents.offload, transaction.gather, frame.complete, input.icon, input.button, child.unwind,
    init.firstStage, init.selinux, init.secondStage, init.propertyService, init.parse, init.trigger, init.reap, property.set,
    manager.becomeManager, manager.add, manager.find, installd.createData, flinger.init, flinger.bootFinished,
    animation.checkExit, boot.askKeyguard, boot.keyguardReply, services.start, watchdog.start, scan.directory, scan.commit,
    icons.query, content.set, content.installDecor, content.inflate,
    input.findTouched, input.findFocused, input.finished, frame.sync, render.draw, flinger.latch, flinger.compose,
    report.relaunched, report.slept, provider.remove, splash.transfer, background.allowed=visibleWindow,
    background.allowed=gracePeriod, background.allowed=visibleTask, background.allowed=privileged]
  calls: [
    start.found=yes, start.allowed, home.allowed=yes, resume.next=alreadyResumed, pause.awaited=yes,
    launch.pausesDone=yes, process.known=no, zygote.which=zygote, usap.use=poolOff, death.isNews=yes,
    boot.isFactoryTest=no, service.allowed=yes, task.match=callersTask,
    pool.join, scan.parse, lookup.cached, start.mustResolve, resume.nested, frame.newSurface=no,
    config.verdict=unchanged, bind.known=no, provider.known=no, recreate.possible=yes, broadcast.found=yes]

repliesInOverview: [zygote.request, usap.request]

# The operation that begins each phase. An action's first phase has the action's own name.
phases:
  boot:
    manager.open: daemons
    zygote.runtime: zygote
    zygote.forkServer: systemServer
    server.ready: firstHome
    boot.check: endOfBoot
    boot.factoryError: endOfBoot
    user.unlock: userUnlock
    broadcast.process: realHome
  launch:
    start.request: request
    start.fromShell: request
    start.fromNotification: request
    start.asCaller: request
    starts.request: request
    starts.fromNotification: request
    service.request: request
    bind.request: request
    broadcast.request: request
    broadcast.fromShell: request
    provider.request: request
    pause.start: pause
    zygote.viaProcess: process
    zygote.viaWebView: process
    appZygote.running: process
    app.main: attach
    receive.launch: launch
    receive.resume: resume
    service.receiveCreate: service
    service.receiveArguments: service
    receiver.receive: receiver
    provider.query: provider
    receive.relaunch: relaunch
    recreate.receive: relaunch
    crash.uncaught: crashed
    anr.noFocus: anr
    anr.unanswered: anr
    frame.traverse: firstFrame
    stop.start: stop
    destroy.afterStopping: destroy
