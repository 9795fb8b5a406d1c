# The steps of a scenario, the input that they cause, and injected faults.
op:
  records.update:
    caption: records change
  action.boot:
    caption: Power on
    text: The device is switched on. The trace begins after the bootloader and the kernel, with the first process of user space.
  action.unlock:
    caption: Enter the PIN
    text: The user enters the PIN. With file-based encryption the apps' ordinary storage could not be read until now, so only direct-boot-aware code could run.
  action.tap:
    caption: Tap the icon of {label}
    text: The user taps the icon of {label}. If the launcher is not in front, Home is pressed first.
  action.start:
    caption: Start {label}
    text: "Something asks for an activity: {label}. Whoever asks, the request goes to system_server, because no app creates an activity by itself."
  action.startService:
    caption: Start the service {label}
    text: An activity starts the service {label}. A service has no window, so nothing is paused and no task changes.
  action.choose:
    caption: Choose {label}
    text: The user picks {label} in the chooser. The simulation picks a home app with “Always”, and anything else with “Just once”.
  action.home:
    caption: Press Home
    text: The user presses Home. The app in front is stopped but as a rule not finished, so its task waits as it was left.
  action.back:
    caption: Press Back
    text: The user presses Back. Unlike Home, this key goes to the app, which usually finishes its top activity.
  action.finish:
    caption: Finish {label}
    caption=: Finish the top activity
    text: finish() is called on {label}, which need not be in front. That is only a request; system_server decides when it is destroyed.
    text=: The activity in front calls finish(). That is only a request; system_server decides when it is paused, stopped and destroyed.
  action.recents:
    caption: Open task {label} from Recents
    text: The user returns to a task through Recents. The Recents screen is not modelled; the simulation goes home and makes its call from there.
  action.swipe:
    caption: Swipe task {label} out of Recents
    text: The user swipes a task away, which finishes its activities and may kill its process. The Recents screen is not modelled; the simulation goes home and makes its call from there.
  action.kill:
    caption: Kill {label}
    text: The process {label} is killed, as it would be when memory runs short. It gets no warning and runs no callback.
  device.idle:
    caption: "{activity} is in front"
    caption=nothingResumed: No activity is resumed
    caption=locked: Waiting at the lock screen
    caption=cold: Cold start of {activity} done
    caption=warm: Warm start of {activity} done
    caption=hot: Hot start of {activity} done
    text: Every queue is empty, and {activity} is resumed. Nothing more happens until the user acts.
    text=nothingResumed: Every queue is empty, yet no activity is resumed. The decisions above show what kept one from coming up.
    text=locked: The device waits for the PIN, with {activity} behind the lock screen. A real keyguard also stops the activity that it covers; the simulation leaves it resumed.
    text=cold: "{activity} is on the screen. This was a cold start, the slowest kind, because a process, an Application and the activity all had to be made."
    text=warm: "{activity} is on the screen. This counts as a warm start, because the activity had to be made but its process was running when it was asked for."
    text=hot: "{activity} is on the screen. This was a hot start, the fastest kind, because the instance still existed and only had to come back."
    myth=cold: “A root activity's start takes four processes, and any other start two.” In fact, what counts is whether the target's process has attached. A root in a live process needs no zygote, and a second activity in a new process does.
    caption=startFailed: The start failed; {activity} is in front
    caption=asleep: The screen is off
    caption=blocked: The start was blocked; {activity} is in front
    caption=keptBehind: The task stayed behind; {activity} is in front
    caption=crashed: A process crashed; {activity} is in front
    caption=leftAtOnce: The activity left at once; {activity} is in front
    caption=notResponding: There was an ANR; {activity} is in front
    text=startFailed: The activity that was asked for never came up, and its record is gone. {activity} is resumed in its place.
    text=asleep: Every queue is empty, and the screen is off. No activity stays resumed while the device sleeps, but receivers and services can still run.
    text=blocked: An app asked for an activity from the background, and system_server dropped the request. The caller got no exception, and {activity} is resumed.
    text=keptBehind: A start from the background was let into a task where the app already has an activity, but could not bring that task to the front. {activity} is resumed.
    text=crashed: An exception that nobody caught has ended a process, and system_server has cleared up after it. {activity} is resumed.
    text=leftAtOnce: The activity that was started called finish() before the user did anything more. {activity} is resumed.
    text=notResponding: An app's main thread was blocked for too long, so system_server raised an ANR. That is over now, and {activity} is resumed.
  fault:
    ask: "Injected fault:"
    text=zygoteRefuses: The scenario makes zygote refuse to fork a process for {package}, as it does with a request that breaks its security policy.
    text=attachTimeout: The scenario makes the new process of {package} hang before it attaches. Only a timeout can tell system_server that something is wrong.
    text=pauseTimeout: The scenario keeps the main thread of {package} busy for more than 500 ms, so its pause will come too late.
    text=slowPause: The scenario delays the pause of {package}. It will beat the timeout, but the new process will attach first.
    text=idleTimeout: The scenario keeps the message queue of {package} from running empty for more than 10 s, as an app does that never stops posting work.
    text=launchFailure: The scenario kills the process of {package} just before the launch is sent, while system_server still believes it alive.
    text=bindTimeout: The scenario keeps Application.onCreate of {package} from returning, as a deadlock or a very slow library would.
  input.read:
    caption=ACTION_UP: the finger lifts
    caption=KEYCODE_BACK: the Back key is released
    text: Input starts in system_server, because apps may not read the input devices. A tap is two events, ACTION_DOWN and ACTION_UP. Only the second is shown, since it makes the click.
    text=KEYCODE_BACK: Input starts in system_server, because apps may not read the input devices. The simulation takes Back for a hardware key, not a gesture or the navigation bar's button. Only its release is shown, since that is what acts.
  input.getEvents:
    text: The reader thread sleeps here until the kernel has something for it in /dev/input, and then reads the raw events.
  input.cook:
    text: Raw events are only a device's own numbers. They are turned into what apps understand, a position on the screen or a key code.
  input.queueTouch:
    text: The touch joins the dispatcher's queue, and wakes that thread. So the reader can go straight back to reading.
  input.queueKey:
    text: The window policy sees each key before it is queued, so that it can keep one such as Power for the system. Back passes, and joins the dispatcher's queue.
  input.dispatch:
    caption: dispatch the event
    text: The dispatcher thread takes the next event from its queue. It knows the windows, so it is the one that decides who gets the event.
    text@16+: The dispatcher thread takes the next event from its queue. It knows the windows, so it is the one that decides who gets the event. The native steps are assumed to be those of Android 15.
  input.dispatchTouch:
    text: This event is a touch, so its position decides which window gets it, and not the focus.
  input.dispatchKey:
    text: Before a key is sent on, the window policy may take it. Home ends there; Back goes on to the app.
  input.findTouched:
    caption: find the touched window
    text: ACTION_DOWN picked the topmost touchable window under the finger, that of {activity}. The rest of the gesture goes to the same one, so that it sees the whole tap.
  input.findFocused:
    caption: find the focused window
    text: A key has no position, so it goes to the window that has the focus, that of {activity}.
  input.send:
    text: The event is queued on the window's connection, and sent. The dispatcher does not block, but it expects an answer; none for 5 s means an ANR.
  input.publishTouch:
    text: The touch is written to the window's input channel, a socket that was set up when the window was added. So it needs no Binder call.
  input.publishKey:
    text: The key is written to the window's input channel, a socket that was set up when the window was added. So it needs no Binder call.
  input.receive:
    caption: the event reaches the app
    text: The event for {activity} wakes the main thread, whose Looper watches the socket. It is not a Message; it is handled inside nativePollOnce, where the thread waits for one.
  input.deliver:
    text: ViewRootImpl passes the event along a chain of stages, each of which may take it. That lets the input method see a key before the views do; a touch skips that part.
  input.viewStage:
    text: No earlier stage has taken the touch, so it goes to the root of the view tree.
  input.toActivity:
    caption: the activity sees the touch
    text: DecorView first hands the touch to {activity}, so that the activity can see or take it before any view. By default it hands it back, through the window.
  input.toChild:
    text: Each ViewGroup passes the touch on to the child that took ACTION_DOWN, unless it intercepts it. One level stands for all here.
  input.touchView:
    caption: the view handles the touch
    text: The finger has lifted from a pressed view, and that makes a click. The view posts the click, and does not run the listener yet. The simulation takes the view for a TextView.
  input.finish:
    text: The app answers over the same socket that it is done with the event. That is how the dispatcher knows that it still responds.
  input.finished:
    caption: the app has answered
    text: The dispatcher gets the app's answer and stops waiting for it. This event can no longer cause an ANR.
  input.icon:
    caption: click on the icon
    text: The launcher's main thread handles the click. A launcher is an ordinary app, and has to ask system_server for the start like any other.
    myth: “The tap leads straight to the fork.” In fact, the launcher is told to pause first. If a process is needed, the fork overlaps that pause, and the launch waits for both.
    myth@!forksDuringPause: “The tap leads straight to the fork.” In fact, the launcher is paused first. If a process is needed, zygote is not asked until that pause has ended.
    myth@batchesTransactions: “The tap leads straight to the fork.” In fact, system_server first finds the activity a task, and the launcher has to pause. If a process is needed, the fork overlaps that pause, and the launch waits for both.
    post: The click joins the main thread's queue. So the touch is answered first, and the listener runs afterwards.
  input.button:
    caption: click in {activity}
    text: A click listener of {activity} runs on the main thread. No lifecycle callback can run in this process until it returns, because they all use that thread.
    post: The click joins the main thread's queue. So the touch is answered first, and the listener runs afterwards.
  input.installer:
    caption: click on Open
    text: The installer's Open button sends the app's launch intent. Unlike the launcher's, it has its package field set as well as its component. The installer's own activities are not modelled.
  input.notification:
    caption: click on the notification
    text: SystemUI draws the notifications, so it gets the click. It fires the PendingIntent that the app left with the notification.
  notification.offload:
    caption: on a background thread
    text: The call to system_server is made on a background thread, so that the animation on the main thread does not stutter.
    differs@12: From Android {since} SystemUI fires a notification's PendingIntent on its main thread; before, on a background thread.
  input.choice:
    caption: click on a choice
    text: The chooser is itself an activity. It now knows the target, so it starts it with an explicit intent and finishes.
  input.recents:
    caption: touch in Recents
    text: Recents acts on a whole task, by its id. On this release it lives in the launcher, or in SystemUI if there is none.
    text@!recentsInLauncher: Recents acts on a whole task, by its id. On this release it lives in SystemUI.
    differs@recentsInLauncher: From Android {since} Recents is part of the launcher; before, of SystemUI.
  recents.offload:
    caption: on a background thread
    text: The call to system_server is made on a background thread, so that the animation on the main thread does not stutter.
    differs@12: From Android {since} ActivityManagerWrapper, through which Recents calls system_server, has no background thread left. Each call runs on the thread that asks for it.
    differs@opensTaskWithoutHop: From Android {since} Recents opens a task straight from the thread that asks for it.
  input.credential:
    caption: PIN entered
    text: The lock screen, part of SystemUI, has the PIN checked on a background thread, because the check is slow on purpose.
  input.shell:
    caption: am command
    text: The am command does almost nothing itself. It hands its arguments to system_server, which parses them.
  input.home:
    caption: Home key
    text: The window policy in system_server takes the Home key before any app sees it, so that an ordinary app cannot keep the user from leaving.
  input.back:
    caption: Back key
    text: The Back key goes to the focused window, on the app's main thread. So the app has the first say in what it does.
    differs@backByCallback: From Android {since} Back reaches the activity through an OnBackInvokedCallback by default, if its app targets that release. onBackPressed is not called, and onKeyUp sees only a cancelled key.
    text@16+: The Back key goes to the focused window, on the app's main thread, and there to the topmost OnBackInvokedCallback. So the app has the first say in what it does.
