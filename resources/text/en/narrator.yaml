caption:
  fork: fork
  reply: return
  post: post {label}
  throw: throw {label}
  death: dies ({label})
explain:
  reply: The call returns, and the {thread} thread of {process}, which was blocked while it waited, goes on.
  post: "{label} joins a message queue. The sender goes straight on; the message runs when that queue's thread is free."
  log: The device writes {label} to its event log here. You can see it with adb logcat -b events.
outcome:
  "yes": "Yes"
  "no": "No"
  zygoteRefuses: zygote refuses
  attachTimeout: the process hangs
  pauseTimeout: too busy to pause
  slowPause: a slow pause
  idleTimeout: too busy to go idle
  launchFailure: the process dies
  staysHome: Nothing
  finishes: Finishes it
  finishesRoot: Finishes the root
  movesBack: Moves the task back
  conflict: No, a conflict
  system: Yes, the system asks
  sameApp: Yes, same app
  exported: Yes, exported
  notExported: No, not exported
  factoryTest: No, factory test
  noHome: No, there is none
  instrumented: No, under test
  launchMode: Its launch mode
  noMatch: None
  onlyMatch: The only match
  priority: Highest priority
  preference: The saved default
  chooser: A tie
  added: "Yes"
  dropped: "No"
  asked: Yes, in the intent
  document: Yes, for a document
  noCaller: Yes, no calling activity
  callerAlone: Yes, caller is singleInstance
  noTask: None fits
  root: The one it started
  affinity: Same affinity
  instance: The one that holds it
  otherRoot: It has another root
  notSearched: None, MULTIPLE_TASK
  callersTask: The caller's task
  noInstance: No instance to clear to
  replaced: Instance goes too
  nothingAbove: Nothing above it
  cleared: All above it goes
  clearTask: Yes, in the emptied task
  nothingToReorder: Yes, none to reorder
  reordered: No, it moves to the top
  singleTop: No, it is on top
  sameIntent: No, same intent
  otherIntent: Yes, another intent
  onlyBroughtForward: No, the task returns
  newInstance: Yes, none is left
  existingInstance: No, one is reused
  clearTaskOnLaunch: clearTaskOnLaunch
  finishOnTaskLaunch: finishOnTaskLaunch
  movesOut: moves out
  movesIn: moves in
  wasFinishing: No, finishing
  restorable: Yes, restorable
  stateNotNeeded: Yes, stateNotNeeded
  noState: No, no saved state
  dead: Yes, but it is dead
  notFound: No, not found
  inBackground: No, in the background
  running: "Yes"
  processOnly: No, only its process
  noProcess: No, no process yet
  zygote: The primary one
  appZygote: The app's own
  webView: WebView's
  poolOff: No, the pool is off
  notForThis: Not for this one
  starting: Not yet
  afterNextIsDrawn: Once the next has drawn
  afterNextIsIdle: Once the next is idle
  atOnce: At once
  noActivity: Nothing left, so home
  alreadyResumed: Already resumed
  stillPausing: Wait for the pause
  pauseFirst: Pause the other first
  resumeInstance: Yes, it exists
  launch: Launch it first
  cold: Cold
  warm: Warm
  hot: Hot
  splash: A splash screen
  snapshot: A snapshot
  notNeeded: None needed
  remove-task: Swiped away
  remove-hidden-task: Out of reach
  recent-task-trimmed: Dropped from Recents
  screenNotEnabled: No, booting or screen off
  noSnapshot: No, there is no snapshot
  wallpaperInUse: No, the wallpaper is in use
  afterTransition: Once the transition has ended
  bindTimeout: Application.onCreate hangs
  afterResumeIsIdle: Once the next one is idle
  callerFinishing: Yes, caller is finishing
  takenOver: The one already there
  asleep: No, the screen is off
  forceStopped: No, force-stopped
  oldTarget: Yes, it targets an old release
  started: Yes, it is started
  bound: Yes, a client is bound
  crashedTwice: No, it crashed twice
  exempt: Exempt from the rule
  onStart: onStart
  onResume: onResume
  privileged: Yes, it is privileged
  visibleWindow: Yes, it can be seen
  gracePeriod: Yes, it was just active
  visibleTask: Yes, its task can be seen
  boundByVisible: Yes, a visible app binds it
  unchanged: No, nothing changed
  stopped: No, it is stopped
  handled: No, it handles the change
  afterPause: Yes, after its pause
  forced: Yes, it asked for that
  relaunch: Yes, a new instance
  own: It is in this process
  beneath: It lies just beneath
  first: No, a first crash
  hasStopped: Yes, “has stopped”
  keepsStopping: Yes, “keeps stopping”
  throttled: No, one was just shown
  disabled: No, it is disabled
  locked: No, the user is locked
  noFilter: No, no filter matches
  explicit: Yes, it is named
  implicit: No, an implicit broadcast
  held: Yes, still held
  published: Yes, published
  launching: Not yet, it is starting
