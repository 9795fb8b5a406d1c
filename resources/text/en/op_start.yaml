# The start request, up to the new ActivityRecord.
op:
  package.resolve:
    text: The package manager finds the activity for the intent. An explicit intent is simply looked up; an implicit one is matched against the intent filters.
  package.locked:
    ask: User still locked?
    text=yes: "The user is not unlocked yet, so only direct-boot-aware activities can match: with file-based encryption, the others could not read their data. An ordinary launcher is not aware, but Settings' FallbackHome is."
    myth: “The launcher is the first activity after boot.” In fact, the user is still locked at that point, even without a PIN. Unless the launcher is direct-boot aware, FallbackHome comes first.
  package.matchesFilter:
    ask: Matches a filter of {activity}?
    text=no: The intent comes from another app and names {activity}, but passes none of its intent filters. For an app that targets Android 13, the activity then counts as not found, although it is installed.
    differs@explicitIntentMustMatch: From Android {since} an explicit intent from another app must match one of the activity's filters, if it has any and its app targets that release; before, the name was enough.
    differs@!explicitIntentMustMatch: From Android {since} an explicit intent that matches none of the activity's filters is by default only recorded; before, it could be refused.
  package.exported:
    ask: "{activity} exported?"
    text=no: "{activity} matches, but is not exported, so it is passed over, even for its own app. Any app could have answered this intent; a caller that means a private activity has to name it, or its package."
    differs@implicitIntentNeedsExport: From Android {since} an implicit intent from an app that targets that release finds only exported activities, even within that app.
  package.best:
    ask: Why {activity}?
    ask=noMatch: Which activity matches?
    text=noMatch: No activity that can run now has a filter for {intent}.
    text=onlyMatch: Of the activities that can run now, only {activity} matches {intent}, so there is nothing to choose.
    text=priority: "{count} activities match, and {activity} has the highest priority, so the user is not asked. For home, this is how any launcher beats FallbackHome, whose priority is -1000."
    text=preference: The best matches tie in priority, but the user once chose {activity} with “Always”, so it wins.
    text=chooser: The best matches tie in priority and no default is saved. The intent resolves to {activity}, the system's chooser, which lets the user decide.
    myth=priority: “With several home apps, the user has to choose.” In fact, the chooser appears only if the best ones tie in priority and no default is saved.
    differs@suffixPatterns: From Android {since} an intent filter can match the end of a path. Older releases ignore pathSuffix.
  tap.launcher:
    text: "The launcher takes the intent that it keeps with the icon: MAIN and LAUNCHER, with the activity's name. NEW_TASK keeps the app out of the launcher's own task."
  tap.otherLauncher:
    text: This launcher's code is not known. The simulation has it send the same intent as the stock launcher.
  call.startActivity:
    text: startActivity is startActivityForResult with the request code -1, which means that no result is wanted.
  call.startActivityForResult:
    text: The caller wants a result, so the new activity's record will remember whom it answers to.
  call.instrumentation:
    text: A start by an activity or any other Context passes through Instrumentation, so that a test can watch or intercept it. It makes the Binder call.
  call.checkResult:
    text: system_server answers with a code. An error code becomes an exception here, in the caller's process.
  call.startService:
    text: The caller's Context passes the request to the activity manager. Even a service of the same app is started that way, because system_server tracks them all.
  call.finish:
    text: An activity cannot end itself, because its place in the task is kept by system_server. So finish() only sends a request.
  call.failed:
    text=ActivityNotFoundException: system_server found no activity, and its error code becomes this exception. The simulated app catches it; an app that did not would crash.
    text=SecurityException: system_server refused the caller, and the refusal surfaces here. The simulated app catches it; an app that did not would crash.
    text=AndroidRuntimeException: The caller both forwarded a result and asked for one, which cannot be. The simulated app catches the exception; an app that did not would crash.
    text=IllegalStateException: The service's app is in the background, where its services may not be started. The simulated app catches the exception; an app that did not would crash.
    text=IllegalStateException@12+: The service's app is in the background, so the caller gets BackgroundServiceStartNotAllowedException, a kind of IllegalStateException. The simulated app catches it; an app that did not would crash.
  chooser.start:
    text: The chooser starts the chosen activity on behalf of whoever sent the intent.
  start.request:
    text: "{sender} asks system_server to start an activity, and blocks until it has the answer. Only system_server knows all tasks and may have processes made."
    reply: The caller gets {label}. That only says what system_server decided; the call never waits for the activity to be created or shown.
    differs@10: From Android {since} the request to start an activity goes to ActivityTaskManagerService; before, to ActivityManagerService.
  start.asCaller:
    text: The chooser starts {label} with the identity of the original caller. With its own, which is the system's, any app could reach private activities through it.
  start.fromShell:
    text: system_server parses the command and starts the activity with the shell's rights. It adds NEW_TASK, because the shell has no task for it to join.
  start.fromNotification:
    text: A PendingIntent is a token for an intent that system_server keeps. {component} starts with the rights of the app that made it, and with no calling activity.
  home.mayPlace:
    text: Not every display should have a home. Another one gets it only if it supports system decorations, the device is set up, and the user is unlocked. The simulation checks only the last.
    differs@10: From Android {since} a second display can have a home of its own.
  home.raise:
    text: If home has a task already, that is put on top of the home stack, and the stack in front. This starts nothing; the start of home follows.
    text@11+: Home's tasks lie in a root task of their own. That is removed when it is empty, so it is made anew here if need be.
    differs@10: From Android {since} a start of home no longer begins with moveHomeStackTaskToTop.
    differs@11: From Android {since} a start of home first makes sure that the root task for home exists.
  start.obtain:
    text: This start gets an ActivityStarter of its own, from a pool. So one start can begin inside another without upsetting its state.
    differs@9: From Android {since} each start has an ActivityStarter of its own; before, one serves them all.
  start.execute:
    text: An ActivityStarter carries out one start. It checks the request, makes a record, picks the task and has the top activity resumed.
  start.mustResolve:
    ask: Resolve the intent first?
    text=yes: The request holds an intent but no activity yet, so the intent has to be resolved first.
    text=yes@9-10: The request has mayWait set, so it takes the branch to startActivityMayWait, which resolves the intent. The name comes from callers such as am start -W, which may wait there for the launch.
    text=no: The intent was resolved before this request was made, as it is for home and in startActivities. So the checks can begin at once.
    text=no@9-10: The intent was resolved before this request was made, as it is for home and in startActivities, and mayWait is not set. So this branch skips startActivityMayWait, and the checks begin at once.
    differs@9: From Android {since} every start goes through execute, which decides whether to resolve; before, the caller picks the method.
  start.unresolved:
    text: The intent has to be resolved to one activity before anything can be checked. Despite its name, this method waits only if the caller asked for that.
  start.resolve:
    text: The package manager is asked which activity the intent means. It is in the same process, so this is a plain call.
  start.clearIdentity:
    text: The caller's uid has been noted, for the checks that are about the caller. From here on the thread acts as system_server, so that other permission checks do not judge the app.
  start.clearOwnIdentity:
    text: The thread acts as system_server from here on. A start of home, or one of several, can run inside an app's Binder call, and what system_server does for it must not be judged by that app's rights.
    differs@11: From Android {since} execute clears the calling identity for every start, home's included; before, startActivityMayWait does, which home skips.
  start.check:
    text: The request is checked before anything changes, so a start that fails leaves the screen and the tasks as they were.
    differs@checksBackgroundStarts: From Android {since} an app in the background may not bring an activity to the front, unless an exemption applies.
  start.forwardResult:
    ask: Forward a result?
    text=yes: With FORWARD_RESULT the caller hands on its duty to answer. The new activity's result will go to whoever was waiting for the caller's.
    text=no: The intent has FORWARD_RESULT, but nobody waits for a result from the caller, so there is nothing to hand on.
    text=conflict: The caller forwards a result and also asks for one. An activity can answer only one receiver, so the start fails.
  start.found:
    ask: Activity found?
    text=yes: An installed activity answers to {wanted}.
    text=no: No activity answers to {wanted}. The start ends with an error code, before any record is made or anything is paused.
  start.allowed:
    ask: Caller allowed?
    text=system: The caller has the system's uid or root's, and either may start any activity. When system_server itself starts home, it passes root's, 0.
    text=sameApp: "{activity} belongs to the caller's own app, so it need not be exported."
    text=exported: "{activity} is exported, so other apps, such as {caller}, may start it."
    text=notExported: "{activity} is not exported, and {caller} is another app. Binder tells system_server the caller's uid, so this check cannot be fooled."
  start.denied:
    text: system_server throws, and Binder carries the exception back to the caller. No record was made for {activity}, and nothing was paused.
  start.createRecord:
    text: An ActivityRecord is system_server's side of one activity. It exists before the Activity object, and can outlive its process. Its token names the activity in every call between the two.
  start.recycle:
    text: The start is over, whatever its result. A copy of the ActivityStarter is kept for dumpsys, and the starter goes back to the pool.
    differs@9: From Android {since} an ActivityStarter goes back to a pool after its start; before, there is only one.
  metrics.kind:
    ask: Kind of start?
    text=cold: The process of {activity} is not ready, so this is a cold start. The time until the first frame includes making the process and the Application.
    text=warm: The process runs, but {activity} has to be created, so this is a warm start.
    text=hot: The instance of {activity} still exists, so this is a hot start, with no onCreate.
  metrics.continues:
    ask: Still the same launch?
    text=yes: The activity that was started before has not drawn yet, so {activity} counts as part of the same launch. The clock runs on until {activity} has drawn.
