glossary:
  activityRecord:
    term: ActivityRecord
    text: system_server's record of one activity instance. It can exist before the Activity object does, and outlive its process.
  activityThread:
    term: ActivityThread
    text: The class whose main method runs an app's main thread, and carries out system_server's orders there.
  affinity:
    term: affinity
    text: The name of the task that an activity prefers. By default it is the app's package.
  applicationThread:
    term: ApplicationThread
    text: The Binder object through which system_server calls into an app's process. It is not a thread.
  binder:
    term: Binder
    text: Android's way to call a method in another process. A kernel driver carries the call, and tells the receiver who made it.
  clientTransaction:
    term: ClientTransaction
    text: "A parcel of lifecycle work that system_server sends to an app, from Android 9 on: items to run, and a state to end in."
  coldStart:
    term: cold start
    text: A start for which the app's process has to be created.
  directBoot:
    term: direct boot
    text: The time after boot in which the user's storage is still locked. Only components marked directBootAware can run.
  fork:
    term: fork | forks | forked
    text: The system call that makes a new process as a copy of the caller. They share memory until one of them writes to it.
  handler:
    term: Handler
    text: Puts messages into a thread's queue, and handles them when that thread gets to them.
  hotStart:
    term: hot start
    text: A start in which the activity still exists, and only has to come to the front.
  intent:
    term: intent | intents
    text: A request to start something. It names a component, or describes one by action, category and data.
  ipc:
    term: IPC
    text: Inter-process communication. Processes cannot read each other's memory, so the kernel carries messages between them.
  launcher:
    term: launcher
    text: The app that shows the home screen and its icons.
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
  provider:
    term: content provider | provider | providers
    text: A component that offers data to other processes. It is created when its own process starts.
  savedState:
    term: saved state
    text: What an activity writes in onSaveInstanceState. system_server keeps it, so it survives the death of the process.
  socket:
    term: socket
    text: A two-way stream of bytes between two processes. zygote takes its requests on one.
  splash:
    term: splash screen | starting window
    text: A window that the system shows for an app until the app has drawn its own.
  systemServer:
    term: system_server
    text: The process that holds most system services, among them the activity, package and window managers.
  systemUi:
    term: SystemUI
    text: The system's app for the status bar, the navigation bar and the lock screen.
  task:
    term: task | tasks
    text: A stack of activities that the user sees as one card in Recents. Back takes off the top one.
  usap:
    term: USAP
    text: "Unspecialized app process: one that zygote forks in advance, and that becomes an app when it is needed."
  warmStart:
    term: warm start
    text: A start in which the process is running, but the activity has to be created.
  zygote:
    term: zygote
    text: The process that every app is forked from. It has the Java runtime and common classes loaded already.
