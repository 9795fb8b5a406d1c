# Starting windows and the first frame.
op:
  splash.show:
    text: An app may take a while to draw. A starting window can fill that time, so that the user sees an answer at once.
  splash.type:
    ask: Starting window?
    text=splash: "{activity} has nothing to show yet, so a splash screen stands in. It is made from the app's theme, and needs none of the app's code."
    text=snapshot: The task of {activity} is still running, so a picture of it as the user left it stands in until the activity has drawn.
    text=notNeeded: "{activity} opens in the task in front, in a running process. The current activity can simply stay until it has drawn."
    text=notForThis: An activity that is translucent or has no window gets no splash screen, because that would hide what is meant to show through {activity}.
    text=notForThis@homeHasNoSplash: Home gets no splash screen, nor does an activity that is translucent or has no window. {activity} is one of those.
    text=screenNotEnabled: The boot animation still has the screen, or the screen is off. Nobody would see a starting window, so none is made for {activity}.
    text=noSnapshot: Only a snapshot would do for {activity}, and there is none that fits. None is taken of home when an app covers it.
    text=wallpaperInUse: "{activity} shows the wallpaper, and so does a window that is on the screen now. It then counts as see-through, like a translucent activity, and gets no splash screen."
    text=takenOver: Another activity of the task has a starting window, and has not drawn yet. {activity} takes that over, so that the user sees one and not two.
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
  window.addView:
    text: The activity's DecorView is handed to WindowManager, to become a window. This is still the app's own process; system_server has not heard of the window yet.
  window.createRoot:
    text: Each window gets a ViewRootImpl. It connects the views to the window manager, and drives their layout, drawing and input.
  window.add:
    text: ViewRootImpl takes charge of the view tree. It books the first traversal, and only then registers the window with the window manager.
  window.requestLayout:
    text: Nothing is drawn now. A first pass is booked for the display's next frame signal.
  window.addToDisplay:
    text: The app registers the window of {activity} with the window manager. The activity's token proves that it may have one. The window has no surface yet.
  window.willShow:
    text: "{activity} has started another activity for a result, so the app asks whether it will be seen at all. If not, it adds no window until its next resume."
    differs@12: From Android {since} this question goes to ActivityClientController.
  window.createRenderer:
    text: The window gets a renderer, its link to RenderThread, so that the GPU can draw it. The simulation assumes that hardware acceleration is on.
  window.barrier:
    text: A barrier goes into the main thread's queue. Ordinary messages behind it wait until the traversal starts, so that they cannot delay the frame.
  window.openChannel:
    text: The window gets an input channel, a pair of sockets. The input dispatcher keeps one end and the app gets the other, so touches and keys need no Binder call.
  window.listen:
    text: The app has the main thread's Looper watch its end of the input channel, so that an event for this window wakes that thread.
  window.makeVisible:
    text: The DecorView was added as invisible, and is now marked visible. The user still sees nothing of it, because it has not been drawn.
  frame.traverse:
    text: The vsync has come, so the views of {activity} are measured, laid out and drawn. Before this they have nothing on the screen.
    post: Choreographer posts the frame of {activity} as an asynchronous message, so that it passes the barrier that holds ordinary messages back.
    text@!drawsOnNewSurface: The vsync has come, so the views of {activity} are traversed. On this release a new surface takes two traversals. The first measures and lays out, and the second draws.
  frame.relayout:
    text: The app asks the window manager for its window's size, and for a surface to draw into.
    reply: The app has its surface. It draws into that directly, so no pixels pass through system_server.
  frame.attach:
    text: In the first traversal every view is told that it now belongs to a window. Its onAttachedToWindow runs here, and so after onResume.
  frame.measure:
    caption: measure the views
    text: From the root down, each view works out how large it wants to be. That comes first, because the window's size may depend on it. A second pass, once that size is known, is left out.
  frame.measureFrame:
    text: DecorView is a FrameLayout. It measures its children first, because its own size may depend on theirs.
  frame.measureColumn:
    text: A vertical LinearLayout measures its children in turn, and adds up their heights. The simulation assumes this layout, and lets two levels stand for the whole tree.
  frame.createSurface:
    text: The window is to be visible and has no surface, so the window manager has one made. A window that is not visible needs none.
  frame.createQueue:
    text: The app makes a buffer queue for its new layer. The Surface that it draws into is one end of that queue.
    differs@12: From Android {since} a window's buffer queue is in the app, and buffers reach SurfaceFlinger in transactions; before, the queue is in SurfaceFlinger.
  frame.layout:
    caption: lay out the views
    text: The sizes are known, so each view can now be given its place. Until its first layout a view's getWidth returns 0.
  frame.layoutDecor:
    text: DecorView places its children, and each of them places its own. One level stands for the whole tree here.
  frame.newSurface:
    ask: Is the surface new?
    text=yes: On this release the traversal that gets a new surface does not draw on it. The first frame has to wait for another vsync.
    differs@drawsOnNewSurface: From Android {since} the traversal that gets a new surface also draws on it; before, that is left to a second traversal.
  frame.again:
    text: Drawing was skipped, so a second traversal is booked to do it.
    differs@10: From Android {since} the traversal that gets a new surface also draws on it; before, that is left to a second traversal.
  frame.draw:
    text: The views are drawn, in two stages. The main thread only records what to draw, and RenderThread turns that into pixels.
  frame.render:
    text: The window is hardware accelerated, so its renderer takes over the drawing. It has the views recorded, and passes the result to RenderThread.
  frame.record:
    caption: record the drawing commands
    text: The views' draw methods run, but make no pixels. Their commands are recorded in display lists, which RenderThread can play back without the views.
  frame.recordChild:
    text: A parent has its children record themselves. Each keeps a display list of its own, so that later only those that changed need recording again. One level stands for all.
  frame.recordView:
    text: A view's onDraw runs, on a Canvas that only notes each call. One TextView stands for all the views here.
  frame.sync:
    caption: hand over to RenderThread
    text: The main thread passes the frame to RenderThread. It waits here until the display lists have been taken over, so that they cannot change halfway.
  frame.complete:
    caption: frame is complete
    text: RenderThread has finished the frame, and its callback runs. Only now is there something to report.
    post: RenderThread has finished the frame, and leaves the report to the main thread.
    differs@9: From Android {since} the first frame is reported by a callback of the render thread; before, the main thread waits for the frame and reports it.
    differs@10: From Android {since} the render thread's callback hands the report to the main thread.
    differs@14: From Android {since} the first frame is reported from the render thread's callback again.
  frame.finish:
    text: The app reports that {activity} has drawn its first frame. The window manager kept the window hidden until now, so that the user never sees it half done.
    differs@12: From Android {since} finishDrawing is oneway, so the app does not wait for it to return.
  window.place:
    caption: "{label}: place surfaces"
    text: The window manager goes over its windows and applies all changes together. The drawn window of {activity} can now be shown.
  window.placeAgain:
    caption: "{label}: place surfaces again"
    text: What belongs on the screen has changed, as when a starting window is ready or another window comes to the top. So the window manager goes over its windows again. One pass stands for several here.
  window.commit:
    text: The app has reported its frame, so the window's draw state moves on to READY_TO_SHOW, and then to HAS_DRAWN. Only such a window may have its layer shown.
  window.show:
    text: The window manager now counts the window of {activity} as shown. The screen does not change yet; SurfaceFlinger first has to be told, and to present a frame.
  window.drawn:
    text: The record of {activity} learns that its windows are drawn. That is the moment up to which a launch is timed, a little before the frame reaches the screen.
    differs@10: From Android {since} the window manager reports the drawn window by a plain call; before, by a message to android.display.
  window.animate:
    caption: "{label}: update the layers"
    text: On this release layers are shown and hidden in the window animator's next frame. So the change keeps in step with the window animations.
    differs@9: From Android {since} a drawn window's layer is shown while surfaces are placed; before, in the window animator's next frame.
    differs@16: From Android {since} the window animator's frame both shows a drawn window's layer and sends the change.
  window.apply:
    caption@15: "{label}: apply the changes"
    text: The window manager has gathered its changes to the layers in one transaction. It now sends that off, because only SurfaceFlinger can change the screen.
    text@15: In its next frame the window animator sends off the gathered changes to the layers, because only SurfaceFlinger can change the screen. The simulation takes the flag removePrepareSurfaceInPlacement to be off.
    differs@15: From Android {since} the changes to the layers are sent in the window animator's next frame; before, as soon as the surfaces are placed.
    differs@16: From Android {since} the window animator's frame both shows a drawn window's layer and sends the change.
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
