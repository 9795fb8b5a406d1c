# From init to the launcher.
op:
  init.main:
    text: The kernel starts init as process 1. It reads the .rc scripts and starts the native daemons that they list. Only those on the way to the launcher are shown.
  init.startZygote:
    text: An .rc script declares zygote as a service. init creates its socket and will restart it if it dies.
  init.forkZygote:
    text: init forks and runs app_process, which becomes zygote. system_server and every app will be copies of this process, so what it prepares is prepared once for all.
  zygote.runtime:
    text: "Native code sets up the Java world: it starts the virtual machine, then calls ZygoteInit.main through JNI."
  zygote.startVm:
    text: ART starts. Apps inherit this running virtual machine, and never have to start one of their own.
  zygote.registerNatives:
    text: The framework's native methods are bound to their C++ functions, so that Java code can reach Binder, graphics and the rest.
  zygote.main:
    text: This is the first Java code of the boot. It preloads, forks system_server, and then serves fork requests for good.
  zygote.openSocket:
    text: zygote takes over the socket that init made for it. It listens on a socket because Binder needs a pool of threads, and a fork copies only the thread that calls it.
    differs@!socketBeforePreload: From Android {since} zygote opens its socket after it has preloaded; before, it opened the socket first.
  zygote.preload:
    text: zygote loads the classes, resources and libraries that nearly every app needs. Its children share those memory pages until they write to them, which saves each app both time and memory.
  zygote.preloadClasses:
    text: Thousands of framework classes are loaded and initialized now, so that no app has to do it.
  zygote.preloadResources:
    text: Common drawables and colours of the framework are loaded once, for all apps to share.
  zygote.preloadLibraries:
    text: Common native libraries are mapped, so that every child finds them loaded.
  zygote.gc:
    text: zygote collects its garbage before the first fork, or every child would inherit it.
  zygote.forkServer:
    text: zygote forks system_server on its own initiative. No request comes over the socket, because the process that sends such requests is this very one.
  fork.server:
    text: system_server is born as a copy of zygote, with the system's uid 1000. It will hold the services that manage activities, windows and packages.
    myth: “ActivityThread.attach(true) is zygote's.” In fact, it runs in this new process, to make the system's Context. Apps call attach(false), and zygote calls neither.
  zygote.loop:
    text: zygote now sleeps on its socket, and wakes only when it is asked for a process.
  child.server:
    text: The child takes the name system_server and gets a class loader for the services' code, which zygote never loaded.
  server.main:
    text: system_server starts its services one after another on its main thread, in groups, because later ones depend on earlier ones.
  server.maxThreads:
    text: Every app calls system_server, so it raises the limit of its Binder pool from the usual 15 threads to 31.
  server.context:
    text: The services need a Context, as apps do. So system_server makes an ActivityThread of its own, attached in system mode.
  server.bootstrap:
    text: First come the few services that all others depend on, among them the activity manager and the package manager.
  watchdog.make:
    text: Watchdog is made, with a list of the threads that system_server cannot do without.
    differs@10: From Android {since} SystemServer makes Watchdog before any service; before, the activity manager's constructor was what made it.
  watchdog.start:
    caption: start Watchdog
    text: Watchdog's thread starts only now that the services are up, so a hang earlier in the boot goes unnoticed.
    text@watchdogStartsFirst: Watchdog's thread starts before any service, so that even a deadlock early in the boot is caught.
    differs@watchdogStartsFirst: From Android {since} Watchdog starts before any service; before, only inside systemReady.
  watchdog.run:
    caption: watch for hung threads
    text: Every 30 seconds Watchdog checks that the important threads answer and that the big locks can be taken. After 60 seconds without an answer it kills system_server, since a restart is better than a frozen device. The checks are not modelled.
    text@15+: Every 15 seconds Watchdog checks that the important threads answer and that the big locks can be taken. After 60 seconds without an answer it kills system_server, since a restart is better than a frozen device. The checks are not modelled.
    post: Watchdog gets a thread of its own, so that it still runs when the others hang.
  watchdog.init:
    text: Watchdog is given the activity manager and registers for reboot requests. That had to wait until the activity manager existed.
  services.start:
    caption: start {label}
    text: SystemServiceManager makes {label} by reflection, lists it for the boot phases, and calls its onStart.
    text=Installer: "Installer is system_server's link to installd, and comes early because the package manager needs it. Like most services, it is an object in this process: SystemServiceManager makes it by reflection and calls its onStart."
    text=PowerManagerService: The power manager keeps the wake locks and decides when the device sleeps. It starts early because other services need it.
    text=DisplayManagerService: The display manager knows which displays there are. It comes before the package manager, which needs the default display's metrics.
    text=UserManagerService: The user manager keeps the device's users and profiles. Apps run and store data per user, so many later services ask it.
    text=BatteryService: The battery service follows the charge and the charger, so that the system and apps can react to them.
    text=WebViewUpdateService: WebView comes in a package that can be updated, so this service chooses which package the apps will load it from.
    text=NotificationManagerService: The notification manager keeps the notifications that apps post. It does not draw them; SystemUI does.
    text=LauncherAppsService: This service tells launchers which activities can be launched. The launcher will ask it in order to fill its list of icons.
  services.makeInstaller:
    text: The constructor is called by reflection, with the system's Context. That is how one method can start services of any class.
  services.startInstaller:
    text: Installer publishes nothing; it is a client, and looks installd up. If that were not there yet, it would try again each second.
  services.makeTaskManager:
    text: Reflection makes a small Lifecycle wrapper, which makes ATMS. ATMS already extends its Binder stub, so it cannot be a SystemService itself.
    differs@10: From Android {since} system_server makes an ActivityTaskManagerService, to which the activities and tasks have moved.
  services.startTaskManager:
    text: ATMS publishes itself as “activity_task”, the name that apps look up to start an activity.
    differs@10: From Android {since} there is a Binder service “activity_task”; before, apps started activities through “activity”.
  services.makeActivityManager:
    text: Reflection makes a small Lifecycle wrapper, which makes AMS. AMS already extends its Binder stub, so it cannot be a SystemService itself.
  services.startActivityManager:
    text: AMS registers helpers such as the battery statistics, which are not shown. Its own name is published later, in setSystemProcess.
  services.makePower:
    text: The power manager is made by reflection. Other processes cannot reach it until onStart has published it.
  services.startPower:
    text: The power manager publishes itself as “power”, which is what an app's PowerManager calls.
  services.makeDisplay:
    text: The display manager is made by reflection. It knows of no display yet, which is why the next boot phase waits for one.
  services.startDisplay:
    text: The display manager sets out to find the default display, and publishes itself as “display”.
  services.makeUsers:
    text: Reflection makes only a wrapper, through which the user manager will hear of the boot phases.
  services.startUsers:
    text: The wrapper takes the one UserManagerService and publishes it as “user”, so that other processes can ask about users.
  services.makeBattery:
    text: The battery service is made by reflection, like the services of the first group.
  services.startBattery:
    text: The battery service begins to listen for changes of the battery, and publishes itself as “battery”.
  services.makeWebView:
    text: The service is made by reflection. It only manages WebView, which itself runs in the apps.
  services.startWebView:
    text: The service listens for package changes, since one may replace WebView, and publishes itself as “webviewupdate”.
  services.makeNotifications:
    text: The notification manager is made by reflection. Most of its set-up is left to onStart.
  services.startNotifications:
    text: The notification manager sets itself up and publishes itself as “notification”, so that apps can post to it.
  services.makeLauncherApps:
    text: The service is made by reflection, and makes the Binder object that launchers will call.
  services.startLauncherApps:
    text: The service is published as “launcherapps”, so that it is there before any launcher runs.
  services.publish:
    text: So far the service is only an object in system_server. Publishing it as “{label}” lets other processes call it.
  services.add:
    text: The name “{label}” and the service's Binder are sent to servicemanager. That needs no look-up, because it is always handle 0.
  server.startTaskManager:
    caption: start ActivityTaskManagerService
    text: ActivityTaskManagerService keeps the activities and tasks. It shares a lock with the window manager, because the two change together.
    differs@10: From Android {since} activities and tasks belong to ActivityTaskManagerService; before, to ActivityManagerService.
  server.startActivityManager:
    caption: start ActivityManagerService
    text: ActivityManagerService keeps the processes, services, broadcasts and providers. It is the one that asks zygote for processes.
    text@-9: ActivityManagerService keeps the activities and tasks, and also the processes, services, broadcasts and providers. It is the one that asks zygote for processes.
  server.startPackageManager:
    caption: start PackageManagerService
    text: The package manager reads the manifest of every installed package; this device has {count}. From now on an intent can be resolved without running any app.
    myth: “Home is resolved by a Binder call to another process.” In fact, the package manager is made right here in system_server, so the activity manager reaches it by a plain call.
  scan.begin:
    text: The whole scan runs inside the package manager's constructor. The boot waits for it, because later services need to know what is installed.
  scan.readSettings:
    text: packages.xml tells what was installed at the last run, so that each app keeps its uid. On the first boot there is no such file.
  scan.system:
    text: The system's own packages are scanned first, so that one in /data/app can be recognized as an update of one of them.
    differs@13: From Android {since} InitAppsHelper scans the system's packages; before, the package manager's constructor did so directly.
  scan.data:
    text: The packages that were installed later follow, including updates of system apps.
    differs@13: From Android {since} InitAppsHelper scans /data/app; before, the package manager's constructor did so directly.
  scan.directory:
    caption: scan {label}
    text: Every package in {label} is parsed and recorded.
    text=/system: The packages that came with the device are parsed and recorded. This step stands for many directories, such as /system/framework, /system/priv-app, /system/app and the vendor's.
    text=/data/app: The packages that the user has installed are parsed and recorded. This happens on every boot, because the tables that resolve intents live only in memory.
  scan.submit:
    text: "{label} is handed to a pool of four threads, so that several packages can be parsed at once. The simulation shows them one after another."
  scan.parse:
    text: A thread of the pool parses the package. A device uses a cached result if it has one; the simulation assumes that it has none.
    post: The package joins the pool's queue. On a device the main thread goes straight on to the next one.
  scan.manifest:
    text: The AndroidManifest.xml of {label} gives its permissions, its components and their intent filters. None of the package's code runs.
  scan.take:
    text: The main thread takes the next parsed package, and waits if none is ready. Only the parsing is parallel; packages are recorded one at a time.
  scan.commit:
    caption: record {label}
    text: "{label} enters the tables from which intents are resolved, with its components (activities: {activities}, services: {services}, providers: {providers}). Only those in the simulation are counted, and receivers are left out of the count."
  scan.appData:
    text: The core apps will run soon, so installd is asked for their data directories now. Those of other apps follow on another thread, which is not shown.
  scan.writeSettings:
    text: The result is written to packages.xml, so that the next boot can tell what has changed.
  server.publish:
    text: The activity manager registers with servicemanager under the name “activity”, so that other processes can find it and call it over Binder.
  server.phase:
    caption: boot phase {label}
    text=100 WAIT_FOR_DEFAULT_DISPLAY: A boot phase tells every service started so far what it may now rely on. This one waits for the default display, which the package manager needs.
    text=200 WAIT_FOR_SENSOR_SERVICE: The boot waits for the sensor service, which starts in parallel, because the window manager needs it.
    text=480 LOCK_SETTINGS_READY: Services may now read the lock screen's settings.
    text=500 SYSTEM_SERVICES_READY: Services may now call the basic system services, such as the power manager and the package manager.
    text=520 DEVICE_SPECIFIC_SERVICES_READY: Services may now call those that the device's maker has added.
    text=550 ACTIVITY_MANAGER_READY: The activity manager is ready, so services may now send broadcasts.
    text=600 THIRD_PARTY_APPS_CAN_START: Services may now start apps and bind to them, and must be ready for their calls.
    text=1000 BOOT_COMPLETED: The last phase tells the services that the user can use the device. It is not the broadcast of the same name, which waits until the user is unlocked.
    differs@deviceSpecificBootPhase: From Android {since} there is a boot phase 520, at which the services added by the device's maker are ready.
    differs@sensorBootPhase: From Android {since} the wait for the sensor service has a boot phase of its own, 200.
  server.core:
    text: Next come essential services that the first group did not need, such as battery and usage statistics. Two of them are shown.
  server.other:
    text: "The largest group follows: windows, input, network and many more. At its end the system is declared ready."
  server.providers:
    text: The system's own content providers are installed, the settings provider above all, because many services read settings as they start.
  server.makeInput:
    text: The input manager is made before the window manager, which needs it in order to send touches and keys to windows.
  server.startWindowManager:
    caption: start WindowManagerService
    text: The window manager starts. It gives each window its surface and its place, and will end the boot animation.
  server.buildWindowManager:
    caption: build WindowManagerService
    text: WMS is constructed on android.display, so that its Handler belongs to that thread. The main thread waits meanwhile.
    post: runWithScissors posts the work and blocks until it has run.
  server.setWindowManager:
    text: The activity manager is handed the window manager, which did not exist when it started. Both live in this process, so they call each other without Binder.
  server.buildPolicy:
    caption: set up PhoneWindowManager
    text: The window policy is set up on android.ui, so that its Handler and its dialogs belong to that thread. The calling thread waits meanwhile.
    post: runWithScissors posts the work and blocks until it has run.
    differs@policyAfterWindowManager: From Android {since} the window policy is set up after WMS has been constructed, not by its constructor.
  server.startInput:
    text: "The threads InputReader and InputDispatcher start. Windows get no input yet: dispatch is enabled only when the boot animation ends."
  server.ready:
    text: "The services are up, so app processes may now be started: the persistent apps that are direct-boot aware, and then home. The user is not unlocked yet, so home is usually a placeholder, FallbackHome."
    myth@-9: “systemReady reaches home through resumeHomeStackTask.” In fact, it calls startHomeActivityLocked directly. That other chain runs when no activity is left, as after FallbackHome has finished.
    myth@10+: “At boot, home is started by LocalService.startHomeActivity.” In fact, that method serves a switch of users; systemReady calls startHomeOnAllDisplays.
  server.readyCallback:
    text: systemReady calls back into SystemServer, on the same thread, so that the remaining services can get ready before home runs.
  server.startSystemUi:
    text: The status bar and the lock screen are drawn by an app, SystemUI. It is brought up by starting one of its services.
    text@systemUiAfterReady: The status bar and the lock screen are drawn by an app, SystemUI. It is persistent, so its process has normally been asked for already; starting this service sets it to work.
    differs@systemUiAfterReady: From Android {since} SystemUI's service is started after systemReady, not inside it.
  server.apex:
    text: Services that updatable APEX modules declare for themselves start last, so that the platform cannot come to depend on code that may be replaced.
    differs@13: From Android {since} system_server starts a fourth group of services, those that APEX modules declare.
  server.loop:
    text: The main thread has started everything, and now only takes messages. Most of system_server's work happens on its other threads.
  boot.check:
    text: The activity in front has gone idle, the first sign that there is something to show. So the end of the boot is set in motion.
    text@10+: Every resumed activity has gone idle, the first sign that there is something to show. So the end of the boot is set in motion.
  boot.finishLater:
    caption: "{label}"
    caption=Runnable: "Runnable: finish booting"
    text: The end of the boot runs on a handler thread, so that it holds up neither the caller nor its lock. It tries to finish booting, and asks for the screen.
    differs@10: From Android {since} a Runnable on android.display finishes the boot; before, FINISH_BOOTING_MSG on the ActivityManager thread.
  boot.factoryError:
    caption: show the factory test error
    text: There is no factory test to run, so an error dialog is shown. No activity will ever go idle, so the boot is ended from here.
  boot.finish:
    text: "finishBooting is called twice: once when there is something to show, and again when the boot animation has ended. It needs both."
  boot.animationDone:
    ask: Boot animation over?
    text=no: The animation still covers the screen, so finishBooting only notes that it was called, and returns.
    text=yes: The window manager has reported the animation as over, so this time finishBooting does its work.
  boot.enableScreen:
    text: The window manager is told that there is something to show in place of the boot animation.
  boot.awaitScreen:
    text: "The window manager notes that the system has booted. The animation still has to wait for two things: the keyguard, and the windows that will replace it."
  boot.timeout:
    caption: "30 s: stop waiting for windows"
    text: Thirty seconds have passed, so the window manager enables the screen by force. It waits no longer for the windows or for the animation's exit, only for the keyguard.
    post: A limit of 30 seconds is set, so that a window that never draws cannot keep the animation playing for ever.
  boot.policyBooted:
    text: The window policy treats the end of the boot as the screen turning on. So the keyguard has to report anew that it has drawn, even if no lock screen is set.
  boot.keyguardTimeout:
    caption: "5 s: stop waiting for keyguard"
    text: The keyguard has not answered in five seconds, so the policy goes on as if it had drawn. In the simulation this happens when SystemUI was not yet up to be asked.
    post: The keyguard is given five seconds, so that a silent SystemUI cannot hold up the boot.
  boot.callKeyguard:
    text: The keyguard lives in SystemUI, so the policy reaches it through a delegate, and passes a callback for the answer.
  boot.askKeyguard:
    caption: has the keyguard drawn?
    text: SystemUI is asked to report when the keyguard has drawn. The call is oneway, so that system_server does not block on an app. SystemUI's own work is not modelled.
  boot.keyguardReply:
    caption: keyguard has drawn
    text: SystemUI reports that the keyguard has drawn, or has nothing to show. This is one of the things that the animation's end waits for.
  boot.keyguardDrawn:
    caption: note that keyguard has drawn
    text: The policy notes the answer and cancels its timeout. Then it gives the other windows up to a second to draw; the simulation goes on at once.
  boot.windowsDrawn:
    caption: finish turning the screen on
    text: The policy's wait is over, so the screen counts as turned on. It asks the window manager to try again to end the animation.
  boot.windowShown:
    text: A window has been shown for the first time. It may be the one that the animation's end waits for, so another try is asked for.
  boot.retry:
    caption: "{label}: try again"
    text: Something that the animation's end waits for has changed, so the window manager checks the conditions again.
  boot.stopAnimation:
    text: The window manager tries to end the boot animation. The keyguard and the visible windows must have drawn; if not, it returns and tries again later. Then it asks the animation to exit, and polls until it has.
    text@-8: The window manager tries to end the boot animation. The keyguard and the visible windows must have drawn; if not, it returns and tries again later. Then it has SurfaceFlinger end the animation, and polls until that has exited.
  boot.checkKeyguard:
    text: The policy is asked whether the keyguard has drawn, so that the animation does not uncover what a lock screen should hide.
  boot.keyguardReady:
    ask: Keyguard drawn?
    text=no: The policy has not yet noted an answer from the keyguard, so the animation plays on. The first try ends here, because the question has only just been sent.
    text=yes: The keyguard has reported, or its time has run out, so it no longer holds the animation up.
    myth=no: “The boot animation ends when the launcher is idle.” In fact, the first idle activity, usually FallbackHome, only begins the end. The keyguard and the visible windows must have drawn too.
  boot.checkWindows:
    text: Every visible window must have drawn, and the wallpaper too if there is one, or the user would see an unfinished screen. The simulation looks only at the top activity.
  boot.windowsReady:
    ask: Windows drawn?
    text=no: No drawn window is ready to replace the animation, so it plays on. The next window to be shown, or the 30-second limit, brings another try.
    text=yes: The visible windows have drawn beneath the animation, so it can go. A device also waits for the wallpaper, which is not modelled.
  boot.setExit:
    text: The window manager sets service.bootanim.exit to 1. It does not kill the animation, so that can come to a proper end.
    differs@9: From Android {since} the window manager sets service.bootanim.exit itself; before, it left that to SurfaceFlinger.
  boot.checkAnimation:
    text: The window manager reads init.svc.bootanim, in which init says whether the animation's process runs. The read is from shared memory, so it needs no call to init.
  boot.animationRuns:
    ask: Animation still running?
    text=yes: The animation has been asked to exit, but its process is still there. That is the last thing to wait for, so the window manager will look again.
    text=no: init reports the animation as stopped, so nothing is left to wait for. Input is enabled, and the activity manager is told.
  boot.animationGone:
    caption: boot animation has ended
    text: The window manager looks again, and finds that the boot animation has exited. The user now sees a window for the first time, and the activity manager can finish booting.
    post: The animation does not report back, so the window manager polls, on a device every 200 ms.
    post@11+: The animation does not report back, so the window manager polls, on a device every 50 ms.
  boot.tellFlinger:
    text: The window manager has finished waiting, and tells SurfaceFlinger that the boot is over.
    text@flingerEndsAnimation: The window manager tells SurfaceFlinger that the boot is over. SurfaceFlinger had the animation started, and will now have it end.
  boot.isFactoryTest:
    ask: Factory test mode?
    text=yes: In a low-level factory test the boot ends here. The user is never unlocked and no boot broadcast is sent, so ordinary apps stay out of the test.
    text=no: This is a normal boot, so it goes on to start the user.
  user.booted:
    text: The system has booted; now the user has to. A user passes through states of its own, because its storage is encrypted apart.
  user.setState:
    caption: user is {label}
    text=RUNNING_LOCKED: The user runs, but only device-encrypted storage can be read. So only direct-boot-aware components can be used.
    text=RUNNING_UNLOCKING: The key to the user's storage is available, and the system services are about to be told.
    text=RUNNING_UNLOCKED: The user's storage is open. Every app can now run, the launcher included.
  user.broadcast:
    caption: broadcast {label}
    text=LOCKED_BOOT_COMPLETED: Direct-boot-aware apps, such as an alarm clock, learn that the device is up without waiting for the PIN. Only receivers that the scenario declares are shown.
    text=USER_UNLOCKED: Running apps learn that the user's storage is open. FallbackHome, if it is up, has been waiting for this. Only receivers registered in code get it, and no other such receiver is modelled.
    text=BOOT_COMPLETED: This is the boot broadcast that ordinary apps listen for. It waits for the unlock but not for the launcher, which may still be starting. Only receivers that the scenario declares are shown.
  user.hasCredential:
    ask: Wait for a PIN?
    text=yes: With file-based encryption, which is assumed here, the key to the user's storage is protected by the PIN, so the system cannot unlock it alone. BOOT_COMPLETED has to wait, and so does any launcher that is not direct-boot aware.
    text=no: No PIN protects the user's storage, so the system unlocks it at once.
  user.checkCredential:
    text: LockSettingsService verifies the PIN, uses it to open the user's storage, and tells the activity manager to unlock the user.
  user.unlock:
    text: The unlock begins. It goes in stages, so that the system services are ready before any app is told.
  user.prepare:
    caption: "{label}: begin unlocking"
    text: Preparing the apps' storage touches the disk, so it runs on another thread and holds up no caller.
    differs@9: From Android {since} the user's storage is prepared on android.fg; before, on the calling thread.
  user.tellServices:
    text: The system services hear first, while the user is still being unlocked, so that they can load the user's data before apps call them.
  user.unlocked:
    text: The services are ready, so the user counts as unlocked and the apps are told.
  user.tellUnlocked:
    text: The system services are told that the unlock is complete. This comes after the broadcast USER_UNLOCKED has been sent.
    differs@11: From Android {since} the system services are told a second time, when the unlock is complete; before, only as it began.
  user.announce:
    caption: "{label}: announce the boot"
    text: BOOT_COMPLETED is sent from android.fg, where the widgets' broadcasts are sent too, so that it keeps its place behind them.
    differs@10: From Android {since} BOOT_COMPLETED is sent from android.fg; before, straight from the thread that completed the unlock.
  broadcast.process:
    text: A broadcast is only queued when it is sent. The queue now delivers USER_UNLOCKED to the receiver that FallbackHome registered.
  broadcast.send:
    text: USER_UNLOCKED reaches the Settings process. The call is oneway, so that a slow receiver cannot block system_server.
  broadcast.receive:
    caption: "{label}: onReceive"
    text: FallbackHome's receiver runs on the main thread. Now that the user is unlocked, it looks whether a real home can take over.
  fallback.resolve:
    text: FallbackHome asks the package manager what the home intent resolves to now. Launchers that were hidden while the user was locked count this time.
    reply: The package manager answers with the best home, {label}.
  fallback.hasHome:
    ask: A real home now?
    text=yes: Another home resolves, so FallbackHome finishes. It does not start the launcher; system_server does, when it finds nothing left to show.
    text=no: FallbackHome is still the only home, so it stays. On a device it would go on checking every 500 ms; the simulation checks once.
  home.atBoot:
    text: Every display that can have a home is given one.
    differs@10: From Android {since} the boot starts a home on every display that can have one; before, startHomeActivityLocked served the main display alone.
  home.findFactoryTest:
    text: In factory test mode a test app takes the place of home, so the system looks for one.
  home.factoryTest:
    ask: A factory test app?
    text=yes: A system app handles the FACTORY_TEST action, so it will be started wherever home would be.
    text=no: No system app handles the FACTORY_TEST action. An ordinary app is not trusted with it, so an error is shown.
  home.start:
    text: The system starts home on display {display}. It knows no launcher by name, and resolves an intent instead, which is why the user can install another.
    differs@10: From Android {since} home is started display by display; before, by ActivityManagerService.startHomeActivityLocked.
    differs@11: From Android {since} home is started for each display area, of which a display can have several.
  home.intent:
    text: The intent that stands for home is {intent}.
  home.resolve:
    text: The package manager is asked which activity answers the home intent. It lives in this process, so this is a plain call.
  home.lookUp:
    text: The intent names the test app, so its activity only has to be looked up.
  home.resolveSecondary:
    text: A secondary display needs an activity with the category SECONDARY_HOME. The main launcher's own is preferred, so that both displays match.
  home.secondary:
    ask: Home on this display yet?
    text=yes: The user is unlocked, so the secondary display may have its home.
    text=no: A secondary display gets no home while the user is locked. The unlock will try again.
    text=no@!unlockStartsHome: A secondary display gets no home while the user is locked. The system tries again when the home process changes, as when the launcher takes over from FallbackHome.
    differs@12: From Android {since} a secondary display gets its home as soon as the user is unlocked; before, only once the home process changed.
  home.allowed:
    ask: May home start?
    ask=launchMode: What rules this home out?
    text=yes: Nothing speaks against {activity}, so it is started like any other activity.
    text=noHome: No activity answers the home intent. The system logs that and starts nothing. At boot, no activity ever goes idle, so the animation plays on.
    text=factoryTest: The device is in factory test mode without a test app. Home is not started, so that the error stays in view.
    text=instrumented: The process of {activity} is under instrumentation. The system leaves it alone, so that it does not disturb the test.
    text=launchMode: "{activity} is singleTask or singleInstance. A secondary home needs an instance for each display, so it is refused."
    myth@-9: “app == null || app.instr == null asks whether the launcher is running.” In fact, it asks whether the home process is free of instrumentation; a running launcher passes too.
  home.launch:
    text: "{label} is handed to the activity starter. From here on, home takes the same path as any activity."
  home.afterUnlock:
    text: Some displays could have no home while the user was locked. Any that is still empty gets one now.
    differs@unlockStartsHome: From Android {since} the unlock itself starts a home on each display that is still empty.
  home.changed:
    text: A new process has become the home process, and may offer a home for other displays too. Each display that is still empty is tried again.
    differs@secondaryHome: From Android {since} a change of the home process starts a home on each display that is still empty.
  home.pressed:
    caption: "{label}: go home"
    text: The work for the Home key runs on the policy's own thread, so that input dispatch is not held up.
    differs@homeKeyStartsHome: From Android {since} the Home key takes the system's own path to home, on android.ui; before, it was an ordinary startActivity on the input thread.
  home.fromKey:
    text: The window policy takes the user home. It first has app switches stopped, so that the app that is left cannot push itself straight back, and then asks for home like any activity, by an intent.
