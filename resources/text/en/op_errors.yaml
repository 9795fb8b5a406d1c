# Crashes, a blocked main thread, and ANRs.
op:
  action.crash:
    caption: Crash the app
    text: An activity's code throws an exception that nothing catches. That ends its whole process, and not just the activity.
  action.busy:
    caption: Block the main thread for {label} ms
    text: An activity's code keeps the main thread for {label} ms. Input, drawing and lifecycle callbacks all use that thread, so they wait.
  app.busy:
    caption: busy for {ms} ms
    text: The app's code keeps the main thread for {ms} ms, and its other messages wait. In an activity that gives an ANR only if input waits too, as no ANR timeout watches its onCreate. The simulation assumes that the user pressed a key or touched the screen as the block began.
  app.free:
    caption: free after {ms} ms
    text: The {ms} ms are over, and the app's code goes on. Whatever was queued meanwhile runs once the current message is done.
  crash.thrown:
    text: The app's code throws, and nothing catches the exception. It unwinds the whole message, so the callbacks and reports that were still to come never happen.
  crash.noDisplay:
    text: An activity with Theme.NoDisplay never gets a window, so it must call finish() before onResume returns. This one has not, and its app targets Android 6 or later, so the framework throws.
  crash.uncaught:
    caption: uncaught exception
    text: The exception has ended the main thread's loop, so no message will run again. The default handler, which every app process is given at its start, reports the crash and then kills the process.
  crash.report:
    text: "{sender} reports its {exception} to the activity manager. The call blocks, so the process lives on for as long as a crash dialog shows."
    reply: system_server has dealt with the crash. The app, if it is still alive, now kills itself.
  log.crash:
    log: A process has crashed. The line begins with its pid, user and name; the angle brackets stand for the app's flags and for the exception's message and place.
  crash.handle:
    text: AppErrors deals with the crash of {name}. It clears the app off the screen, and this Binder thread then waits to hear whether the user was asked, and what the answer was.
  crash.mark:
    text: The process is marked as crashing, and the time is noted, so that a repeat can be told from a first crash. A device also gives up on a process that keeps crashing in the background; that is not modelled.
  crash.finishTop:
    text: Where an activity of the crashed process is on top, it is finished. Otherwise it would be launched again in a new process, and most likely crash again.
  crash.takes:
    ask: Why is {activity} finished?
    text=own: "{activity} runs in the crashed process, and is on top or not yet stopped just beneath. It is finished, but gets no callback, because its main thread takes no more messages."
    text=beneath: "{activity} lies just beneath the crashed activity and has not stopped yet. It goes too, because it might start that activity again at once."
  crash.dialog:
    caption: consider a crash dialog
    text: The UI thread of system_server decides whether to tell the user. The dialog is the system's, because the crashed app can no longer show anything.
    post: The question of a dialog goes to the UI thread of system_server. The Binder thread then waits for the answer, and so does the crashed app.
  crash.shown:
    ask: Show a crash dialog?
    text=hasStopped: The user is told that {name} has stopped. The simulation assumes that the user closes the dialog after two seconds.
    text=keepsStopping: "{name} has crashed twice within a minute, so the user is told that it keeps stopping. The simulation assumes that the user chooses Close after two seconds."
    text=keepsStopping@longerCrashInterval: "{name} has crashed twice within two minutes, so the user is told that it keeps stopping. The simulation assumes that the user chooses Close after two seconds."
    text=first: "{name} has not crashed lately, so by default there is no dialog. The app just vanishes, and the user sees what lay beneath."
    text=throttled: "{name} has had a crash dialog only a short while ago, so the user is spared another."
    text=asleep: The screen is off, so nobody could answer a dialog. The process is left to end.
    myth=first: “Every crash shows a dialog.” In fact, from Android 9 only a crash that soon follows another does, unless a setting asks for more.
    differs@firstCrashIsSilent: From Android {since} a crash gets a dialog only if the process has crashed shortly before; on Android 8 the first one does too.
    differs@crashDialogIsThrottled: From Android {since} a process that has just had a crash dialog gets no second one, and a crash does not finish a home activity on top.
    differs@longerCrashInterval: From Android {since} a crash counts as a repeat for two minutes after the last one; before, for one minute.
  crash.dismiss:
    caption: the user chooses Close
    text: The user closes the app, as the simulation assumes after two seconds. That releases the Binder thread that waits with the crash of {name}.
    text@8: The user closes the app, as the simulation assumes after two seconds; where the dialog only offers to reopen it, cancelling does the same. That releases the Binder thread that waits with the crash of {name}.
    post: This stands for the user's answer, which the simulation assumes to be Close, after two seconds. With no answer, a device closes the dialog after five minutes.
  crash.dropAll:
    text: The user has closed the app, so every activity of the process is removed, here {activity}. A saved state does not keep it.
  crash.remove:
    text: system_server kills the crashed process, which was still waiting for its report to return.
  crash.exit:
    text: The process sends itself SIGKILL, so no onDestroy runs. system_server learns of the death through Binder, as of any other.
  anr.noFocus:
    caption: a key finds no window for 5 s
    text: A key has waited five seconds for {activity} to have a focused window. The simulation assumes that the user pressed it as the block began, and does not deliver it later. Without such a key there would be no ANR, because no ANR timeout watches an activity's onCreate.
    myth: “Five seconds in an activity's onCreate cause an ANR.” In fact, the five seconds are those that an input event waits. With no input, the splash screen just stays.
    differs@anrNeedsProcess: From Android {since} no app is blamed for a missing window while the activity is not yet attached to a process.
  anr.unanswered:
    caption: input unanswered for 5 s
    text: The window of {activity} has not answered an input event for five seconds. The simulation assumes that the user touched the screen or pressed a key as the block began, and does not deliver that event later. The timeout runs only while an event waits.
  anr.input:
    text: The input dispatcher only knows that an event is stuck. The activity manager, which owns the processes, decides what becomes of the app.
  anr.broadcast:
    text: A receiver has not finished in time, so its process is reported as not responding. Unlike an activity's ANR, this needs no input from the user.
    differs@14: From Android {since} the broadcast queue reports a receiver's timeout through the activity manager's appNotResponding.
  anr.enqueue:
    text: The ANR joins a queue that has a thread of its own. Collecting stack traces is slow, and must not hold up the thread that noticed.
    differs@11: From Android {since} AnrHelper queues each ANR for a thread of its own.
  anr.handle:
    caption: handle the ANR
    text: system_server records that {name} is not responding, and decides whether to ask the user. A device also dumps the stacks of its threads, which show where it is stuck; that is not modelled.
    post: The ANR is handed to another thread, because collecting stack traces is slow and would hold up input.
    differs@10: From Android {since} an input ANR is handled on the thread that reports it; before, it is posted to the ActivityManager thread.
    differs@11: From Android {since} an input ANR is handled on the AnrConsumer thread.
  anr.handleBroadcast:
    caption: handle the receiver's ANR
    text: system_server records that a receiver in {name} took too long, and decides whether to ask the user. A device also dumps the stacks of its threads; that is not modelled.
    post: The ANR is left to a message of its own, because collecting stack traces is slow and should not be done with the activity manager's lock held.
    differs@11: From Android {since} a receiver's ANR is handled on the AnrConsumer thread; before, on the ActivityManager thread.
  log.notResponding:
    log: A process is not responding. The line gives its user, pid and name, and last the reason, which tells what timed out. The angle brackets stand for what a device fills in.
  anr.seen:
    ask: Can the user see {name}?
    text=yes: "{name} has an activity that is showing or coming up, so the user is asked whether to wait."
    text=no: "{name} shows the user nothing, so it is killed with no dialog."
  anr.dialog:
    caption: show the ANR dialog
    text: The user is told that {name} is not responding, and can close it or wait. system_server draws the dialog, because the app's main thread is stuck.
  anr.wait:
    caption: the user chooses Wait
    text: The simulation assumes that the user chooses Wait after two seconds. {name} is left running, and goes on when its main thread is free. Close would have killed it.
    post: This stands for the user's answer, which the simulation assumes to be Wait, after two seconds.
