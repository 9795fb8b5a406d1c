# What an app's own code does, starts from the background, the delay after Home, and force stop.
op:
  action.startActivities:
    caption: Start a stack up to {label}
    text: Several activities are asked for in one call, with {label} on top. That gives Back somewhere to go, even if the user never opened those beneath.
  action.setResult:
    caption: Set the result {label}
    text: An activity sets its result code to {label}. Nobody hears of it until the activity finishes.
  action.forceStop:
    caption: Force-stop {label}
    text: The shell runs am force-stop on {label}. Unlike a kill for memory, this also removes the app's activities and services, so none of them is brought back.
  action.wait:
    caption: Wait {label} ms
    text: The user does nothing for {label} ms. A scenario's steps otherwise follow each other at once, too soon for rules that depend on time.
  input.timer:
    caption: timer in {activity}
    text: "{activity} is not resumed, so the simulation runs its code from a timer and not from a click. An activity that is paused or stopped can still run code while its process lives."
  input.backAsKey:
    caption: Back key
    text: The app targets a release before Android 16, so Back reaches its activity as an ordinary key. The activity acts when the key comes up.
    differs@16: From Android {since} the way Back arrives depends on the app's target release. An app with an older target still gets it as a key.
  back.pressedByKey:
    text: Back came as a key, so onBackPressed is called. The activity does not override it, and the framework's default runs.
    differs@16: From Android {since} onBackPressed is by default called only in apps that target an older release.
  call.setResult:
    text: The activity only notes {label} in a field. finish() takes the code to system_server, so one that is set after finish() is lost.
    myth: “setResult sends the result to the caller.” In fact, it sends nothing. The result leaves with finish(), and is RESULT_CANCELED if none was set by then.
  client.finished:
    ask: What does {activity} skip?
    text=onStart: "{activity} has already called finish(), so onStart is skipped. An activity that finishes in onCreate goes straight to onDestroy."
    text=onResume: "{activity} has already called finish(), so onResume is skipped and no window is added. With no onResume there is no onPause either."
    myth=onResume: “onPause and onStop always come before onDestroy.” In fact, onPause comes only after an onResume, and onStop only after an onStart. A finish() in onCreate skips all four.
  splash.transfer:
    caption: splash passes to {activity}
    text: "{activity} takes over the starting window of {from}, which has not drawn. So the user sees one splash screen, and not one for each activity."
    differs@translucentTakesSplash: From Android {since} a translucent activity can take over a splash screen too.
  call.startFromContext:
    text: The caller is not an activity, so the start goes through its Context. There is no calling activity whose task the new one could join.
    differs@contextStartNeedsNewTask: From Android {since} a start without NEW_TASK from outside an activity throws, unless the app targets Android 7 to 8.1. On Android 8 it goes through, and system_server adds the flag.
  call.hasNewTask:
    ask: Is NEW_TASK set?
    text=yes: The intent has NEW_TASK, so system_server may find or make a task for the activity.
    text=no: NEW_TASK is missing, and the caller has no task to offer. The Context refuses in the app's own process, and system_server is never asked.
    text=exempt: NEW_TASK is missing, but this release lets such a call through. system_server adds the flag, because there is no calling activity.
    text=exempt@contextStartNeedsNewTask: NEW_TASK is missing, but the app targets Android 7 to 8.1, which let that through, so it still may. system_server adds the flag, because there is no calling activity.
  call.failedOutside:
    text: A start from outside an activity needs NEW_TASK, and this one lacks it. The simulated app catches the exception; an app that did not would crash.
  call.isolated:
    text: An isolated process has no rights of its own, and system_server refuses it any start, binding, broadcast or provider. The call that is refused is not shown.
  call.startActivities:
    text: The activity asks for several activities at once. The last intent ends up on top, and Back leads through the others.
  call.startAllFromContext:
    text: A caller that is not an activity asks for several activities at once. It has no task of its own, so the first intent must have NEW_TASK.
  call.instrumentAll:
    text: Like a single start, this passes through Instrumentation, so that a test can watch it. One Binder call carries all the intents.
  starts.request:
    text: "{sender} asks system_server to start a list of activities, {count} in all, and blocks until it has the answer. One call means that no other start can come between them."
    reply: The caller gets {label}, one answer for the whole list. If an intent has failed, the starts before it are not undone.
    differs@10: From Android {since} startActivities goes to ActivityTaskManagerService; before, to ActivityManagerService.
  starts.fromNotification:
    text: This PendingIntent holds several intents, as TaskStackBuilder makes them, and {component} is the last. They start with the rights of the app that made it.
  starts.each:
    text: The intents are started in turn, each as if by the activity before it. As a rule a pause is still pending meanwhile, so only the last is launched. The others are only records until they are uncovered.
    myth: “startActivities creates every activity in the list.” In fact, those beneath an opaque top one get no onCreate until the user goes back to them.
    differs@resolvesAllFirst: From Android {since} startActivities resolves all its intents before it starts the first; before, it resolves and starts each in turn.
    differs@chainStaysInApp: From Android {since} only an activity of the caller's own app counts as the source of the next one. After another app's activity, the next intent gets NEW_TASK.
  starts.resolve:
    text: Each intent of the list is resolved by itself, because each can mean an activity of a different app.
  background.check:
    text: The caller is checked for a reason to come before the user, so that an app in the background cannot interrupt. A device checks every start; the simulation shows only those where an app is not plainly in front.
    differs@10: From Android {since} system_server checks whether an activity is being started from the background.
  background.allowed:
    ask: May {caller} come to the front?
    text=privileged: "{caller} is part of the system's own interface, as SystemUI and the app that serves Recents are. It may start activities at any time."
    text=privileged@backgroundGoesByVisibility: "{caller} is SystemUI, the home app or the app that serves Recents. These may start activities at any time."
    text=visibleWindow: "{caller} has a window on the screen, so it does not count as being in the background."
    text=visibleWindow@backgroundGoesByVisibility: "{caller} has an activity that is visible or about to be, so it does not count as being in the background."
    text=gracePeriod: "{caller} launched or finished an activity less than ten seconds ago, and Home has not been pressed since. So it may carry on with what it began."
    text=visibleTask: "{caller} has an activity in a task that is showing or coming up. That is enough, even if the activity itself is covered."
    text=boundByVisible: An app that the user can see has bound a service of {caller}, and so lends it the right to start activities.
    text=no: No exemption applies to {caller}, so the start is restricted and may bring nothing to the front. A device knows more exemptions, such as the permission to draw over other apps, which are not modelled.
    differs@10: From Android {since} an app in the background needs an exemption to bring an activity to the front.
    differs@backgroundGoesByVisibility: From Android {since} an activity makes its app exempt as soon as it is meant to be visible, drawn or not, and the home app is always exempt.
    differs@bindingLendsNoStart: From Android {since} a visible app that targets that release no longer lends its right to start activities just by binding a service.
  background.abort:
    text: A restricted start is not always refused. That depends on the task that the activity would go into.
    differs@10: From Android {since} a start from the background can be aborted when its task is chosen.
  background.joins:
    ask: Is the caller in that task?
    text=yes: The task already holds an activity of the calling app, so {activity} may join it. The task is not brought forward; the user finds the activity on returning to it.
    text=no: "{activity} would need a new task, or one with no activity of the calling app. A restricted start may have neither."
    differs@10: From Android {since} a restricted start can only join a task that the calling app is already in.
  background.dropped:
    caption: "{activity} is dropped"
    text: The start of {activity} is given up. The caller gets no exception, and only logcat tells what happened. An activity that waits for the result gets RESULT_CANCELED.
    myth: “A blocked start from the background throws an exception.” In fact, startActivity returns normally, and nothing appears.
    differs@10: From Android {since} a start from the background can be dropped, with no exception for the caller.
  home.fromPolicy:
    text: The window policy starts the home intent with an ordinary startActivity, as the system. If the launcher's task exists, it is reused.
    text@homeKeyStartsHome: The window policy asks the task manager to start home on this display. It is in the same process, so this is a plain call.
  switches.stop:
    text: For five seconds, starts by apps that are not in front are held back. That keeps the app that the user has just left from jumping straight back.
    text@12: Until the user opens an app, being visible or lately active no longer entitles an app to start activities. That keeps the app that the user has just left from jumping straight back.
    text@13+: Being visible does not entitle an app to start activities for half a second, nor does being lately active until the user opens an app. That keeps the app that the user has just left from jumping straight back.
    differs@appSwitchFlag: From Android {since} Home no longer delays starts by five seconds. It suspends the exemptions of visible and lately active apps until the user opens an app.
    differs@appSwitchForegroundOnly: From Android {since} a visible app may start activities again half a second after Home.
  switches.check:
    text: The caller is not the app in front, so system_server checks whether Home has just been pressed. The system, SystemUI and the shell have a permission that lets them through.
    differs@12: From Android {since} there is no separate check for a start soon after Home. It is part of the check of background starts.
  switches.allowed:
    ask: May {caller} switch apps now?
    text=no: Home was pressed less than five seconds ago, so the start waits on a list until they are over. Unless a scenario has a wait, its next step falls within that time.
    text=no@checksBackgroundStarts: Home was pressed less than five seconds ago, so the start must wait, or is dropped if it is restricted too. Unless a scenario has a wait, its next step falls within that time.
    differs@12: From Android {since} a start soon after Home is never put off. It is allowed or restricted at once.
  switches.due:
    caption: five seconds after Home
    text: The five seconds after Home are over, so the starts that were held back go ahead.
    post: This message is due five seconds after the press of Home. A device queues it at the press; the simulation does so only once a start is waiting.
    differs@10: From Android {since} the starts that Home held back are run on android.display; before, on the ActivityManager thread.
    differs@12: From Android {since} no timer runs starts five seconds after Home, because none is held back.
  switches.launchPending:
    text: "{activity} was held back after Home, and is now put into its task with no new check. That happens when the five seconds are over, or earlier if another start is let through."
    differs@12: From Android {since} there is no list of starts that wait after Home.
  forceStop.request:
    caption: am force-stop
    text: "The shell asks the activity manager to end everything of {package}: processes, activities and services. The app gets no callback, not even onDestroy."
    myth: “A START_STICKY service always comes back.” In fact, it comes back after its process is killed, but not after a force stop.
  forceStop.mark:
    text: "{package} is marked as stopped, which hides it from implicit broadcasts. The mark goes when one of its components is next started, as by a tap on its icon."
  forceStop.services:
    text: The app's services lose their records, so none is restarted.
