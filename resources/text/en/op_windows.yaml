# Starting windows and the first frame.
op:
  splash.show:
    text: An app may take a while to draw. A starting window can fill that time, so that the user sees an answer at once.
  splash.type:
    ask: Starting window?
    text=splash: "{activity} has nothing to show yet, so a splash screen stands in. It is made from the app's theme, and needs none of the app's code."
    text=snapshot: The task of {activity} is still running, so a picture of it as the user left it stands in until the activity has drawn.
    text=notNeeded: "{activity} opens in the task in front, in a running process. The current activity can simply stay until it has drawn."
    text=notForThis: A translucent activity gets no splash screen, because that would hide what is meant to show through {activity}.
    text=notForThis@homeHasNoSplash: Neither home nor a translucent activity gets a splash screen, and {activity} is one of those.
    text=screenNotEnabled: The boot animation still has the screen, so no starting window is made for {activity}.
    text=noSnapshot: Only a snapshot would do for {activity}, and there is none that fits. None is taken of home when an app covers it.
    text=wallpaperInUse: "{activity} shows the wallpaper, and so does a window that is on the screen now. It then counts as see-through, like a translucent activity, and gets no splash screen."
    differs@recyclesTask: From Android {since} the starting window of a task that comes back to the front is chosen ahead of the resume; before, after it. And a CLEAR_TOP that empties the task counts as a task switch, so it brings a splash screen.
    differs@homeHasNoSplash: From Android {since} home gets no splash screen.
    differs@firstHomeIsUnprepared: From Android {since} no starting window is even considered for the first home activity.
    differs@loneActivityGetsSplash: From Android {since} the only activity of an emptied task gets a splash screen, as that of a new task does.
    differs@secondRootGetsSnapshot: From Android {since} a second instance of a running task's root gets a snapshot at most.
    differs@switchCountsFromRequest: From Android {since} a new activity in a task that had to come to the front counts as a task switch, and gets a starting window.
    differs@snapshotRuleIsWider: From Android {since} a translucent activity that joins a running task gets a snapshot at most too, even if its own process has yet to start.
  splash.add:
    text: system_server makes the starting window for {activity} itself. It does so on the animation thread, so that the start is not held up.
    text@splashInSystemUi: The starting window for {activity} is ordered right away, on this thread, since another process will do the drawing.
    differs@splashInSystemUi: From Android {since} SystemUI draws the starting window; system_server does not draw it itself on android.anim.
  splash.draw:
    text: SystemUI is asked to draw the starting window for {activity}. It is already running, so the window can show before the app is ready.
    differs@splashInSystemUi: From Android {since} SystemUI draws the starting window; system_server does not draw it itself on android.anim.
  splash.remove:
    text: The app's own window has content, so the starting window is no longer needed.
  splash.dismiss:
    text: SystemUI is told to take the starting window away, which reveals the app's first frame.
    differs@splashInSystemUi: From Android {since} the starting window is SystemUI's, so SystemUI has to be told to remove it.
  window.add:
    text: The activity's views get a ViewRootImpl, which connects them to the window manager and drives their layout and drawing.
  window.requestLayout:
    text: Nothing is drawn now. A first pass is booked for the display's next frame signal.
  window.addToDisplay:
    text: The app registers the window of {activity} with the window manager. The activity's token proves that it may have one. The window has no surface yet.
  frame.traverse:
    text: The display's frame signal has come, so the views of {activity} are measured, laid out and drawn. Before this they have nothing on the screen.
    post: The drawing of {activity} is booked with Choreographer, which runs it at the display's next frame signal.
  frame.relayout:
    text: The app asks the window manager for its window's size, and for a surface to draw into.
    reply: The app has its surface. It draws into that directly, so no pixels pass through system_server.
  frame.draw:
    text: The views are drawn into the surface. The render thread's work and SurfaceFlinger are not modelled.
  frame.complete:
    caption: frame is complete
    text: The render thread has finished the frame, and its callback runs. Only now is there something to report. The rendering itself is not modelled.
    post: The render thread puts this at the front of the main thread's queue once it has finished the frame. The simulation posts it from here.
    differs@9: From Android {since} the first frame is reported by a callback of the render thread; before, the main thread waits for the frame and reports it.
    differs@10: From Android {since} the render thread's callback hands the report to the main thread.
    differs@14: From Android {since} the first frame is reported from the render thread's callback again.
  frame.finish:
    text: The app reports that {activity} has drawn its first frame. The window manager kept the window hidden until now, so that the user never sees it half done.
    differs@12: From Android {since} finishDrawing is oneway, so the app does not wait for it to return.
  window.place:
    caption: "{label}: place surfaces"
    text: The window manager goes over its windows and applies all changes together. The drawn window of {activity} can now be shown.
  window.show:
    text: The window of {activity} itself is shown now. The user sees it unless something lies over it, such as the boot animation or the lock screen.
  window.drawn:
    text: The record of {activity} learns that its windows are drawn. That is the moment up to which a launch is timed.
    differs@10: From Android {since} the window manager reports the drawn window by a plain call; before, by a message to android.display.
  transition.end:
    caption: transition ends
    caption@-9: new window is visible
    text: The animation that brings in the new activity has ended. Any covered activity that still waits to be stopped is now out of sight, and may go.
    text@-9: The new activity's windows count as visible once they are drawn and no longer animate. Any covered activity that still waits to be stopped may now go.
    text@14+: SystemUI, which plays the transitions on this release, reports that the animation has ended; its side is not modelled. Any covered activity that still waits to be stopped may now go.
    differs@10: From Android {since} the stop of a covered activity waits for its own exit animation; before, for the new window to be reported visible, which follows that window's animation.
    differs@14: From Android {since} SystemUI plays the transition between activities, and reports its end to system_server.
  metrics.drawn:
    text: The launch timer stops, because the activity's first frame is drawn.
    differs@launchTimeNeedsProcessSwitch: From Android {since} the “Displayed” time comes from ActivityMetricsLogger, not ActivityRecord. At first it skips a launch in a process that already shows an activity.
    differs@!launchTimeNeedsProcessSwitch: From Android {since} a launch is timed even if its process already shows an activity.
  metrics.report:
    caption: "{label}: log the launch time"
    text: The launch time is written on another thread, to keep logging out of the window manager's way. It is the figure in logcat's “Displayed” line.
    differs@10: From Android {since} the launch time is logged on another thread, at first android.bg; before, it is logged in line.
    differs@!launchTimeNeedsProcessSwitch: From Android {since} a launch time is logged even if the process already shows an activity.
    differs@12: From Android {since} the launch time is logged on android.fg.
    differs@14: From Android {since} logcat's “Displayed” line names the user as well as the activity and its launch time.
