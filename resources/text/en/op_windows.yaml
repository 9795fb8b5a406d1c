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
    text=noSnapshot: Only a snapshot would do for {activity}, and there is none that fits. None is ever taken of home for this.
    text=wallpaperInUse: "{activity} shows the wallpaper, and so does a window that is on the screen now. A starting window would take the wallpaper from it, so there is none."
    differs@homeHasNoSplash: By Android {since}, home gets no splash screen.
    differs@splashOnlyForFreshTask: By Android {since}, a second instance of a running task's root gets a snapshot and no splash screen, and the only activity of an emptied task gets one.
    differs@firstHomeIsUnprepared: From Android {since} no starting window is even considered for the first home activity.
  splash.add:
    text: system_server makes the starting window for {activity} itself. It does so on the animation thread, so that the start is not held up.
    text@splashInSystemUi: The starting window for {activity} is ordered right away, on this thread, since another process will do the drawing.
    differs@13: By Android 13, SystemUI draws the starting window; system_server does not draw it itself on android.anim.
  splash.draw:
    text: SystemUI is asked to draw the starting window for {activity}. It is already running, so the window can show before the app is ready.
    differs@splashInSystemUi: By Android 13, SystemUI draws the starting window; system_server does not draw it itself on android.anim.
  splash.remove:
    text: The app's own window has content, so the starting window is no longer needed.
  splash.dismiss:
    text: SystemUI is told to take the starting window away, which reveals the app's first frame.
    differs@13: By Android 13, the starting window is SystemUI's, so SystemUI has to be told to remove it.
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
    differs@9: From Android 9 the first frame is reported by a callback of the render thread; before, the main thread waits for the frame and reports it.
    differs@10: From Android 10 the render thread's callback hands the report to the main thread.
    differs@14: From Android 14 the first frame is reported from the render thread's callback again.
  frame.finish:
    text: The app reports that {activity} has drawn its first frame. The window manager kept the window hidden until now, so that the user never sees it half done.
    differs@13: By Android 13, finishDrawing is oneway, so the app does not wait for it to return.
  window.place:
    caption: "{label}: place surfaces"
    text: The window manager goes over its windows and applies all changes together. The drawn window of {activity} can now be shown.
  window.show:
    text: The user sees {activity} itself from this moment.
  window.drawn:
    text: The record of {activity} learns that its windows are drawn. That is the moment up to which a launch is timed.
    differs@10: On Android 8 and 9 the window manager reports the drawn window by a message to android.display; from 10 it is a plain call.
  transition.end:
    caption: transition ends
    caption@!stopWaitsForTransition: new window is visible
    text: The animation that brings in the new activity has ended. What it covers is out of sight only now, so only now may that be stopped.
    text@!stopWaitsForTransition: The new activity's windows are visible, so the activities that it covers may be stopped.
    text@14+: SystemUI, which plays the transitions on this release, reports that the animation has ended; its side is not modelled. Only now may a covered activity be stopped.
    differs@stopWaitsForTransition: From Android 10 a covered activity is not stopped until the transition ends; 8 and 9 wait only for the new window to be visible.
    differs@14: On Android 14 SystemUI plays the transition between activities, and reports its end to system_server.
  metrics.drawn:
    text: The launch timer stops, because the activity's first frame is drawn.
    differs@launchTimeNeedsProcessSwitch: From Android 10 ActivityMetricsLogger times launches, not ActivityRecord; 10 skips those in a process that already shows an activity.
    differs@!launchTimeNeedsProcessSwitch: By Android 13, a launch is timed even if its process already shows an activity.
  metrics.report:
    caption: "{label}: log the launch time"
    text: The launch time is written on another thread, to keep logging out of the window manager's way. It is the figure in logcat's “Displayed” line.
    differs@10: On Android 10 the launch time is logged on android.bg; 8 and 9 log it in line.
    differs@13: By Android 13, the launch time is logged on android.fg.
    differs@14: From Android 14 logcat's “Displayed” line names the user as well as the activity and its launch time.
