# What each class is for, by its name without the package. Name@-9 takes precedence on those releases.
class:
  # init, zygote and the birth of a process
  ZygoteInit: The first Java code in zygote. It preloads common classes and resources and forks system_server. Forked processes begin their setup here too.
  Resources: Gives code its strings, colours and drawables. zygote has it load the common ones once, for all apps.
  ZygoteServer: Holds the socket on which zygote listens, and runs the loop in which it waits for requests for new processes.
  ZygoteConnection: zygote's end of one socket connection. It reads a request for a process, checks it and has the process forked.
  ZygoteCommandBuffer: Holds a request to zygote in native memory, so that simple requests can be forked one after another without a return to Java.
  Zygote: The Java way into the native code that forks a process and gives the child its own identity, such as its uid.
  Zygote$MethodAndArgsCaller: An exception that carries a new process's main method. Throwing it clears the setup calls off the stack; the code that catches it runs main.
  RuntimeInit: Prepares a new process for Java code. It installs the default crash handler and finds the main method to run.
  RuntimeInit$KillApplicationHandler: The default handler for an exception that nothing catches. It reports the crash to AMS, and then kills its own process.
  RuntimeInit$MethodAndArgsCaller: Carries a new process's main method back out of the setup calls and then runs it, so that main begins on an almost empty stack.
  AppZygote: system_server's handle on one app's own zygote, from which isolated services are forked. It starts that zygote when it is first needed.
  AppZygoteInit: The entry point of an app's own zygote, which can load the app's code once and then fork isolated services that share it.
  WebViewZygoteInit: The entry point of a separate zygote for WebView, which forks the isolated processes that render web pages.
  ChildZygoteInit: The setup that app zygotes and the WebView zygote have in common. It opens their socket and starts the wait for requests.
  Process: Static helpers for Linux processes. system_server calls its start method to get a new app process from zygote.
  ZygoteProcess: system_server's end of the socket to zygote. It writes out the arguments for a new process and reads back the pid.

  # system_server, boot and the user
  SystemServer: The main class of system_server. During boot it starts the system services in order, and then tells them that the system is ready.
  SystemServiceManager: Creates and starts system services for SystemServer, and tells them each time boot reaches a new phase.
  UserController: The part of AMS that starts, unlocks and switches users. It sends the broadcasts that say a user is unlocked and boot is complete.
  UserController$Injector: UserController's way to reach AMS and other services, kept apart so that tests can replace it. The boot broadcasts go out through it.
  UserState: Records how far one started user has got, such as booting, locked, unlocking or unlocked.
  LockPatternChecker: Has a PIN, password or pattern checked on a background thread, so that the lock screen does not freeze while it waits.
  LockSettingsService: The system service that verifies the lock screen's PIN, password or pattern. If it is right, it asks AMS to unlock the user.
  SystemService: Two classes have this name. In com.android.server it is the base of most system services, and publishes them; in android.os it controls init's services and asks whether one runs.
  Constructor: Java's reflection object for a constructor. With it SystemServiceManager can create any service from just its class.
  Thread: Java's class for a thread. Its start method has the run method executed on a new thread, such as the Watchdog's.
  SystemProperties: Reads and writes system properties for Java code. A read comes from shared memory; a write is a request to init.
  Watchdog: Checks at intervals that system_server's important threads and locks still respond. If one is stuck for a minute, it kills system_server.
  Watchdog$HandlerChecker: Watches one thread for the Watchdog. It posts a small job there and notes whether that job gets to run.
  PowerManagerService: The system service that decides when the device is awake or asleep, and keeps the wake locks. It starts early, since other services need it.
  DisplayManagerService: The system service that knows the displays and their sizes. Boot waits for the default display before it starts PMS.
  BatteryService: The system service that follows the battery's level and charging state, and broadcasts changes.
  WebViewUpdateService: The system service that chooses which installed package provides WebView, and prepares it for apps.
  NotificationManagerService: The system service that takes apps' notifications, ranks them and passes them to SystemUI to be shown.
  UserManagerService$LifeCycle: A small wrapper that lets SystemServiceManager publish the user manager, which knows the device's users and profiles.
  KeyguardServiceDelegate: system_server's link to the lock screen in SystemUI. It binds to KeyguardService and passes on news, such as that the screen is turning on.
  KeyguardServiceDelegate$KeyguardShowDelegate: The Binder callback by which SystemUI reports that the lock screen has drawn. The end of the boot animation waits for that.

  # Binder and finding services
  Binder: The base class of Java objects that other processes can call. Incoming calls enter Java here, and it tells a service who the caller is.
  BinderProxy: Stands in Java for a Binder object in another process. Its transact method hands a packed call to native code.
  BinderInternal: The framework's own access to a process's Binder setup, such as the size of the thread pool and the way to servicemanager.
  Parcel: The buffer into which a Binder call's arguments, or its result, are packed to travel to another process.
  Stub$Proxy: The caller's side of a Binder interface, generated from its AIDL file. Each method packs its arguments into a Parcel and sends it.
  Stub: The receiver's side of a Binder interface, generated from its AIDL file. It unpacks each call and runs the real method. For callers, its asInterface supplies the proxy.
  ServiceManager: Finds or registers a system service by name. For a look-up it tries the process's cache first, and then asks servicemanager.
  ServiceManagerProxy: The Java proxy for servicemanager. It turns a look-up or a registration into a Binder call.
  Singleton: Creates an object when it is first asked for, and keeps it. That is why a process looks up AMS only once.
  ActivityManager: An app's way to AMS. Its static getService method hands out the process's one proxy for that service.
  ActivityTaskManager: An app's way to ATMS. Its static getService method hands out the process's one proxy for that service.

  # Processes, services and broadcasts in system_server
  ActivityManagerService: The system service, called AMS, that manages app processes, services, broadcasts and providers. It has new processes started, and they report to it.
  ActivityManagerService@-9: The system service, called AMS, that manages activities, tasks, app processes, services and broadcasts. Requests to start an activity come to it.
  ActivityManagerService$AppDeathRecipient: Watches one app process for AMS. Binder calls it when that process dies, so that AMS can clean up.
  ActivityManagerService$Lifecycle: A small wrapper that creates AMS and lets SystemServiceManager start it like any other system service.
  ActivityManagerService$LocalService: What AMS offers to other code inside system_server, without Binder. ATMS uses it to have processes started or killed.
  ActivityManagerService$MainHandler: Runs AMS's queued work and timeouts, such as giving up on a process that never attaches. Despite its name, it is on the ActivityManager thread.
  ActivityManagerService$SleepTokenImpl: A token that keeps activities asleep while it is held. The window policy releases its own when the screen comes on.
  ActivityManagerService$UiHandler: Shows AMS's dialogs on the android.ui thread, such as those for a crash, an app that does not respond or a failed factory test.
  ActivityManagerShellCommand: Carries out am commands inside system_server. For am start, it turns the arguments into an intent and asks AMS to start it.
  ShellCommand: The base class of the commands that system services offer to the shell. It sets up arguments and output, and has the subclass run the command.
  ProcessList: Keeps the list of app processes for AMS. It works out a new process's arguments, picks the zygote to ask, and kills processes too.
  OomAdjuster: Works out for AMS how important each process is, which decides what is killed first for memory. It also notes when an app has been in the background long enough to be idle.
  ProcessErrorStateRecord: What AMS knows of a process's crashes and ANRs. For an ANR it collects stack traces, then shows a dialog or kills the process.
  AppErrors: The part of AMS that deals with apps that crash or do not respond. It decides whether the user sees a dialog, and acts on the answer.
  AppErrorDialog: The dialog that tells the user of a crash. system_server shows it, and the crashed process waits for the answer.
  AppNotRespondingDialog: The dialog that says that an app is not responding. The user can wait, or have the app closed.
  AnrHelper$AnrRecord: One ANR that waits in the queue, with its process and its reason.
  AnrHelper$AnrConsumerThread: The thread that works off the queue of ANRs, since collecting stack traces is slow.
  AnrHelper: Queues the reports of apps that do not respond, so that they are handled one at a time and hold up no caller.
  ProcessList$MyProcessMap: AMS's table of processes by name and uid. It tells ATMS of each one that is added or removed.
  ProcessRecord: "AMS's record of one app process: its pid, what runs in it and how important it is. AMS kills the process through it."
  ActiveServices: The part of AMS that manages apps' services. It starts, binds and stops them, gets them a process if they have none, and schedules restarts after a process dies.
  ActiveServices$ServiceRestarter: A delayed job that starts one service again after its process has died.
  BroadcastQueue: Holds broadcasts for AMS and delivers them to their receivers. At boot it brings FallbackHome the news that the user is unlocked.
  BroadcastQueueImpl: Delivers broadcasts for AMS, with a queue for each receiving process. At boot it brings FallbackHome the news that the user is unlocked.
  BroadcastController: The part of AMS that registers receivers and checks each broadcast before it is queued.
  BroadcastSkipPolicy: Decides whether a broadcast must skip a receiver, for example because a permission is missing or the app may not run in the background.
  BroadcastQueue$BroadcastHandler: Takes the messages that tell a broadcast queue to deliver its next broadcast, or that a receiver has taken too long.
  BroadcastQueue$AppNotResponding: A small job that raises the ANR for a receiver that has taken too long. It is posted, so that the slow work is done without AMS's lock.
  BroadcastQueueModernImpl: Delivers broadcasts for AMS, with a queue for each receiving process. At boot it brings FallbackHome the news that the user is unlocked.
  ContentProviderHelper: The part of AMS that manages content providers. It finds a provider for a client, and has its process started if need be. During boot it installs those that run in system_server.
  ContentProviderRecord: AMS's record of one content provider, with its process and its clients. It tells those that wait whether the provider has been published.
  PendingIntentRecord: The system's record behind a PendingIntent. It keeps the intent, and when sent it makes the start in the name of the app that created it.
  HostingRecord: Says for what a process is being started, such as an activity or a service, and from which zygote it is to come.

  # Packages
  PackageManagerService: The system service, called PMS, that knows every installed app and its manifest. It finds the activity that an intent means.
  PackageManagerService@13+: The system service, called PMS, that knows every installed app and its manifest. It scans them at boot, and leaves intent lookups to helper classes.
  PackageManagerService$PackageManagerInternalImpl: What PMS offers to other code inside system_server, without Binder. A start request has its intent resolved through it.
  PackageManagerService$IPackageManagerImpl: The Binder object of PMS. It takes calls such as the one that marks a package as stopped in a force stop.
  PackageManagerInternalBase: The base of what PMS offers inside system_server, without Binder. It passes a start request's intent on to ResolveIntentHelper.
  IPackageManagerBase: The base of PMS's Binder interface. It forwards calls such as resolveIntent to the right helper, with a snapshot of the package data.
  ResolveIntentHelper: Resolves intents for PMS. Of the activities that match, it picks the best one, or the chooser if the user has to decide.
  SaferIntentUtils: Checks that make intents safer. One drops the matches of an implicit intent that are not exported.
  ComputerEngine: Answers PMS's read-only questions, usually from a snapshot of the package data. In a launch it lists the activities that match the intent.
  PackageManagerServiceUtils: Assorted static helpers for PMS. One checks whether an explicit intent from another app matches the target's intent filters.
  Settings: PMS's record of the installed packages and their uids, kept in packages.xml from one boot to the next. It is not the Settings app.
  InitAppsHelper: Runs PMS's scan at boot. It goes through the system's app directories first, and then /data/app.
  InstallPackageHelper: The part of PMS that installs packages. At boot it has each directory's packages parsed, and enters them in PMS's tables.
  ParallelPackageParser: Has a directory's packages parsed on several threads at once, to shorten boot, and hands back each result as it is ready.
  PackageParser: Reads an APK's manifest into a description of the package, with its permissions, components and intent filters. It uses a cached result if there is one.
  PackageParser2: Gets the description of one package for PMS, from the cache if it can, and otherwise by having ParsingPackageUtils read the manifest.
  ParsingPackageUtils: Reads an APK's manifest tag by tag, and collects the package's permissions, components and intent filters.
  AppDataHelper: The part of PMS that sees to it that each app has its data directories. It leaves the work on the files to installd.
  Installer: system_server's link to installd. Through it PMS has apps' data directories made, which it has no right to do itself.
  Installer$Batch: Gathers the requests for many apps' data directories, so that installd gets them in few Binder calls.
  LauncherApps: A launcher's way to ask the system which activities should have an icon, for each of the user's profiles.
  LauncherAppsService: The system service made for launchers. It lists the activities that can be launched, and tells launchers when packages change.
  LauncherAppsService$LauncherAppsImpl: The Binder object of LauncherAppsService. It answers a launcher by asking PMS for the activities with MAIN and LAUNCHER.

  # Activities and tasks in system_server
  ActivityTaskManagerService: The system service, called ATMS, that manages activities and tasks. Requests to start an activity come to it; processes are left to AMS.
  ActivityTaskManagerService$Lifecycle: A small wrapper that creates ATMS and lets SystemServiceManager start it like any other system service.
  ActivityTaskManagerService$LocalService: What ATMS offers to other code inside system_server, without Binder. AMS uses it to start home, and to say that a process has attached or died.
  ActivityTaskManagerService$SleepTokenAcquirerImpl: Takes and releases a display's sleep token for one purpose, such as the screen being off. While a token is held, the display's activities sleep.
  ActivityTaskManagerService$SleepTokenAcquirer: Takes and releases a display's sleep token for one purpose, such as the screen being off. While a token is held, the display's activities sleep.
  ActivityClientController: "Takes the Binder calls that an app makes about its existing activities: reports such as paused or idle, and requests such as finish."
  ActivityStartController: Hands out an ActivityStarter for each start request. It also sets up special starts, such as those of home or from a PendingIntent.
  ActivityStartController$StartHandler: Takes the delayed message that carries out the starts which were held back while app switches were stopped, as they are after Home is pressed.
  ActivityStarter: Decides, for one start request, whether it is allowed, which task the activity goes into and whether an existing instance is reused.
  ActivityStarter$Request: Holds the details of one start request, such as the caller, the intent and the options, and has the intent resolved to an activity.
  BackgroundActivityStartController: Decides whether an app may start an activity now, so that apps in the background cannot interrupt the user.
  ActivityRecord: system_server's record of one activity instance, with its intent, task and lifecycle state. It exists before the app creates the Activity object.
  ActivityRecord@11+: system_server's record of one activity instance. It tracks the lifecycle state, stops and finishes the activity, and holds its windows.
  ActivityRecord$Builder: Gathers the many values that a new ActivityRecord needs, and creates it once the start request has passed its permission checks.
  ActivityRecord$AddStartingWindow: A small job that asks for an activity's starting window and keeps the handle to it. It is run directly, not posted to another thread.
  ActivityRecord$AddStartingWindow@11: A small job that has an activity's starting window made and keeps the handle to it. It is posted to android.anim, so that the start does not wait for it.
  TaskRecord: "system_server's record of one task: the activities that the user goes back through, in order. It clears or reorders them when a start asks for that."
  Task: A stack of activities that the user sees as one card in Recents, or a container of other tasks. A start brings it to the front and may clear it.
  Task@12: A stack of activities that the user sees as one card in Recents, or a container of other tasks. It also pauses the activity that is leaving and resumes the one on top.
  TaskFragment: A container of activities, and the base class of Task. It pauses the activity that is leaving and resumes the one on top.
  TaskDisplayArea: The part of a display that holds the apps' tasks, in front-to-back order. It creates root tasks and pauses the activities that end up behind.
  ActivityStack: A group of tasks, though an ordinary app task usually gets one to itself. It pauses, resumes, stops and finishes the activities in it.
  ActivityStack$RemoveHistoryRecordsForApp: Goes through a stack's activities when their process has died, and keeps or removes each record.
  ActivityStack@-8: A group of tasks; all ordinary full-screen apps share one. It pauses, resumes, stops and finishes the activities in it.
  ActivityStack@11: A subclass of Task on this release, so an ordinary app's task is its own stack. It pauses and resumes activities, and leaves stopping and finishing to ActivityRecord.
  ActivityStack$ActivityStackHandler: Handles a stack's timeouts, so that the system can go on when an app is too slow to report a pause, stop or destroy.
  ActivityStackSupervisor: Coordinates work that spans stacks. It launches an activity in its process or asks for a process first, and stops old activities once the new one is idle.
  ActivityStackSupervisor@-9: Oversees all activity stacks for AMS. It finds tasks to reuse, resumes the stack in front, and launches an activity in its process or asks for a process first.
  ActivityStackSupervisor@11: Coordinates work that spans stacks. It launches an activity in its process or asks for a process first, and later has the covered activities stopped.
  ActivityStackSupervisor$ActivityStackSupervisorHandler: Runs the supervisor's queued work and timeouts, such as going on when a resumed activity never reports that it is idle.
  ActivityTaskSupervisor: Coordinates work that spans tasks. It launches an activity in its process or asks for a process first, and later has the covered activities stopped.
  ActivityTaskSupervisor$ActivityTaskSupervisorHandler: Runs the supervisor's queued work and timeouts, such as stopping covered activities, or going on when an activity never reports that it is idle.
  ActivityDisplay: Holds the activity stacks of one display, in front-to-back order. It finds or creates the stack for a new task.
  RootActivityContainer: "The top of the tree of displays, stacks and tasks. It does what spans them all: finding a task to reuse, resuming the top activity and starting home."
  RootWindowContainer: "The top of the tree of displays, tasks and windows. It does what spans them all: finding a task to reuse, resuming the top activity and starting home."
  RootWindowContainer$AttachApplicationHelper: When a new process attaches, it searches the visible tasks for activities that were waiting for that process, and has them launched.
  RootWindowContainer$FinishDisabledPackageActivitiesHelper: Goes through all activities and finishes those of an app that has been force-stopped or disabled.
  DisplayContent: Represents one display, with all the tasks and windows on it. Changes of its rotation and configuration pass through it, as may updates of the activities' visibility.
  EnsureActivitiesVisibleHelper: Goes down a task's activities from the top and works out which can be seen. It shows those, launching them if need be, and hides the rest.
  ResetTargetTaskHelper: Tidies a task that is opened with a reset, as from the launcher. It finishes activities or moves them between tasks, as their manifests and flags ask.
  RecentTasks: Keeps the list of tasks behind the Recents screen, newest first, and trims those that should no longer be kept.
  WindowProcessController: ATMS's view of one app process and the activities in it. It is the counterpart of AMS's ProcessRecord, and passes news between the two services.
  ActivityMetricsLogger: Times a launch from the request until the activity's window is drawn. It writes the “Displayed” line in logcat.

  # From system_server to an activity
  ClientLifecycleManager: The place from which system_server sends lifecycle requests to apps, each packed in a ClientTransaction.
  ClientLifecycleManager@15+: The place from which system_server sends lifecycle requests to apps. While a layout is pending it gathers those for one process in one ClientTransaction, which saves Binder calls.
  ClientTransaction: A parcel of work that system_server sends to an app in one Binder call. It can hold items to run and a lifecycle state to end in.
  ClientTransaction@15+: A parcel of work that system_server sends to an app in one Binder call. It is a list of items that run in order, and they may be for different activities.
  ClientTransactionHandler: The base class of ActivityThread, which lists what a transaction can ask of an app. It queues each arriving transaction for the main thread.
  TransactionExecutor: Runs a transaction's items on the app's main thread, and fills in the lifecycle steps between, such as onStart on the way to onResume.
  ActivityTransactionItem: The base class of transaction items for an activity that already exists. It looks up the app's record of that activity before the item runs.
  LaunchActivityItem: The transaction item that has the app create an activity, which leads to onCreate. It carries the intent and any saved state.
  StartActivityItem: The transaction item that takes an activity to the started state, in which it is visible but not resumed.
  ResumeActivityItem: The transaction item that resumes an activity, which leads to onResume, and then reports that to system_server.
  PauseActivityItem: The transaction item that pauses an activity. It then reports to system_server, which usually waits for this before it resumes the next one.
  StopActivityItem: The transaction item that stops an activity, which leads to onStop, and then queues the report to system_server.
  DestroyActivityItem: The transaction item that has the app destroy an activity, which leads to onDestroy and the removal of its window.
  ActivityRelaunchItem: The transaction item that has the app destroy an activity and create it again with its saved state, as after a rotation.
  ActivityConfigurationChangeItem: The transaction item that brings a new configuration to an activity that keeps its instance, which leads to onConfigurationChanged.
  NewIntentItem: The transaction item that brings a new intent to an activity that is being reused, which leads to onNewIntent.
  ActivityResultItem: The transaction item that brings a result back to the activity that asked for it, which leads to onActivityResult.
  TopResumedActivityChangeItem: The transaction item that tells an activity that it is now, or is no longer, the top resumed one. Several can be resumed, but only one is on top.
  WindowVisibilityItem: The transaction item that tells the app to show or hide an activity's window. A stopped activity is restarted in order to be shown.
  PendingTransactionActions$StopInfo: A job on the main thread that tells system_server that an activity has stopped, and hands over its saved state.

  # In the app
  ActivityThread: Runs an app's main thread, and there creates components and drives their lifecycles as system_server orders. system_server has one too. It is not a Thread.
  ActivityThread$ApplicationThread: "The Binder object through which system_server calls into an app. It is not a thread: calls arrive on Binder threads, and most are passed to the main one."
  ActivityThread$H: ActivityThread's Handler on the main thread. system_server's orders wait as messages, and it runs the right method for each.
  ActivityThread$Idler: Runs when the main thread first has nothing to do after a resume. It reports the activity as idle, a cue for the system to stop the ones it covers.
  ActivityThread$StopInfo: A job on the main thread that tells AMS that an activity has stopped, and hands over its saved state.
  Looper: The loop in which a thread takes messages from its queue, one at a time. Once it is set up, a main thread spends its life here.
  Instrumentation: Stands between the framework and an app's code, so that tests can step in. It creates activities, calls their callbacks and sends their start requests.
  Activity: The base class of an app's screens. It owns a window, wraps the lifecycle callbacks that the app overrides, and offers startActivity and finish.
  Activity$RequestFinishCallback: Goes along when the app asks system_server what Back should do. If the activity is simply to finish, it is called, and tells the main thread.
  ActivityClient: The app's way to tell system_server about its activities, such as that one has paused or wants to finish. It calls ActivityClientController over Binder.
  Application: The object that stands for the whole app in a process. It is created before any activity or service, so apps put their global setup in it.
  Service: The base class of app components that work without a screen. Starting one may need a new process, just as starting an activity does.
  ContentProvider: The base class of components that offer data to other apps. They are created as their process starts, even before the Application's onCreate.
  ContentProvider$Transport: The Binder object of a content provider. It checks the caller's permissions, and then calls the provider's own method, such as query.
  ContentResolver: An app's way to content providers. It gets hold of the provider for a URI's authority, makes the call and releases the provider again.
  BroadcastReceiver$PendingResult: The state of one broadcast that a receiver is handling. Finishing it tells AMS that the receiver is done.
  ContextWrapper: A Context that hands its calls to another one, usually a ContextImpl. Activity, Service and Application all inherit from it.
  ContextImpl: Does the real work behind a Context. It turns calls such as startService into requests to the system's services.
  ContextImpl$ApplicationContentResolver: The ContentResolver that a Context hands out. It leaves getting and releasing providers to ActivityThread, which keeps them for the whole process.
  ApplicationPackageManager: The PackageManager that a Context hands out. It passes questions, such as which activity an intent means, on to PMS.
  LoadedApk: Represents an app's package inside a process, with its class loader and resources. It creates the Application object once, and keeps it.
  LoadedApk$ReceiverDispatcher: Looks after one broadcast receiver that was registered in code, and posts each broadcast to its thread, usually the main one.
  LoadedApk$ReceiverDispatcher$Args: One broadcast on its way to a registered receiver. It supplies the job that calls onReceive on the receiver's thread.
  LoadedApk$ReceiverDispatcher$InnerReceiver: The Binder object by which AMS knows a receiver that was registered in code. It hands arriving broadcasts to the receiver's dispatcher.
  LoadedApk$ServiceDispatcher: Looks after one ServiceConnection in the client. It passes on the news that a service is connected or gone, usually to the main thread.
  LoadedApk$ServiceDispatcher$InnerConnection: The Binder object by which AMS knows a ServiceConnection. The service's own Binder object reaches the client through it.
  LoadedApk$ServiceDispatcher$RunConnection: A small job that takes news of a bound service to the client's thread, where it leads to a callback such as onServiceConnected.
  LoadedApk$ServiceDispatcher$DeathMonitor: Watches a bound service's Binder object for the client. Binder calls it when the service's process dies, which leads to onServiceDisconnected.
  PendingIntent: A token that lets another app send an intent later, in its creator's name. That is how a tap on a notification opens an app.
  ActivityThread$ActivityClientRecord: The app's own record of one activity, with its intent, its state and the Activity object. A token ties it to system_server's ActivityRecord.
  MessageQueue: Holds a thread's messages in the order in which they are due. While none is due, the thread sleeps here, and input or vsync can wake it.
  ApplicationLoaders: Keeps a process's class loaders by the path of their code, so that the same APK need not be opened twice.
  ClassLoaderFactory: Creates the class loader for an app's code, usually a PathClassLoader, and sets up where it finds native libraries.
  PathClassLoaderFactory: Creates the PathClassLoader for an app's code, and sets up where it finds native libraries.
  AppComponentFactory: Creates an app's activities and other components from their class names. An app can name a subclass in its manifest to create them its own way.

  # Views, input and drawing
  View: The base class of icons, buttons and all other parts of a screen. When one is tapped, it calls its click listener, where many launches begin.
  View$PerformClick: A job that a view posts to the main thread when the finger lifts, so that the click runs after the touch event has been handled.
  KeyEvent: Describes a key going down or up, such as Back. It calls the matching method of its receiver, such as an activity's onKeyUp.
  ViewRootImpl: Links one window's views to WMS. It adds the window, drives measuring, layout and drawing, and passes input to the views.
  ViewRootImpl$NativePreImeInputStage: The first stage of a window's key handling. It hands Back to the topmost OnBackInvokedCallback, before any view sees the key.
  ViewRootImpl$TraversalRunnable: The job that ViewRootImpl gives Choreographer for the next frame. It starts a pass of measuring, layout and drawing.
  ViewRootImpl$ViewPostImeInputStage: The stage of a window's input handling that gives events to the views once the input method has had its turn. Back reaches the activity this way.
  Choreographer: Runs a thread's input, animation and drawing in step with the display's vsync signal. An activity's first frame waits for it too.
  Choreographer$CallbackRecord: One piece of work that waits in Choreographer for a frame, such as the layout and drawing of a window.
  Choreographer$FrameDisplayEventReceiver: Receives the display's vsync signal, and posts the message that makes Choreographer run a frame.
  WindowManagerImpl: The WindowManager that an activity uses to add its window. It is a thin layer in the app, and passes the work to WindowManagerGlobal.
  WindowManagerGlobal: Keeps track of the windows of one process, and creates a ViewRootImpl for each one that is added.
  PhoneWindow: An activity's Window object. It builds the DecorView and the frame that the theme asks for, and puts the app's layout inside.
  DecorView: The top view of an activity's window. Measuring, layout and drawing start with it, and it offers input to the activity first.
  LayoutInflater: Turns a layout's XML into a tree of View objects, creating each one by reflection from its tag.
  ViewGroup: The base class of views that hold other views. It passes touches, measuring and drawing down to its children.
  FrameLayout: A ViewGroup that lays its children on top of each other. DecorView is one, and so is the container of the app's content.
  LinearLayout: A ViewGroup that puts its children in one row or one column.
  TextView: A view that shows text, and the base class of Button. In this model it stands for the view that is drawn or tapped.
  InputManagerService: The system service for input. It starts the native InputReader and InputDispatcher, and connects them with WMS.
  InputChannel: One end of the socket pair on which a window gets its input. The pair is made when the window is added.
  InputEventReceiver: The Java end of an input channel. Native code hands it each event, and it reports back when the event has been handled.
  ViewRootImpl$WindowInputEventReceiver: Listens on one window's input channel, and puts each event into ViewRootImpl's queue.
  ViewRootImpl$InputStage: One link in the chain that a window's input goes through. Each stage handles an event or passes it to the next.
  DisplayEventReceiver: A thread's connection to SurfaceFlinger's vsync signal. Choreographer asks through it for one signal at a time.
  ThreadedRenderer: Draws a window with the GPU. On the main thread it only records the views' drawing commands; RenderThread carries them out.
  HardwareRenderer: The base class of ThreadedRenderer, and the Java way to RenderThread. It hands a recorded frame over to be drawn.
  BLASTBufferQueue: The Java handle on a window's buffer queue in the app. It supplies the Surface that the window is drawn into.

  # Windows in system_server
  WindowManagerService: "The system service, called WMS, that manages all windows: their size, order, surfaces and visibility. It also ends the boot animation."
  WindowManagerService$H: Runs WMS's queued work and timeouts. During boot it keeps checking whether the boot animation has ended.
  Session: An app process's Binder connection to WMS. Through it the app adds a window, gets a surface and reports that it has drawn.
  WindowState: WMS's record of one window. It lets the window be shown once the app has drawn it.
  WindowStateAnimator: Looks after one window's surface and tracks how far its drawing has got. It marks a drawn window as ready to show.
  WindowSurfacePlacer: Runs WMS's layout pass, which goes over all windows and applies the changes to their surfaces. A newly drawn window is shown in such a pass.
  AppWindowToken: Stands for one activity in WMS and groups its windows. It notices when they have been drawn, so that the starting window can go.
  AppWindowContainerController: The link between an ActivityRecord in AMS and its AppWindowToken in WMS. The starting window is added and removed through it.
  AppWindowContainerController$H: Carries the news that an activity's windows have been drawn from WMS to the ActivityRecord, as a message.
  PhoneWindowManager: WMS's rules for how the device behaves. It sees system keys such as Home before any app does, and acts on them.
  PhoneWindowManager@-11: WMS's rules for how the device behaves. It handles system keys such as Home before any app sees them, and builds the splash screen.
  PhoneWindowManager$DisplayHomeButtonHandler: Handles the Home key for one display. It tells a short press, which goes home, from a long press or a double tap.
  PhoneWindowManager$MyOrientationListener: Listens to the orientation sensor for the window policy, and has WMS update the rotation when the device is turned.
  PhoneWindowManager$MyOrientationListener$UpdateRunnable: A small job that carries the rotation which the sensor proposes, and has WMS update the display's rotation.
  DisplayPolicy: WMS's rules for one display, such as those for its system bars. It also follows whether the screen is on, and holds a sleep token while it is off.
  DisplayRotation: Decides one display's rotation from the sensor, the user's setting and what the app asks for, and sees the change through.
  DisplayRotation$OrientationListener: Listens to the orientation sensor for a display, and has WMS update the rotation when the device is turned.
  DisplayRotation$OrientationListener$UpdateRunnable: A small job that carries the rotation which the sensor proposes, and has WMS update the display's rotation.
  InputMonitor: WMS's link to the input system. It says which windows can take input, and hears when an app has not answered in time.
  InputManagerCallback: Takes the input system's calls to WMS, such as the news that an app has not answered an event in time, or has no window to take it.
  AnrController: Works out which activity or process is to blame when input times out, and passes the ANR on towards AMS.
  SplashScreenStartingData: Describes a starting window that is made from the app's theme, and has it created. It fills the gap until the app has drawn.
  SnapshotStartingData: Describes a starting window that shows a picture of the task as the user left it, and has it created.
  StartingSurfaceController: Arranges an activity's starting window, a splash screen or a snapshot. It draws nothing itself, but has the request sent to SystemUI.
  StartingSurfaceController$ShellStartingSurface: system_server's handle on a starting window that SystemUI draws. It is kept in order to ask for that window's removal later.
  StartingSurfaceController$StartingSurface: system_server's handle on a starting window that SystemUI draws. It is kept in order to ask for that window's removal later.
  TaskOrganizerController: system_server's link to the task organizer in SystemUI. Requests to add or remove a starting window go out through it.
  TaskOrganizer: The class that SystemUI extends to take part in showing tasks. Requests to add or remove a starting window arrive here.
  Transition: One animated change on screen, such as an app opening, with the tasks and windows that take part. When it ends, covered activities can be stopped.
  TransitionController: Keeps track of the transitions that are being prepared or played. It leaves the animation to SystemUI, and wraps each one up when it ends.
  WindowOrganizerController: The Binder interface through which SystemUI rearranges tasks and windows, and reports that it has finished playing a transition.
  WindowAnimator: Runs WMS's work for each frame of animation, and sends the resulting changes of surfaces to SurfaceFlinger.
  SurfaceControl: A handle on one layer in SurfaceFlinger, by which it is shown, hidden or moved. Its static methods make other requests to SurfaceFlinger.
  SurfaceControl$Transaction: Gathers changes to layers and sends them to SurfaceFlinger together, so that they take effect in the same frame.
  PhoneWindowManager$PolicyHandler: Runs PhoneWindowManager's queued work and timeouts. During boot it takes the news that the lock screen and the windows have drawn.

  # The launcher, the chooser, Settings and SystemUI
  Launcher: The stock home screen's activity. It shows the apps' icons, and starts an app when its icon is tapped.
  QuickstepLauncher: The stock launcher's subclass that adds Recents and the animations for opening apps. A start from an icon passes through it first.
  BaseDraggingActivity: A base class of the launcher's activity. It adds NEW_TASK and the animation options to a tapped icon's start, and calls startActivity.
  ActivityContext: An interface with code that the launcher's screens share. It adds NEW_TASK and the animation options to a tapped icon's start, and calls startActivity.
  ItemClickHandler: The launcher's click listener for icons. It works out what was tapped, and for an app asks the launcher to start its intent.
  SecondaryDisplayLauncher: The stock launcher's home screen for additional displays. Each such display can have an instance of its own.
  ResolverActivity: The system's chooser. It appears when several activities match an intent and none is the default, and starts the one that the user picks.
  ResolverActivity$ItemClickListener: Handles taps on the chooser's list. A tap either starts that app at once, or selects it for “Just once” or “Always”.
  FallbackHome: A stand-in home screen in Settings, shown after boot while the user's storage is still locked. It finishes once the user is unlocked and a real launcher is found.
  SystemUIService: The service that system_server starts during boot to bring up SystemUI, the app behind the status bar, the navigation bar and the lock screen.
  LauncherModel: Keeps the launcher's data on apps and icons. It has them loaded in the background, so that the main thread stays free.
  LoaderTask: The launcher's background job that reads the saved arrangement of icons and the list of apps, and hands them to the main thread.
  LauncherModel$LoaderTask: The launcher's background job that reads the saved arrangement of icons and the list of apps, and hands them to the main thread.
  IconCache: Keeps apps' icons and titles for the launcher, so that they need not be loaded from each app again.
  KeyguardService: The service in SystemUI through which system_server controls the lock screen.

  # The owners of native frames, such as init::main
  native:
    init: The first user-space process that the kernel starts. It reads the .rc scripts and starts the native services that they list, zygote among them.
    Service: init's record of one program from an .rc script, such as zygote. It forks and runs that program, and has nothing to do with an app's Service.
    app_process: The native program that init runs to get zygote. It reads its arguments and has AndroidRuntime start the Java side at ZygoteInit.
    AndroidRuntime: Takes zygote from C++ to Java. It starts the virtual machine, registers the framework's JNI methods and calls ZygoteInit.main.
    cmd: The shell program behind am start. It finds a system service by name, and passes the command's arguments to it over Binder.
    Parser: Reads init's .rc scripts, and turns them into lists of services and actions.
    ActionManager: Keeps init's queue of triggers, and runs the actions that each one sets off, one command at a time.
    Action: One “on” block of an .rc script, with its trigger and its commands, such as one that starts a service.
    servicemanager: The native program that keeps the names of the system's Binder services. Every process can reach it without a look-up.
    ServiceManager: The table inside servicemanager. It adds a service's Binder object under a name, and hands it to those who may have it.
    ServiceManager@8: init's list of the services from the .rc scripts. It notices when one has exited, and has nothing to do with the program servicemanager.
    IServiceManager: The C++ interface to servicemanager, through which native programs register and find services.
    installd: The native program that does the work on apps' files for which system_server lacks the rights, such as making their data directories.
    InstalldNativeService: installd's Binder service. The calls from Installer in system_server arrive here.
    bootanimation: The native program that shows the boot animation. init starts it when SurfaceFlinger asks.
    BootAnimation: The thread that plays the boot animation above all other layers. After each frame it reads a system property to see whether it should end.
    AppRuntime: app_process's subclass of AndroidRuntime. In a process newly forked from zygote, it starts the Binder thread pool.
    ProcessState: A process's one connection to the Binder driver. It opens the driver, maps the memory for incoming calls and starts the thread pool.
    IPCThreadState: One thread's dealings with the Binder driver. It sends calls, waits for replies and takes incoming calls.
    PoolThread: One thread of a process's Binder pool. It spends its life waiting for calls and running them.
    BpBinder: Stands in C++ for a Binder object in another process. It holds the handle by which the driver knows that object.
    BBinder: The C++ base class of objects that other processes can call. It passes an incoming call to the object's onTransact.
    BinderService: A helper that creates a native service and registers it with servicemanager.
    Looper: The native loop that sleeps until one of its file descriptors has data. servicemanager waits in it for Binder calls.
    EventHub: Reads the kernel's raw events from the devices in /dev/input, such as the touch screen.
    InputReader: Turns the devices' raw events into touches and keys, on a thread of its own in system_server, and queues them for InputDispatcher.
    InputDispatcher: Picks the window for each input event, sends the event there and keeps track of the answer. An answer that is too late means an ANR.
    InputPublisher: InputDispatcher's writer for one window. It packs each event into a message for that window's input channel.
    InputChannel: One end of the socket pair between InputDispatcher and a window. Events go one way and acknowledgements the other, without Binder.
    NativeInputEventReceiver: Reads events from a window's input channel when the thread's Looper sees data there, and calls into Java with each.
    DisplayEventDispatcher: Reads the vsync signal from its socket when the thread's Looper sees data there, and passes it on towards Choreographer.
    RenderProxy: The main thread's handle on one window's renderer. It turns requests into jobs for RenderThread.
    DrawFrameTask: The job that draws one frame on RenderThread. The main thread waits until it has taken over the recorded drawing commands.
    CanvasContext: One window's drawing state on RenderThread. It has the GPU draw the recorded commands into a buffer of the window's surface.
    EglManager: Looks after RenderThread's OpenGL context. Its swap of buffers sends a finished frame on its way.
    Surface: The drawing end of a window's buffer queue. The renderer takes an empty buffer from it and gives it back filled.
    BufferQueueProducer: The side of a buffer queue that takes finished buffers and tells their consumer. Up to Android 11 a window's queue is in SurfaceFlinger; from 12 it is in the app.
    BLASTBufferQueue: Takes a window's finished buffers inside the app, and sends each to SurfaceFlinger as a change to the window's layer.
    SurfaceComposerClient::Transaction: A set of changes to layers, such as a new buffer, that goes to SurfaceFlinger in one Binder call and takes effect together.
    surfaceflinger: The native program in which SurfaceFlinger runs. It sets that up, registers it with servicemanager and enters its main loop.
    SurfaceFlinger: The system's compositor. It keeps every window's layer, and combines their newest buffers into the picture on the display.
    BnSurfaceComposer: The stub of SurfaceFlinger's Binder interface. It unpacks a call, such as the news that boot has finished.
    SurfaceComposerAIDL: SurfaceFlinger's second Binder interface, defined in AIDL. It passes on calls such as the news that boot has finished.
    StartBootAnimThread: A short-lived thread of SurfaceFlinger that asks init for the boot animation, so that the main thread need not wait for init.
    StartPropertySetThread: A short-lived thread of SurfaceFlinger that sets the system properties that start the boot animation, so that the main thread need not wait for init.
    Client: SurfaceFlinger's end of one client's connection. Requests for new layers come in through it.
    Layer: SurfaceFlinger's record of one surface, with its position, visibility and content. Before a frame is composed, it takes up its newest buffer.
    BufferLayer: A layer whose content comes in buffers, as a window's does. Before a frame is composed, it takes up its newest buffer.
    BufferQueueLayer: A layer that gets its buffers from a queue inside SurfaceFlinger. When one arrives, it asks for a new frame.
    EventThread: The thread in SurfaceFlinger that sends each vsync signal to those who have asked for it.
    EventThreadConnection: One listener's connection to EventThread. Requests for a vsync signal come in over Binder, and the signal goes out on a socket.
    EventThread::Connection: One listener's connection to EventThread. Requests for a vsync signal come in over Binder, and the signal goes out on a socket.
    MessageQueue::Handler: Takes the message on SurfaceFlinger's main thread that says it is time for a frame.
    Scheduler: Times SurfaceFlinger's frames by vsync. For each, it has the pending changes taken up and then the picture composed.
    CompositionEngine: The part of SurfaceFlinger that composes the layers. It has each display put its picture together.
    Output: One target of composition, usually a display. It works out which layers can be seen there, and has them composed and presented.
    Display: The kind of Output that stands for a display. It presents the finished frame through HWComposer.
    HWComposer: SurfaceFlinger's link to the hardware composer, the vendor's code that drives the display. A frame presented here shows at the next refresh.
