# The birth and death of processes.
op:
  process.request:
    caption: "{label}: startProcess"
    text: The task manager needs {name}, but processes belong to the activity manager, which has its own lock. The request comes as a message, so that the two locks cannot deadlock.
    myth: "“Starting the process is one chain of calls.” In fact, it takes three threads: the caller's, android.display, and ActivityManager:procStart."
    differs@10: From Android {since} the request for an activity's process is posted to android.display; before, it is a plain call.
    differs@forksDuringPause: From Android {since} the request for an activity's process is posted while the previous activity is still pausing.
  process.startPersistent:
    text: Persistent system apps are meant to run at all times. Those that are direct-boot aware start now, before home; the rest wait until the user is unlocked. Only SystemUI is modelled.
  process.instrument:
    caption: instrumentation starts
    text: A test runner starts {package} under instrumentation. The simulation does that as soon as the app's storage can be read.
  process.hosting:
    text: A HostingRecord says what the process is wanted for, here “{type}”, and which zygote is to fork it. The am_proc_start log line takes its reason from it.
    differs@10: From Android {since} a HostingRecord says what a process is started for; before, two strings do.
  process.start:
    text: The activity manager is asked for the process {name}. It first looks whether that is already on its way.
  process.asked:
    ask: Asked for already?
    text=yes: "{activity} is already on the list of those that wait for a process, and {name} is on its way. So it is not asked for again."
    differs@remembersStartingActivities: From Android {since} system_server lists the activities that wait for a process, and asks for it only once.
  process.known:
    ask: Already asked for?
    text=yes: "{name} has a record already, so this request is dropped. That is why asking twice never gives two processes."
    text=no: "{name} has no record, so a new process is needed."
    text=dead: "{name} has a record, but a call to it has just failed. The old process has to be cleaned up before a new one takes its name."
    text=dead@restartAwaitsDeath: "{name} has a record, but a call to it has just failed. A new record takes its name, and the old one is cleaned up when the death notice comes."
    differs@forksDuringPause: From Android {since} the process is asked for during the pause, so the end of the pause can bring a second request, which is dropped.
    differs@remembersStartingActivities: From Android {since} an activity that already waits for its process sends the activity manager no second request.
  process.createRecord:
    text: A ProcessRecord is made for {name} before the process exists, so that the process can be recognized when it reports in.
  process.spawn:
    caption: "{label}: ask zygote"
    text: The talk with zygote about {name} has a thread of its own. It blocks until the fork is done, and here it holds no lock that others need. The request carries a number, startSeq, which the new process hands back when it attaches.
    myth@appZygote: “An app is forked on the usesAppZygote branch.” In fact, activities always take Process.start. The app zygote and the WebView zygote serve isolated services only.
    differs@asyncProcessStart: From Android {since} zygote is asked on the ActivityManager:procStart thread; before, on the calling thread, with the activity manager's lock held.
  process.started:
    text: The pid goes into the record of {name}. system_server cannot call the process yet; it has to wait until that attaches.
  process.timeout:
    text: "{name} has not attached within 10 s, so it is given up and killed. No ANR is shown, and an activity that waited for it is not finished."
    post: A 10 s timeout is armed. No Binder death notice can come before {name} attaches, so this is what ends a start that hangs or dies.
    text@remembersStartingActivities: "{name} has not attached within 10 s, so it is given up and killed. No ANR is shown, and a visible activity that waited for it is finished."
  zygote.which:
    ask: Which zygote?
    text=zygote: The primary zygote forks this process, as it is no isolated service with a zygote of its own. A 64-bit device may have a second zygote for 32-bit apps, which is not modelled.
    text=appZygote: This isolated service has useAppZygote, so it is forked from a zygote of the app's own, which can preload the app's code.
    text=webView: This is an isolated service of the WebView package, so it is forked from the WebView zygote, which has that code loaded. That zygote was started earlier, outside the trace.
  zygote.start:
    text: "The request is put together as a list of arguments: the uid, the process's name, and the class whose main is to run."
  zygote.connect:
    text: The socket to zygote is opened if it is not open yet. It is kept for later requests.
  zygote.send:
    text: The arguments are written to the socket, one a line, and the thread waits for a pid.
  zygote.request:
    caption: fork request
    caption=--start-child-zygote: fork request (app zygote)
    text: zygote reads the request for {name} from its socket. It takes no Binder calls, because those need a pool of threads and a fork copies only one.
    text=--start-child-zygote: The primary zygote is asked for {name}, a zygote of the app's own, which will fork the app's isolated services.
    reply: "The waiting thread reads zygote's answer: {label}. A positive pid means only that the process exists; anything else is a failure."
    myth: “Connecting to zygote's socket creates the process.” In fact, the connection is kept and reused. It is the arguments written to it that cause a fork.
    differs@9: From Android {since} system_server has a thread of its own for fork requests to zygote; before, it sends them on the calling thread.
    differs@forksDuringPause: From Android {since} zygote is asked to fork during the previous activity's pause, not once that has ended.
  zygote.simple:
    ask: Native fork loop?
    text=yes: This is a plain request, so zygote serves it in a native loop. Less Java runs between forks, so more of its memory stays shared with its children.
    text=no: The USAP pool is on, and the Java loop has to tend it. So zygote forks the older way, with forkAndSpecialize.
    myth=yes: “An app is forked by Zygote.forkUsap.” In fact, the USAP pool is off by default, and when on it forks before any request. The default is forkSimpleApps.
    differs@simpleFork: From Android {since} zygote forks plain apps in a native loop, forkSimpleApps, not with forkAndSpecialize.
  zygote.fork:
    text: zygote forks, and the call returns twice. The child takes the uid that was asked for and gives up zygote's privileges before any app code runs.
  zygote.forkSimple:
    text: zygote forks from native code, which also writes the pid back. Only the child returns to Java.
  zygote.parent:
    text: In the parent the fork returned the child's pid. zygote writes that to the socket and goes back to waiting.
  zygote.failed:
    text: zygote gave no pid for {name}, so the start fails inside system_server. A caller of startActivity sees no exception.
    differs@!refusalIsAnswered: From Android {since} zygote hangs up on a request that it refuses, and the failure surfaces on the procStart thread; before, it answers with pid -1.
  fork.app:
    text: "{process} is born as a copy of zygote, with the runtime up and the framework loaded. That is far faster than starting afresh. It has none of the app's code yet."
    myth: “zygote runs handleChildProc.” In fact, the child does, after the fork; the parent's side is handleParentProc.
    myth@simpleFork: “zygote runs handleChildProc.” In fact, only a forked child ever does, and after forkSimpleApps the child runs childMain in its place.
  fork.appZygote:
    text: "{process} is a zygote for one app. It can preload that app's code once, for all its isolated services to share."
  fork.fromAppZygote:
    text: The isolated process is a copy of the app's zygote. It runs under a throwaway uid, with none of the app's permissions.
  fork.fromWebView:
    text: The isolated process is a copy of the WebView zygote. It runs under a throwaway uid without permissions, because it will handle content from the web.
    differs@isolatedNameHasClass: From Android {since} the name of an isolated process ends with the class of its service; before, it is the name in the manifest.
  child.inherited:
    text: The child wakes up in the middle of zygote's code, with the stack that zygote had at the fork.
  child.app:
    text: The child closes zygote's socket, which an app must not hold, and takes its own name.
  child.simple:
    text: The child takes the uid and name that were asked for, and gives up zygote's privileges before any app code runs.
  child.init:
    text: The child sets up what it could not inherit from zygote.
  child.commonInit:
    text: Among other things, this installs the handler that turns an uncaught exception into a crash report.
  child.binderPool:
    text: The process starts its Binder threads, which zygote never had. From now on it can take calls from other processes.
  child.findMain:
    text: The main method of {entry} is looked up but not called. It is returned as a Runnable, so that the set-up frames leave the stack first.
    text@throwsToMain: The main method of {entry} is looked up but not called, so that the set-up frames can leave the stack first.
  child.unwind:
    text: This exception is no error. It carries the main method down to the zygote's own main, and clears the set-up frames from the stack on its way.
    differs@!throwsToMain: From Android {since} a new process reaches main through a returned Runnable; before, it throws MethodAndArgsCaller.
  child.runMain:
    text: With the stack unwound, the zygote's own main calls the new main method. That is why an ordinary app's main thread has ZygoteInit.main at the bottom of its stack trace.
  appZygote.find:
    text: system_server finds or makes the AppZygote object that the app's isolated services share. That is only a record; nothing is forked here.
    differs@10: From Android {since} an app can have a zygote of its own for its isolated services.
  appZygote.running:
    ask: App zygote running?
    text=yes: The app's zygote is already running, so it only has to fork again.
    text=no: The app's zygote is made when it is first needed, so the primary zygote has to fork it now.
  appZygote.main:
    text: The app's zygote listens on a socket of its own, as the primary one does.
  webView.waiting:
    text: The WebView zygote waits on its socket. It was started earlier, outside the trace.
  usap.use:
    ask: Take a pooled process?
    text=yes: The pool holds unspecialized app processes (USAPs) that zygote forked ahead of time. Taking one saves the fork.
    text=poolOff: The pool of processes forked ahead of time is off, as it is by default, so zygote forks on request.
    text=notForThis: The pool is on, but this start does not qualify. The simulation uses it only after boot, and only for the primary zygote.
    text=notForThis@usapOnlyForActivities: The pool is on, but this start does not qualify. On this release it is kept for starts that the user waits for; the simulation uses it only for activities, after boot.
    differs@usapPool: From Android {since} zygote can keep a pool of processes forked ahead of time, the USAP pool. It is off by default.
    differs@usapOnlyForActivities: From Android {since} the USAP pool serves only latency-sensitive starts, such as that of an activity.
  usap.waiting:
    text: This process was forked earlier, outside the trace, and has been waiting in the pool to become an app.
  usap.request:
    caption: specialize request
    text: The request goes straight to a waiting process, and zygote takes no part. That process was forked earlier, outside the trace.
    reply: The pooled process answers with its own {label}, and then turns itself into the app.
  usap.inherited:
    text: These frames are zygote's, from when it filled the pool with Zygote.forkUsap, before this request. The process inherited them, and has waited on top of them since. Those shown are of a refill; the first fill comes another way.
    differs@10: From Android {since} zygote can fork processes ahead of time, with Zygote.forkUsap.
  usap.specialize:
    text: The pooled process takes the app's uid and name. From here on it is like any freshly forked child.
  app.main:
    text: Every app process begins here, in the framework's code; apps have no main of their own. It sets up the main thread's queue, reports to system_server, and then loops.
    myth@!throwsToMain: “findStaticMain calls main.” In fact, it returns a Runnable, which ZygoteInit.main runs after the stack has unwound.
  app.prepareLooper:
    text: The main thread gets its message queue. Messages can join it from now on, but none runs before Looper.loop.
  app.newThread:
    text: Despite its name, new ActivityThread makes no thread, but the one object that holds the process's activities, services and providers. With it come ApplicationThread, which takes system_server's calls on Binder threads, and the Handler H, which carries them to the main thread.
  app.attach:
    text: The process does not know which app it is to run, so it reports to system_server to find out.
  app.setObject:
    text: The ApplicationThread is noted for the crash handler. That sends it along with a crash report, so that system_server knows which process has crashed.
  app.loop:
    text: The main thread now takes one message after another for as long as the process lives. Every lifecycle callback runs inside one of them.
  attach.request:
    text: "{name} reports in, and hands over its ApplicationThread, a Binder object. Only with that can system_server call the app, and learn of its death."
    reply: The attach returns, so the main thread can enter its loop. What system_server sent meanwhile goes to Binder threads, which only queue it for that loop.
  attach.clearIdentity:
    text: The caller's pid has been noted. From here on the thread acts as system_server, so that permission checks further on do not judge the app.
  attach.locked:
    text: With its lock held, the activity manager finds the ProcessRecord by the caller's pid. That tells it which app the process is to become.
    text@asyncProcessStart: With its lock held, the activity manager finds the ProcessRecord by the caller's pid, or failing that by startSeq, the number of the start. That is needed because a process can attach before zygote's reply has told system_server its pid.
  attach.waits:
    ask: Wait for Application.onCreate?
    text=yes: The device is set to hold components back until the app reports that Application.onCreate has returned. The start timeout then covers that too.
    text=no: This release can hold components back until Application.onCreate has returned, but that is off by default. So they are sent right away.
    differs@14: From Android {since} system_server can be set to hold a launch back until Application.onCreate has returned.
    text=yes@15: Components are held back until the app reports that Application.onCreate has returned. So a slow onCreate is charged to the start of the process, and not to a service or receiver.
    text=yes@16+: Components are held back until Application.onCreate has returned, so a slow onCreate is charged to the start of the process. A feature flag can let activities go ahead at once; the simulation takes it to be off.
    text=no@waitsForFinishAttach: This device is set not to wait for Application.onCreate, so the components are sent right away.
    differs@waitsForFinishAttach: From Android {since} a launch waits by default until Application.onCreate has returned.
  attach.bindTimeout:
    text: "{name} has not finished Application.onCreate within 15 s, which counts as an ANR. A device first adds the time that the app waited for a CPU; here that is none."
    post: A 15 s timeout takes the place of the one for the attach. It runs until the components are started, which by default is after {name} has run Application.onCreate.
    differs@bindTimeout: From Android {since} Application.onCreate has a timeout of its own, which ends in an ANR.
  attach.startComponents:
    text: The activities and services that were waiting for this process are started now, and a broadcast that was waiting is delivered.
  attach.finish:
    text: The app reports that Application.onCreate has returned. If system_server was set to wait for that, it starts the components now; otherwise the report changes nothing.
    text@waitsForFinishAttach: The app reports that Application.onCreate has returned. By default system_server has waited for this, and now cancels the timeout and starts the components.
    differs@reportsFinishAttach: From Android {since} the app calls finishAttachApplication after Application.onCreate.
  app.bind:
    text: system_server tells the blank process that it is to be {package}, and sends its package information and providers. The call is oneway, so that no app can make system_server wait.
    myth: “bindApplication binds the ApplicationThread to the activity manager.” In fact, attachApplication did that. This call goes the other way, and leads to the Application object.
  app.queue:
    text: The call arrived on a Binder thread, but the app's code expects the main thread. So it is turned into a message.
  app.receiveBind:
    text: This message was queued ahead of any that starts a component. Since the queue keeps its order, the Application exists before any activity or service.
  app.handleBind:
    text: The process becomes the app. It loads the app's code, makes the Application, installs the providers, and calls Application.onCreate, in that order.
  app.loadApk:
    text: A LoadedApk stands for {label} within this process, and knows where its code and resources are. It is kept for all of the app's components. No code is loaded yet.
  app.createContext:
    text: The app's first Context is made. It needs the app's resources, and those need the class loader.
  app.classLoader:
    text: The app's class loader is wanted for the first time, so it is made here. Later calls get the same one.
  app.openCode:
    text: A PathClassLoader opens the app's APK. Only now can the process find the app's own classes; each is loaded when it is first used.
  app.createApplication:
    text: The LoadedApk has no Application yet, so it makes one, with a Context of its own. It keeps the object, and later calls only return it.
  app.makeApplication:
    text: The process's one Application object is made, of the class {class}.
  app.installProviders:
    text: The process's content providers are created before Application.onCreate, whether or not anybody has asked for them.
  app.publishProviders:
    text: The app hands its providers to system_server, so that other processes can reach them. Any client that was waiting for one can now go on.
  death:
    text: system_server has had {process} killed ({label}). The signal cannot be caught, so no callback runs. A reason that begins with “stop” means that the whole app was force-stopped.
    text=SIGKILL: "{process} is gone at once, without onStop or onDestroy. system_server does not know until the death notice comes."
    text=crash: "{process} is gone after a crash, without onStop or onDestroy. Unless system_server ended it itself, it does not know of the death until the notice comes."
    text=bg anr: "{process} did not respond, and had nothing on the screen. So system_server has had it killed, without asking the user."
    text=timeout publishing content providers: "{process} did not publish its providers in time, so system_server has had it killed. Otherwise a client could wait for it without end."
  death.kill:
    caption: kill {name}
    text: system_server sends SIGKILL to {name}. The reason that it records is “{reason}”.
    differs@killNamesCause: From Android {since} the reason for a force stop also says what led to it.
  death.anr:
    caption: handle the ANR
    text: "{name} has no activity yet that the user could be looking at, so no dialog is shown. The process is killed instead."
  death.notice:
    caption: binderDied
    text: The Binder driver reports that {name} has died. system_server asked for this notice when the process attached, so it never has to poll.
  death.isNews:
    ask: Still on record?
    text=yes: "{name} is still on record as running, so all that it held has to be cleaned up."
    text=no: "{name} has been cleaned up already, so the notice changes nothing."
    differs@restartAwaitsDeath: From Android {since} a start that finds its process dead leaves the clean-up to the death notice; before, it cleans up on the spot.
  death.cleanUp:
    text: "system_server clears away what depended on {name}: first the process's own record, then its activities."
  death.forget:
    text: The process's services may be restarted, its bindings and providers are dropped, and a broadcast no longer waits for it. Its record goes too, unless that is needed to start the process again.
  death.persistent:
    ask: Restart it (persistent)?
    text=yes: "{name} is persistent, which means that the device cannot do without it. So it is started again at once."
  death.keepsRecord:
    ask: Keep {activity}?
    text=restorable: "{activity} can be made again from what its record holds, so the record stays in its task. The user can return to it, but only the state that it saved comes back."
    text=stateNotNeeded: "{activity} declares stateNotNeeded, so it can be made again without saved state, and its record stays."
    text=noState: "{activity} has saved no state since it was last resumed, so it cannot be made again as it was. Its record is removed."
    text=wasFinishing: "{activity} was finishing anyway, so its record is removed."
    text=forceStopped: The app of {activity} is being force-stopped, so the record is removed, whether or not it holds saved state.
    differs@failedLaunchDetaches: From Android {since} an activity record whose launch has failed is detached from its process, and is not cleaned up when that dies.
    differs@forceStopDropsActivities: From Android {since} a force-stopped process takes all its activities with it; before, those with saved state outlast it, and are finished afterwards.
  death.waitingActivity:
    ask: Finish {activity}, which waited?
    text=yes: "{activity} was waiting for {name}, which is gone before it was ready. It is finished, so that the user is not left looking at a splash screen."
    differs@remembersStartingActivities: From Android {since} a visible activity is finished if the process that it waits for goes; before, its record stayed.
  death.wasVisible:
    ask: Was it on the screen?
    text=yes: "{name} had an activity on the screen, so the gap must be filled. Whatever is now on top is resumed, in a new process if need be."
    text=no: No activity of {name} was on the screen, so there is no gap to fill and nothing has to be resumed.
    differs@failedLaunchDetaches: From Android {since} an activity whose launch has failed no longer belongs to the dead process, so that death leaves no gap to fill.
  death.forceStop:
    text: All of {package} is force-stopped, on request or because a process of it could not be started. Its processes, activities and services go, with no callback and no restart, and what lay beneath comes back.
  death.finishActivities:
    text: A record can outlive its process, so killing is not enough. Each activity of the app that is still on record is ended, so that the user cannot return to it.
    differs@forceStopRemovesFirst: From Android {since} a force stop removes the activities that have no process before it kills; before, it kills first and then finishes what is left.
    differs@forceStopGoesDown: From Android {since} a force stop goes down through a task, so it takes other apps' activities beneath the app's own; before, it takes those above.
