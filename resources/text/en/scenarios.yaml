scenario:
  boot: Boot to the launcher
  cold-start: Cold start of an app
  boot-and-launch: Boot, then start an app
  warm-start: "Warm start: the process outlives its activity"
  hot-start: "Hot start: the activity is still there"
  home-direct-boot: A direct-boot-aware launcher skips FallbackHome
  home-none: No home app is installed
  home-fallback-only: "No launcher: FallbackHome stays"
  home-priority: "Two homes: the higher priority wins"
  home-preferred: "Two homes: the saved preference wins"
  home-chooser: "Two homes: the user chooses"
  home-lock-screen: A lock screen delays the launcher
  home-factory-test: Factory test mode starts the test app
  home-factory-error: Factory test mode with no test app
  home-instrumented: A home under instrumentation is not started
  home-secondary-display: A second display gets its own home
  home-launcher-dies: The launcher dies while it is showing
  start-same-process: A second activity in the same process
  start-other-process: An activity in another process
  start-implicit: An implicit intent with one match
  start-chooser: An implicit intent with two matches
  start-not-found: Nothing handles the intent
  start-not-exported: The activity is not exported
  start-filter-mismatch: An explicit intent that matches no filter
  start-implicit-private: An implicit intent for a private activity
  start-for-result: Starting for a result
  start-translucent: A translucent activity only pauses the one beneath
  start-from-shell: A start from the shell
  start-from-notification: A start from a notification
  start-from-installer: Opened from the installer, then from its icon
  process-usap: A process from the USAP pool
  process-zygote-refuses: zygote refuses to fork
  process-attach-timeout: The new process never attaches
  process-bind-timeout: Application.onCreate never returns
  process-pause-timeout: The launcher does not pause in time
  process-slow-pause: The pause ends after the attach
  process-idle-timeout: The new activity never goes idle
  process-launch-failure: A launch fails once
  process-second-failure: A launch fails twice
  process-finish-attach: The launch waits for Application.onCreate
  process-death: "Process death: only the top activity is rebuilt"
  service-same-process: A service in a running process
  service-new-process: A service in a new process
  service-app-zygote: An isolated service from the app zygote
  service-webview-zygote: An isolated service from the WebView zygote
  task-single-top: singleTop gets onNewIntent
  task-single-task: The icon clears what is above a singleTask root
  task-single-instance: singleInstance stays alone in its task
  task-single-instance-per-task: singleInstancePerTask is always a root
  task-affinity: NEW_TASK goes by affinity
  task-clear-top: CLEAR_TOP makes a standard activity anew
  task-clear-task: CLEAR_TASK gives the task a new root
  task-reorder: REORDER_TO_FRONT moves an instance up
  task-documents: Each document gets a task
  task-no-history: A noHistory activity is not returned to
  task-reparenting: An activity moves to the task of its own app
  task-back: Back on a root activity
  task-recents: "Recents: open a task, then swipe it away"
  app-trampoline: A splash activity starts the next and finishes
  app-no-display: A link goes through an activity with no window
  app-result: An activity answers with a result code
  app-parent-stack: A notification builds a back stack
  app-crash: A crash in onCreate, twice
  app-crash-application: A crash in Application.onCreate
  app-anr: A blocked main thread ends in an ANR
  relaunch-rotate: A rotation recreates each activity when it is seen
  relaunch-handled: An activity handles the rotation itself
  relaunch-recreate: An activity recreates itself
  relaunch-dont-keep: “Don't keep activities” destroys what is hidden
  relaunch-sleep: The screen goes off and on
  receiver-boot: BOOT_COMPLETED starts a process
  receiver-implicit: An implicit broadcast is skipped, an explicit one is not
  service-bind: Binding a service in another process
  provider-query: A query waits for its provider's process
  background-activity: An app in the background starts an activity
  background-service: An idle app loses its service, and may start none
  process-force-stop: A force stop ends everything, and restarts nothing
topic:
  recent: Recent files
  basics: The basics
  start: Starting an activity
  task: Tasks, launch modes and flags
  process: Processes, and what goes wrong
  service: Services
  home: Boot and home
  app: Apps that act, crash or hang
  relaunch: Rotation, relaunch and sleep
  receiver: Broadcast receivers
  provider: Content providers
  background: What the background may not do
