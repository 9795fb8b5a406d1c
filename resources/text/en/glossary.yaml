glossary:
  activityRecord:
    term: ActivityRecord
    text: system_server's record of one activity in a task. It can exist before the Activity object does, and outlive both that object and its process.
  activityStack:
    term: ActivityStack | root task
    text: The container that holds tasks and drives their activities' lifecycle. Android 11 made it a kind of Task, and Android 12 merged it into that class.
  activityThread:
    term: ActivityThread
    text: The class whose main method runs an app's main thread, and carries out system_server's orders there.
  affinity:
    term: affinity | taskAffinity
    text: The name of the task that an activity prefers. By default it is the app's package.
  ams:
    term: AMS | activity manager | ActivityManagerService
    text: ActivityManagerService, the activity manager. It manages processes, services and broadcasts; before Android 10, activities and tasks too.
  anr:
    term: ANR
    text: "Application Not Responding: the verdict on an app that takes too long over input, a broadcast or a service, usually because its main thread is blocked. The user is asked whether to close it, or it is killed."
  applicationThread:
    term: ApplicationThread
    text: The Binder object through which system_server calls into an app's process. It is not a thread.
  atms:
    term: ATMS | activity task manager | task manager | ActivityTaskManagerService
    text: ActivityTaskManagerService, the task manager. From Android 10 it manages activities and tasks, and asks AMS for their processes.
  attach:
    term: attach | attaches | attached
    text: "A new process attaches when it reports to system_server and hands over its ApplicationThread. An activity's own attach method is another thing: it gives the activity its Context and window."
  binder:
    term: Binder
    text: Android's way to call a method in another process. A kernel driver carries the call, and tells the receiver who made it.
  bootstrapServices:
    term: bootstrap services
    text: "The first of the three groups of services that system_server starts: those that the rest depend on, such as AMS and PMS."
  boundService:
    term: bound service | bound services
    text: A service that a client connects to with bindService, to call it through a Binder object. Unless it was also started, it ends when its last client unbinds.
  broadcastReceiver:
    term: broadcast receiver | broadcast receivers | BroadcastReceiver
    text: A component whose onReceive is given an intent that was sent as a broadcast. For one that is in the manifest, the system starts the process if need be.
  chooser:
    term: chooser
    text: The system's activity that asks the user to pick, when several activities match an intent equally well and no default is saved.
  choreographer:
    term: Choreographer
    text: The object that runs a thread's input, animation and drawing once for each frame, in step with vsync.
  clientTransaction:
    term: ClientTransaction | transaction | transactions
    text: "A parcel of lifecycle work that system_server sends to an app, from Android 9 on: items to run, and a state to end in. From Android 15 several requests to one process can share it. SurfaceFlinger and Binder use the word for their own batches and calls."
  coldStart:
    term: cold start
    text: A start for which the app's process has to be created.
  configurationChange:
    term: configuration change | configuration changes
    text: A change in what resources are chosen by, such as orientation, screen size or language. An activity is relaunched for it, unless its configChanges lists all that changed.
  coreServices:
    term: core services
    text: "The second of the three groups of services that system_server starts: essential ones that the first group does not need, such as the battery service."
  decorView:
    term: DecorView | decor view
    text: The top view of an activity's window. It holds the frame that the theme asks for, and in that the app's own layout.
  directBoot:
    term: direct boot | direct-boot
    text: With file-based encryption, the time after boot in which the user's storage is still locked. Only components marked directBootAware can run.
  flag:
    term: flag | flags
    text: A switch in an intent that changes how this one start is placed, such as NEW_TASK or CLEAR_TOP.
  fork:
    term: fork | forks | forked
    text: The system call that makes a new process as a copy of the caller. They share memory until one of them writes to it.
  handler:
    term: Handler
    text: Puts messages into a thread's queue, and handles them when that thread gets to them.
  home:
    term: home
    text: "A role, not an app: the activity that answers the HOME intent, and that the Home key leads to. Usually the launcher has it, but during boot it can be FallbackHome."
  hotStart:
    term: hot start
    text: A start in which the activity still exists, and only has to come to the front.
  idle:
    term: idle
    text: A main thread is idle when its queue has no message that is due. After a resume the app reports that, and system_server does the work that it had put off.
  init:
    term: init
    text: The first user-space process, with pid 1. It starts the native programs that its .rc scripts list, such as zygote, and keeps the system properties.
  inputChannel:
    term: input channel | input channels
    text: A pair of sockets between system_server and one window. Touches and keys travel on it to the app, and acknowledgements back, without Binder.
  intent:
    term: intent | intents
    text: A request to start something. It names a component, or describes one by action, category and data.
  intentFilter:
    term: intent filter | intent filters
    text: A component's statement, usually in the manifest, of the intents that it accepts, by action, category and data. MAIN with LAUNCHER gives an activity its icon.
  ipc:
    term: IPC
    text: Inter-process communication. Processes cannot read each other's memory, so the kernel carries messages between them.
  launcher:
    term: launcher | launchers
    text: The app that shows the icons, and starts an app when one is tapped. It is the usual holder of the home role.
  launchMode:
    term: launch mode | launch modes
    text: A setting in the manifest that says whether a start reuses an instance of the activity, and in which task it lives.
  looper:
    term: Looper
    text: The loop in which a thread takes messages from its queue, one at a time.
  mainThread:
    term: main thread
    text: The first thread of a process. In an app it runs the activities' callbacks, input and drawing.
  oneway:
    term: oneway
    text: A Binder call that returns at once, without waiting for the receiver or for a result.
  otherServices:
    term: other services
    text: At boot, the third and largest group of services that system_server starts, after the bootstrap and core services. WMS is among them.
  parcel:
    term: Parcel
    text: The buffer into which a Binder call's arguments, or its result, are packed. The receiver reads them out in the same order.
  persistentApp:
    term: persistent app | persistent apps
    text: A system app whose process is started at boot and restarted if it dies, such as SystemUI.
  pms:
    term: PMS | package manager | PackageManagerService
    text: PackageManagerService, the package manager. It knows the installed apps and their manifests, and finds the components that match an intent.
  property:
    term: system property | system properties | property | properties
    text: A named value for the whole system, such as sys.boot_completed. Processes read it from shared memory, and ask init to change it.
  provider:
    term: content provider | provider | providers
    text: A component that offers data to other processes. It is created when its own process starts, before Application.onCreate. A request for it starts that process if need be, and the caller waits.
  proxy:
    term: proxy | proxies
    text: The caller's stand-in for an object in another process. It has the same methods, but each packs its arguments and sends them over Binder to the stub.
  recents:
    term: Recents
    text: The screen that shows recent tasks as cards, to return to or swipe away. system_server keeps the list behind it.
  relaunch:
    term: relaunch | relaunches | relaunched
    text: To destroy an Activity object and make a new one for the same ActivityRecord, with the old one's saved state. A configuration change or recreate() causes it.
  renderThread:
    term: RenderThread | render thread
    text: The thread in an app that draws with the GPU. The main thread only records what to draw, and hands that over for each frame.
  restore:
    term: restore | restores | restored | restoring
    text: To give a new instance of an activity the saved state of an earlier one. It is not the same as to resume.
  resume:
    term: resume | resumes | resumed | resuming
    text: To make an activity the one that the user works with, which runs its onResume. It happens on the first start too, and restores nothing.
  rootActivity:
    term: root activity | root
    text: The activity at the bottom of a task, usually the one that began it.
  savedState:
    term: saved state
    text: What an activity writes in onSaveInstanceState. In a relaunch the app hands it to the new instance. After a stop system_server keeps it too, so it survives the death of the process.
  servicemanager:
    term: servicemanager
    text: The native process that knows the system's Binder services by name. Services register there, and others look them up. Every process can reach it, as handle 0.
  snapshot:
    term: snapshot
    text: Of a task, a picture taken as the user leaves it. It is its card in Recents, and can be its starting window on return.
  socket:
    term: socket
    text: A two-way stream of bytes between two processes. zygote takes its requests on one.
  splash:
    term: splash screen
    text: A starting window made from the app's theme. It needs none of the app's code, so it can show before the process exists. From Android 12 SystemUI draws it; before, system_server did.
  startingWindow:
    term: starting window
    text: "A window that the system shows for an app until the app has drawn its own: a splash screen or a snapshot."
  stub:
    term: stub | stubs
    text: The receiving side of a Binder interface. It unpacks what the proxy sent, calls the real method and packs the result.
  surfaceFlinger:
    term: SurfaceFlinger | surfaceflinger
    text: The native process that combines the layers of all windows into the picture on the display. Apps draw into buffers, and it puts those on the screen.
  systemServer:
    term: system_server
    text: The process that holds most system services, among them the activity, package and window managers.
  systemUi:
    term: SystemUI
    text: The system's app for the status bar, the navigation bar and the lock screen. From Android 12 it also draws starting windows.
  task:
    term: task | tasks
    text: A stack of activities that the user sees as one card in Recents. Back finishes the top one; from Android 12, at a root opened from its icon, it only moves the task to the back.
  token:
    term: token
    text: A Binder object used as an identity that cannot be forged. An activity's token is how the app and system_server name it to each other.
  trampoline:
    term: trampoline | trampolines
    text: An activity that only starts another and finishes, usually in onCreate, so that the user never works with it.
  transition:
    term: transition | transitions
    text: The animation from one activity or task to the next. It starts once the new one has something to show, if only a starting window.
  usap:
    term: USAP
    text: "Unspecialized app process: one that zygote forks in advance, and that becomes an app when it is needed. From Android 10 a device can keep a pool of them."
  viewRootImpl:
    term: ViewRootImpl
    text: The link between one window's views and WMS. It drives their measuring, layout and drawing, and brings them input. It is not a view.
  vsync:
    term: vsync
    text: The signal that keeps drawing in step with the display's refresh. An app with something to draw asks SurfaceFlinger for the next one, and begins its frame then.
  warmStart:
    term: warm start
    text: A start in which the process is running, but the activity has to be created.
  watchdog:
    term: Watchdog | watchdog
    text: A thread in system_server that checks that the important threads and locks still respond. If one is stuck for a minute, it kills system_server so that it starts afresh.
  wms:
    term: WMS | window manager | WindowManagerService
    text: WindowManagerService, the window manager. It decides where each window lies and when it shows; the apps draw what is in them.
  zygote:
    term: zygote
    text: The process that every app is forked from. It has the Java runtime and common classes loaded already.
