# What holds for an operation on every release. See docs/releases.md.

# Operations without frames: the scenario's steps, decisions, exceptions and remarks.
notes: [
  action.boot, action.unlock, action.tap, action.start, action.startService, action.choose, action.home, action.back,
  action.finish, action.recents, action.swipe, action.kill,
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
  client.restoring, splash.type, metrics.kind, service.allowed, service.state, service.sticky]

# The AIDL interface that each class serves, or one method of it.
interfaces:
  ActivityManagerService: IActivityManager
  ActivityManagerService.onShellCommand: IBinder
  ActivityTaskManagerService: IActivityTaskManager
  ActivityClientController: IActivityClientController
  Session: IWindowSession
  WindowOrganizerController: IWindowOrganizerController
  PackageManagerService: IPackageManager
  IPackageManagerBase: IPackageManager
  LockSettingsService: ILockSettings
  ActivityThread$ApplicationThread: IApplicationThread
  Activity.onBackPressed: IRequestFinishCallback
  Activity$RequestFinishCallback: IRequestFinishCallback
  TaskOrganizer: ITaskOrganizer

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
    service.allowed=notFound, service.allowed=notExported, service.allowed=inBackground, service.state]
  threads: [
    server.phase, server.startTaskManager, server.startActivityManager, server.startPackageManager,
    server.startWindowManager, server.apex, app.main, user.setState, launch.markResumed,
    send.topGained, send.topLost, report.topLost, report.resumed, attach.finish, app.publishProviders, service.done,
    callback.attachBaseContext, callback.onUserLeaveHint, callback.onSaveInstanceState,
    callback.onTopResumedActivityChanged, frame.relayout, splash.dismiss, idle.reached, transition.end,
    notification.offload, recents.offload, transaction.gather, frame.complete, input.icon, input.button, child.unwind]
  calls: [
    start.found=yes, start.allowed, home.allowed=yes, resume.next=alreadyResumed, pause.awaited=yes,
    launch.pausesDone=yes, process.known=no, zygote.which=zygote, usap.use=poolOff, death.isNews=yes,
    boot.isFactoryTest=no, service.allowed=yes, task.match=callersTask]

repliesInOverview: [zygote.request, usap.request]

# The operation that begins each phase. An action's first phase has the action's own name.
phases:
  boot:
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
    service.request: request
    pause.start: pause
    zygote.viaProcess: process
    zygote.viaWebView: process
    appZygote.running: process
    app.main: attach
    receive.launch: launch
    receive.resume: resume
    service.receiveCreate: service
    service.receiveArguments: service
    frame.traverse: firstFrame
    stop.start: stop
    destroy.afterStopping: destroy
