# From a layout to pixels: content, vsync, RenderThread, SurfaceFlinger's frames and the launcher's icons.
op:
  content.set:
    text: "{activity} gives its window something to show. This only builds a tree of View objects; nothing is measured or drawn yet."
  content.installDecor:
    text: The content needs a place to go, so the window first builds its own views around it. It does that only once.
  content.createDecor:
    text: The DecorView is made. It holds all the window's views, and is the one that is later handed to the window manager.
  content.generateLayout:
    text: The theme picks a frame for the window, with or without a title bar, say. It holds the container android.R.id.content, into which the app's layout goes.
  content.inflate:
    text: The app's layout XML is turned into View objects. That happens on the main thread, so a large layout slows the start. The simulation assumes a layout with one child.
  content.createView:
    text: One XML tag becomes one View. The tag gives only the name of a class, so the object is made by reflection.
  content.inflateChildren:
    text: The tags inside this one are inflated in the same way, level by level, so that the views form the same tree as the XML.
  vsync.schedule:
    text: The traversal is left with Choreographer, which asks for the next vsync, the display's frame signal. So drawing keeps pace with the display.
  vsync.request:
    caption: ask for the next vsync
    text: The app asks SurfaceFlinger for one vsync, and does not wait. Each request brings one signal, so an app with nothing to draw is not woken.
  vsync.signal:
    caption: send the vsync
    text: It is time for a new frame, so SurfaceFlinger signals the apps that asked. The signal goes over a socket, not through Binder. The thread's real name varies by release.
  vsync.receive:
    caption: vsync arrives
    text: The main thread's Looper watches the socket, so the vsync wakes it. Choreographer does not draw here; it posts a message for the frame.
  render.run:
    caption: render the frame
    text: RenderThread, a thread of the app's own process, turns the recorded commands into pixels. That leaves the main thread free for other work.
    text@staysForGpu: RenderThread, a thread of the app's own process, turns the recorded commands into pixels. On this release the main thread waits for the whole first frame before it reports it.
    post: The frame joins RenderThread's queue. A real main thread waits until its display lists have been taken over; the simulation leaves that short wait out.
    post@staysForGpu: The frame joins RenderThread's queue. The main thread waits here for the display lists to be taken over, and later for the frame; the simulation makes one wait of the two.
    differs@!staysForGpu: From Android {since} the main thread does not wait for RenderThread to finish the first frame.
  render.sync:
    text: RenderThread takes over the display lists while the main thread stands still. After that the views can change without disturbing this frame.
  render.draw:
    caption: draw with the GPU
    text: The display lists are played back as GPU commands, which fill a buffer of the window's surface. Fetching the empty buffer is left out.
  render.swap:
    text: All of the frame's commands have been issued. The buffer goes back to the surface's queue, so that it can be shown.
  render.blast:
    text: The buffer queue is in the app's own process. So BLASTBufferQueue takes the buffer out again, and puts it in a transaction for SurfaceFlinger.
    differs@12: From Android {since} a window's buffer queue is in the app, and buffers reach SurfaceFlinger in transactions; before, the queue is in SurfaceFlinger.
  render.queue:
    caption: hand over the buffer
    text: The buffer of {activity} joins its queue in SurfaceFlinger. Only a handle travels, not the pixels. Nothing shows yet, because the layer is hidden until the window manager shows it.
    text@12+: A transaction takes a handle to the buffer of {activity} to SurfaceFlinger. Nothing shows yet, because the layer is hidden until the window manager shows it. The simulation assumes that the window manager has not asked to pass the buffer on itself.
    differs@12: From Android {since} a window's buffer queue is in the app, and buffers reach SurfaceFlinger in transactions; before, the queue is in SurfaceFlinger.
    differs@13: From Android {since} the transaction with the buffer is oneway, so RenderThread does not wait for SurfaceFlinger.
  flinger.createLayer:
    caption: create a layer
    text: SurfaceFlinger makes a layer for the window, because layers are what it builds the screen from. This one starts out empty and hidden.
  flinger.transaction:
    caption: send the layer changes
    text: SurfaceFlinger is told which layers to show, and where. The changes come as one transaction, so that they all take effect in the same frame.
    text@14+: SurfaceFlinger is told which layers to show, and where, in one transaction, so that it all takes effect in the same frame. In a transition the real one goes by way of SystemUI; that is not modelled.
  flinger.frame:
    caption: "{label}: start a frame"
    caption@13+: start a frame at vsync
    text: SurfaceFlinger wakes at a vsync of its own, and deals with all that has arrived in one frame. The simulation shows only a few such frames, and not each one of an animation.
    text@16+: SurfaceFlinger wakes at a vsync of its own, and deals with all that has arrived in one frame. The simulation shows only a few such frames, and assumes that they run as on Android 15.
    post: SurfaceFlinger does not redraw at once. It books a frame for its next vsync, which also serves whatever else arrives by then.
  flinger.latch:
    caption: pick up new buffers
    text: Each layer that has a new buffer takes it as its content. That fixes what this frame will be made of.
  flinger.compose:
    caption: compose the layers
    text: The visible layers are put together, one over the other, into one picture. Each app draws only its own windows, so the whole screen first exists here.
    differs@12: From Android {since} SurfaceFlinger composes by a direct call in the same frame; before, by a second message, REFRESH.
    differs@13: From Android {since} a frame of SurfaceFlinger has two parts, commit and composite.
  flinger.present:
    caption: the screen shows the frame
    text: The frame goes to the hardware composer, and the panel shows it at its next refresh. Only now can the user see a change, so this is where the simulated screen changes.
  icons.start:
    text: The launcher starts loading its icons. That takes a database and a call to system_server, so it is left to another thread. The simulation assumes that nothing is loaded yet.
  icons.load:
    caption: "{label}: load the icons"
    text: The loader thread gathers what the launcher will show. The main thread does not wait for it, so the home screen can appear before its icons.
    text@16+: The loader thread gathers what the launcher will show. The main thread does not wait for it, so the home screen can appear before its icons. The steps are assumed to be those of Android 15.
  icons.workspace:
    text: The launcher reads from its own database what stands where on the home screen. That comes first, because the user sees it first. Handing it to the main thread is left out.
  icons.allApps:
    text: Next comes the list of all apps. The launcher has to ask for it, because it is the package manager that knows what is installed.
  icons.ask:
    text: The launcher asks through LauncherApps, the system's API for launchers. It does so once for each user profile; the simulation has one.
  icons.query:
    caption: list launchable activities
    text: system_server looks for the activities with the action MAIN and the category LAUNCHER. Icons stand for activities, so an app can have several, or none.
  icons.add:
    text: "{label} gets its title and its picture. They come through a cache, so that they need not be read from the app each time."
  icons.bind:
    caption: "{label}: show the app list"
    text: The finished list of apps goes to the main thread, because only that thread may change the launcher's views. Shortcuts and widgets follow, and are left out.
