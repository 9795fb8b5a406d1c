# init and the native daemons.
op:
  init.firstStage:
    caption: "first stage: mount"
    text: init mounts the system's partitions early, because the SELinux policy, the scripts and the daemons are read from them.
    text@10+: init mounts /dev, /proc, /sys and the system's partitions, which all that follows needs. Then it executes init anew for the next stage, and keeps pid 1.
  init.selinux:
    caption: load the SELinux policy
    text: The SELinux policy is loaded before any daemon starts, so that none runs without its rules. Then init executes itself anew, for the second stage.
  init.secondStage:
    caption: second stage
    text: init stays in this stage for good. It sets up the properties, carries out the .rc scripts, and then looks after the daemons.
    differs@10: From Android {since} init's second stage has a function of its own, SecondStageMain; before, one main function held both stages.
  init.properties:
    text: init makes the shared memory that holds the system properties. Other processes read it directly, so a read needs no call to init.
  init.propertyService:
    caption: open the property socket
    text: Only init writes properties, so it opens a socket on which others can ask for a change. Its main thread serves that socket.
    text@11+: Only init writes properties, so it opens a socket on which others can ask for a change. A separate thread serves that socket.
  init.parse:
    caption: read the .rc scripts
    text: init reads init.rc and the daemons' own .rc files. They declare services, which are programs to run, and actions, which are commands that wait for a trigger. Nothing is started yet.
  init.trigger:
    caption: on {label}
    text: init runs the commands that wait for the trigger {label}, one at a time.
    text=early-init: A trigger names a moment of the boot, and the scripts attach commands to it; early-init is the first. init runs one command at a time, and one step here stands for all of a trigger's commands.
    text=init: The second trigger goes on with the basic set-up. servicemanager is not started until post-fs.
    text=init@managerStartsAtInit: The second trigger starts logd, which is not shown, and servicemanager. That comes early because every Binder service has to register with it.
    text=late-init: This trigger queues the later ones, down to boot, and so fixes their order. Only some of them are shown.
    text=post-fs: The system's file systems are mounted. init starts logd, which is not shown, and servicemanager, with which every Binder service has to register.
    text=post-fs@managerStartsAtInit: The system's file systems are mounted, so the commands that need them can run. None of the daemons shown here starts now.
    text=post-fs-data: init prepares /data, where installed apps and their data live. zygote and installd need it, so they come later.
    text=zygote-start: /data is ready, so zygote is started by name, ahead of the rest of its class. Its long preload can then run while other daemons start.
    text=boot: init starts the services of the class core, SurfaceFlinger among them. The boot animation is in that class too, but is marked disabled, so it waits until it is asked for.
    text=nonencrypted: init starts the services of the class main, installd among them; zygote is in it too, but runs already. Despite its name, this trigger also fires with file-based encryption, which is assumed here.
  init.start:
    text: The script's command “start” names one service, {label}, so that it starts at just this point of the boot.
  init.startClass:
    text: The command “class_start” starts every service of a class that is not disabled, so the script need not name each. Only {label} is shown.
  init.startDaemon:
    text: init forks, and the child runs the program that the script gives for {label}. As its parent, init will learn when it exits.
  init.reap:
    caption: "SIGCHLD: a child has exited"
    text: The kernel tells init that its child has exited. The animation is a oneshot service, so init does not restart it. It sets init.svc.bootanim to stopped, which the window manager looks for.
  property.set:
    caption: "{label}"
    text: Only init writes properties, so {sender} asks it over a socket, not over Binder.
    text=service.bootanim.exit=0: SurfaceFlinger clears the exit flag first, so that an old value cannot end the new animation at once. Only init writes properties, so the request goes to its socket.
    text=service.bootanim.exit=1: init stores the flag that asks the boot animation to exit. Nothing is sent to the animation, which reads the flag for itself.
    reply: init answers that the property is written, and the caller, which has waited, goes on.
    differs@11: From Android {since} init serves the property socket on a separate thread; before, on its main thread.
  property.control:
    caption: "{label}"
    text: "SurfaceFlinger asks init to start the boot animation. ctl.start is written like a property, but is a command: its value names the service to start."
    myth: “system_server starts the boot animation.” In fact, SurfaceFlinger asks for it and init forks it. system_server only has a part in ending it.
    reply: init answers once it has forked the service. It does not wait for the animation to show.
    differs@11: From Android {since} a request to start a service arrives on init's property thread; before, on its main thread.
  property.startService:
    caption: start bootanim
    text: init finds the service bootanim among those that the scripts declared, and starts it. “disabled” only kept it from starting with its class.
    post: Services are started on init's main thread, so the request is queued for it. The answer to the sender waits until that is done.
    differs@11: From Android {since} ctl.start is queued for init's main thread; before, that thread read it from the socket and acted at once.
  manager.main:
    text: init forks servicemanager, the directory of Binder services. Services register there under a name and clients look them up, so it has to come before both.
    differs@managerStartsAtInit: From Android {since} servicemanager starts at the trigger init; before, only at post-fs.
  manager.open:
    text: servicemanager opens /dev/binder, the kernel driver through which its calls will arrive.
  manager.becomeManager:
    caption: become Binder's handle 0
    text: servicemanager tells the driver that it is the context manager. That makes it handle 0 in every process, so it can be reached without being looked up.
  manager.loop:
    text: servicemanager now waits for calls. It has no Binder thread pool, so its main thread serves them one by one.
  manager.add:
    caption: register “{label}”
    text: servicemanager files the service's Binder under the name “{label}”, so that other processes can find it.
  manager.find:
    caption: look up “{label}”
    text: "servicemanager looks for the Binder that is registered as “{label}”. It only makes the introduction: later calls go straight to the service."
    reply: The caller gets a handle to the service, wrapped in a proxy, or null if the name is not registered.
  installd.main:
    text: init forks installd, which makes and removes the apps' data directories. The package manager lacks the rights to do that itself.
  installd.publish:
    text: installd registers with servicemanager, where system_server will look for it.
  installd.loop:
    text: installd has nothing to do until it is called, so its main thread joins the Binder pool.
  installd.createData:
    caption: make apps' data directories
    text: installd makes sure that a core app has its data directory, owned by the app's uid. One call here stands for one for each such app.
    text@12+: installd makes sure that the core apps have their data directories, each owned by its app's uid. The requests come as a batch, which saves Binder calls.
    differs@12: From Android {since} installd is asked for the apps' data directories in a batch; before, app by app.
  flinger.main:
    text: init forks SurfaceFlinger, which composes all surfaces into the picture on the screen. It needs no Java, so it can show an animation while zygote still preloads.
  flinger.pool:
    text: SurfaceFlinger starts its Binder threads, so that its clients' calls leave the main thread free to compose.
  flinger.init:
    caption: set up the display
    text: SurfaceFlinger sets up the display. Now something can be shown, so it ends by starting a thread that asks for the boot animation.
  flinger.startAnimation:
    caption: ask for the boot animation
    text: It is SurfaceFlinger that has the boot animation started, by writing two properties. A write can wait on init, so a thread of its own does it; “helper” is the simulation's name for it.
    post: A new thread is started for this, and the main thread goes straight on.
  flinger.publish:
    text: SurfaceFlinger registers with servicemanager, so that the boot animation and system_server can find it.
  flinger.run:
    text: The main thread enters its loop. It composes a frame when something has changed, and otherwise sleeps.
  flinger.bootFinished:
    caption: bootFinished
    text: SurfaceFlinger learns that the boot is over. It sets the animation's exit flag too, although the window manager has done so already.
    text@flingerEndsAnimation: SurfaceFlinger learns that the boot is over, and sets the property that asks the boot animation to exit.
    differs@!flingerEndsAnimation: From Android {since} the window manager ends the boot animation itself and tells SurfaceFlinger afterwards; before, it told SurfaceFlinger first, which ended it.
  animation.main:
    text: init forks the boot animation, as SurfaceFlinger asked. It is a native program with no activity and no window, so it can run long before system_server.
  animation.wait:
    text: The animation may be up before SurfaceFlinger has registered, so it waits until servicemanager knows that name.
  animation.play:
    caption: play the boot animation
    text: The animation plays bootanimation.zip on a surface above all others, so windows can be drawn unseen beneath it. It knows nothing of the boot's progress, and plays until service.bootanim.exit is 1.
    post: The animation gets a thread of its own to draw on.
  animation.checkExit:
    caption: read the exit flag
    text: After each frame the animation reads service.bootanim.exit from shared memory; nobody calls it. Only the read that finds 1 is shown. On a device it then finishes any part that is marked to play to its end.
  animation.show:
    text: The animation's surface appears in SurfaceFlinger, or goes from it. The calls for that are not shown.
  animation.exit:
    text: The animation's process exits and its surface goes, which uncovers the windows beneath. It does not tell the window manager.
