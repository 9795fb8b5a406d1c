# The lifecycle as the app runs it.
op:
  transaction.schedule:
    text: "A lifecycle request travels as a ClientTransaction: some items to run, and perhaps the state in which the activity should end up."
    text@batchesTransactions: A request travels as an item of a ClientTransaction, a list of items for one process. It leaves at once here, because layout is not deferred. A device also holds it back while a layout pass is due, which is not modelled.
  transaction.gather:
    caption: hold {label}
    text: Layout is deferred while system_server is making changes, so the item for {activity} is not sent yet. It joins the transaction that waits for {name}, which now holds {items}.
    differs@batchesTransactions: From Android {since} the items for one process gather while layout is deferred, and leave in one Binder call.
  transaction.flush:
    text: The changes are done and layout may go on, so each transaction that has gathered leaves now. The app gets all of it in one Binder call and one message.
    differs@batchesTransactions: From Android {since} the items that have gathered are sent when layout continues; before, each request is sent as soon as it is made, so none is left to send here.
  transaction.openLaunch:
    text: The launch or relaunch and the state to reach are added together to the transaction for the process, so that they travel in one Binder call.
    differs@15: From Android {since} ClientLifecycleManager puts a launch's transaction together; before, realStartActivityLocked does.
  transaction.obtain:
    text: An empty ClientTransaction is taken from a pool. It will carry several requests in a single Binder call.
    text@15: No transaction is waiting for this process, so an empty ClientTransaction is taken from a pool. It will carry several requests in a single Binder call.
    text@16+: No transaction is waiting for this process, so a new ClientTransaction is made. It will carry several requests in a single Binder call.
    differs@9: From Android {since} system_server packs lifecycle requests into a ClientTransaction; before, it calls one method of the app for each.
  transaction.addCallback:
    text: "{label} is added as something for the app to do. Such items run in order, before the activity is taken to its final state."
    differs@9: From Android {since} a launch, a result or a new intent is an item that is added to a transaction.
  transaction.setState:
    text: "{label} names the state in which the activity is to end up. The app works out the callbacks on the way by itself."
    differs@9: From Android {since} an item of its own names the state in which the activity is to end up.
  transaction.scheduleLaunch:
    text: A launch never waits for layout. It leaves at once, with whatever has gathered for its process, so that a dead process is noticed right here.
  transaction.accept:
    text: The app takes every transaction in the same way, whatever it holds. Its items may prepare on this Binder thread, and then it is queued for the main thread.
    differs@9: From Android {since} the app takes all lifecycle requests through scheduleTransaction; before, each has its own method.
  transaction.prepare:
    text: Each item may act before it is queued, without waiting for the main thread. The simulation shows this only for a launch, since the other items do little here.
    differs@9: From Android {since} each item of a transaction has a preExecute step on the Binder thread.
  item.prepareLaunch:
    text: The launch item passes on the process's state and the configuration at once, so that they are known before the main thread gets to the launch.
    differs@9: From Android {since} LaunchActivityItem prepares a launch on the Binder thread; before, scheduleLaunchActivity does.
  transaction.queue:
    text: The request arrived on a Binder thread, but activities live on the main thread. So it is turned into a message.
  send.launch:
    text: system_server tells the app to create {activity}. One transaction ({items}) holds both the launch and the state to reach, so no second call is needed.
    text@!transactions: system_server tells the app to create {activity}. This one oneway call leads to onCreate, onStart and onResume.
    myth@9: “A ClientTransaction has five kinds of item.” In fact, Android 9 has 14, for results, new intents, configuration changes and more.
    myth@10: “A ClientTransaction has five kinds of item.” In fact, Android 10 has 15, for results, new intents, configuration changes and more.
    differs@transactions: From Android {since} lifecycle requests travel as items of a ClientTransaction; before, each has its own Binder method, such as scheduleLaunchActivity.
    differs@waitsForFinishAttach: From Android {since} a new process is by default sent its launch only once Application.onCreate has returned; before, right behind bindApplication.
  send.result:
    text: system_server hands {activity} a result. It is RESULT_CANCELED unless the other activity chose another with setResult.
    differs@9: From Android {since} a waiting intent or result travels in the transaction that resumes the activity, not in a Binder call of its own.
  send.newIntent:
    text: The intent goes to the existing {activity}, in place of a new instance.
    differs@9: From Android {since} a waiting intent or result travels in the transaction that resumes the activity, not in a Binder call of its own.
  send.topGained:
    text: "{activity} is told that it is the top resumed activity. In multi-window several can be resumed, and this one has first claim to things such as the camera."
    differs@topResumed: The top resumed activity exists from Android {since}, where several activities can be resumed at once.
  send.topLost:
    text: "{activity} is told that it is no longer the top resumed activity. The next one is told only after its answer, or after 500 ms without one, so that the two do not overlap."
    differs@10: The top resumed activity exists from Android {since}, where several activities can be resumed at once.
    differs@batchesTransactions: From Android {since} this item usually travels with the pause, in one transaction.
  send.show:
    text: "{activity} is not on top, but whether it can be seen has changed. The app is told, so that it starts or stops the activity to match."
    differs@uncoveringPauses: On Android {since} an activity that shows again beneath a translucent one is paused if it is the top of its task; before, its record stays STOPPED.
    differs@uncoveredCountsAsPaused: On Android {since} an activity that shows again beneath a translucent one is marked PAUSED without being asked to pause.
    differs@hasStartedState: From Android {since} an uncovered activity is sent StartActivityItem and becomes STARTED, instead of being told that its window is visible.
  send.start:
    text: "{activity} shows again beneath a translucent activity, so it is started but not resumed."
    differs@hasStartedState: From Android {since} an uncovered activity is sent StartActivityItem and becomes STARTED, instead of being told that its window is visible.
  send.resume:
    text: system_server tells the app to resume the existing {activity}. If that was stopped, the app restarts it on the way.
  send.pause:
    text: system_server tells {activity} to pause, usually because it is losing the front or the screen goes off. The call is oneway, so a hung app cannot block system_server.
    differs@batchesTransactions: From Android {since} the pause can share a Binder call with other items, and leaves only when the start or finish that caused it is done.
    text@batchesTransactions: "system_server tells {activity} to pause, usually because it is losing the front or the screen goes off. One oneway call carries all that has gathered for its process: {items}."
  send.stop:
    text: "{activity} is covered or the screen is off, so system_server tells it to stop. If another activity is coming up, this comes last, so that it does not slow that one down."
  send.destroy:
    text: system_server tells the app to destroy {activity}, which has finished or, with “Don't keep activities”, is only hidden. Whether the process stays is decided separately.
    differs@batchesTransactions: From Android {since} a destroy that is asked for during a start or a finish waits until that is done, and can share a Binder call with other items.
  receive.launch:
    text: The main thread takes the launch of {activity}. Its callbacks all run within this one message, so nothing can be drawn until the last has returned.
    differs@9: From Android {since} TransactionExecutor runs lifecycle requests from one message, EXECUTE_TRANSACTION; before, each has its own, such as LAUNCH_ACTIVITY.
  receive.result:
    text: The main thread takes the result for {activity}. An activity is not resumed while it gets one, so a resumed one is paused for the moment.
  receive.newIntent:
    text: The main thread takes the new intent for {activity}. A resumed activity is paused for the moment, so that onResume follows onNewIntent.
  receive.top:
    text: The main thread learns whether {activity} is the top resumed activity. The activity itself is told only while it is resumed.
    differs@batchesTransactions: From Android {since} this item often has no message of its own, because it arrives in one transaction with a pause or a resume.
  receive.show:
    text: The main thread shows the window of {activity} again, and restarts the activity if it was stopped.
  receive.start:
    text: The main thread takes the request to start {activity}, which is visible again.
  receive.resume:
    text: The main thread takes the request to resume {activity}, and runs whichever callbacks lie between its state and onResume.
  receive.pause:
    text: The main thread takes the request to pause {activity}. It had to finish what it was doing first, which is why onPause never runs inside startActivity or finish.
  receive.stop:
    text: The main thread takes the request to stop {activity}, which also saves its state.
  receive.destroy:
    text: The main thread takes the request to destroy {activity}. If that has not been stopped yet, onStop runs first.
  executor.callbacks:
    text: The executor first runs the transaction's items, in order.
  executor.item:
    text: The executor runs the transaction's items one by one, in order. This one is not a lifecycle item.
  executor.finalState:
    text: The executor now takes the activity to the state that the transaction asks for.
    text@batchesTransactions: This is a lifecycle item, so the executor takes its activity to the state that it names. More items may follow it.
  executor.fillGap:
    text: system_server names only the state to reach. The executor works out the states on the way and runs their callbacks, so that they always come in a valid order.
    differs@9: From Android {since} TransactionExecutor fills in the lifecycle states on the way to the one asked for; before, ActivityThread's handlers do.
    differs@stopsStraightFromStart: From Android {since} TransactionExecutor can stop a started activity without resuming it first.
  client.newRecordEarly:
    text: An ActivityClientRecord is the app's own record of one activity; the token ties it to system_server's ActivityRecord. On this release it is made on the Binder thread, before the launch is queued.
    differs@9: From Android {since} the ActivityClientRecord is made on the main thread; before, on the Binder thread.
    differs@12: On Android {since} the ActivityClientRecord is made on the Binder thread, in preExecute.
    differs@13: From Android {since} the ActivityClientRecord is made on the main thread again.
  client.newRecord:
    text: An ActivityClientRecord is the app's own record of one activity, and will hold the Activity object. Its token ties it to system_server's ActivityRecord, so that later requests find it.
    differs@9: From Android {since} the ActivityClientRecord is made on the main thread; before, on the Binder thread.
    differs@12: On Android {since} the ActivityClientRecord is made on the Binder thread, in preExecute.
    differs@13: From Android {since} the ActivityClientRecord is made on the main thread again.
  client.findPackage:
    text: The record gets the LoadedApk of the activity's package, which has the class loader. For the process's own app that was made at the bind, and is only fetched.
    differs@9: From Android {since} the ActivityClientRecord fetches the LoadedApk in its constructor; before, H does when it takes the message.
  client.launch:
    text: "ActivityThread builds the activity from what system_server sent: its class, its intent, its token and any saved state."
  client.baseContext:
    text: An Activity is only a wrapper around a Context that does the work, so that is made first. It asks system_server which display the activity is on, in a Binder call that is left out here.
  client.createContext:
    text: Each activity gets a ContextImpl of its own, with resources that fit its display and configuration.
  client.newActivity:
    text: The {label} object is made by reflection, which is why an activity needs a constructor without arguments. It has no Context yet.
  client.instantiate:
    text: AppComponentFactory loads the activity's class and calls its constructor. An app can name a factory of its own, to make the object another way.
    differs@9: From Android {since} an AppComponentFactory makes the Activity object; before, Instrumentation does so itself.
  client.findApplication:
    text: Despite its name, this call makes nothing here. It returns the Application that was made when the process was bound.
  client.attachActivity:
    text: The activity gets its Context, its token and its PhoneWindow. Only now can it use resources or call the system.
  client.createWindow:
    text: The PhoneWindow will hold the activity's views. So far it is only an empty object in the app, of which the window manager knows nothing.
  client.setTheme:
    text: The manifest's theme is applied now, because it must be in place before onCreate inflates any view. The simulation assumes that the activity or its app declares one; otherwise this call is skipped.
  client.restoring:
    ask: Saved state to restore?
    text=yes: An earlier instance of {activity} saved its state, and system_server kept it or, in a relaunch, the process itself did. The new instance gets that Bundle in onCreate.
  client.resume:
    text: The activity is resumed first, and only then is its window added, if it has none yet. So a new activity has drawn nothing when onResume runs.
  callback.attachBaseContext:
    text: The Application gets its Context. This comes before even the content providers, so apps put their earliest set-up here.
  callback.providerOnCreate:
    text: A content provider is created before Application.onCreate. Libraries use that to set themselves up, and each adds to the time of a cold start.
  callback.applicationOnCreate:
    text: The app sets itself up, once in each of its processes. This runs on the main thread, so the first activity, service or receiver waits for it.
    myth: “The Application is created in performLaunchActivity.” In fact, it is created here, in handleBindApplication. The later makeApplication call only returns it.
  callback.onCreate:
    text: "{activity} sets itself up, once for each instance, usually with setContentView; nothing is drawn yet. Its intent is “{intent}”, and there is no saved state."
    text=savedInstanceState: "{activity} is made again, and gets the state that its last instance saved in savedInstanceState. Its intent is still “{intent}”."
  callback.onStart:
    text: "{activity} is about to be seen, so it starts whatever keeps its content up to date. onStop is the counterpart."
    myth@transactions: “The launch item gives onCreate, the resume item gives onResume, and that is all.” In fact, onStart runs between them although neither asks for it, because TransactionExecutor fills the gap.
  callback.onRestart:
    text: "{activity} was stopped and is coming back. It is the same instance with the same views, so onCreate does not run."
  callback.onRestoreInstanceState:
    text: "{activity} gets back what an earlier instance saved, such as typed text and scroll positions. This runs only for an activity that is being made again."
  callback.onResume:
    text: "{activity} is in front, and may take input. That does not mean that it can be seen yet; a new window is added and drawn only after this returns."
    caption=passing: "{activity}.onResume, in passing"
    text=passing: "{activity} is not coming to the front. The way to the state that it is to have leads through onResume, so onPause follows at once."
  callback.onTopResumedActivityChanged:
    text: "{activity} gains or loses the role of top resumed activity. This is the place to take or release what only one app can have, such as the camera."
  callback.onUserLeaveHint:
    text: "{activity} is about to pause, and that counts as the user's choice. Any start without FLAG_ACTIVITY_NO_USER_ACTION counts so, even one of the app's own."
  callback.onPause:
    text: "{activity} is no longer the one that takes input, though it may still be seen. It should return quickly, because a next activity usually waits for it."
  callback.onStop:
    text: "{activity} can no longer be seen, or is about to be replaced, and should release what it needs only for showing. Once the stop has been reported, its process may be killed without warning."
  callback.onSaveInstanceState:
    text: "{activity} writes what it would need to be made again into a Bundle, because it may be relaunched, or killed in the background. For apps that target Android 9 or later, this follows onStop; for others it comes first."
    text@!savesStateAfterStop: "{activity} writes what it would need to be made again into a Bundle, because it may be relaunched, or killed in the background. On this release it comes before onStop."
    differs@savesStateAfterStop: From Android {since} onSaveInstanceState follows onStop, for apps that target that release or later; before, it comes first.
  callback.onDestroy:
    text: This instance of {activity} ends, because it has finished or is to be made again; isFinishing() tells which. An app cannot count on this callback, since a killed process never gets it.
  callback.onNewIntent:
    text: The existing {activity} gets the intent “{intent}”, and no new instance is made. getIntent still returns the old one, unless the app calls setIntent.
    differs@!newIntentPausesInPlace: From Android {since} a stopped activity gets onNewIntent after onStart; before, it gets it ahead of onRestart.
  callback.onActivityResult:
    text: "{activity} gets the answer to its startActivityForResult, before onResume. The code is {resultCode}, which the other activity chose with setResult."
    text=RESULT_CANCELED: "{activity} gets the answer to its startActivityForResult, before onResume. The code is {resultCode}, which is also what comes if nobody called setResult, or the start could return no result."
    differs@resultBeforeResume: From Android {since} a stopped activity gets onActivityResult after onStart, not before onRestart, if its app targets API 32 or later.
  after.stopLater:
    text: The stop is reported from a message of its own, so that what the app has already queued runs first. Once system_server knows, the process may be killed.
  report.resumed:
    text: The app reports that {activity} has resumed. The record was marked RESUMED beforehand, so system_server does little more than drop the saved state, which is now out of date.
    differs@12: From Android {since} activityResumed goes to ActivityClientController and is oneway, so the app does not wait for it.
  report.paused:
    text: The app reports that {activity} has paused. If a next activity was waiting for that, system_server carries on with it inside this very call.
    reply@!asyncProcessStart: The main thread goes on. If the next activity needed a process, the thread was blocked for the whole fork, because this release asks zygote inside this call.
    differs@10: Android {since} moves activityPaused from ActivityManagerService to ActivityTaskManagerService.
    differs@pausesImmediately: From Android {since} no pause report is asked for if the next activity has resumeWhilePausing.
    differs@12: From Android {since} activityPaused goes to ActivityClientController.
  report.topLost:
    text: The app confirms that {activity} has given up the top role, so system_server may grant it to the next activity.
  report.stopped:
    text: The app reports that {activity} has stopped, and hands over its saved state. system_server keeps that, so that the activity can be made again if the process dies.
    differs@10: From Android {since} the app waits for activityStopped to return; before, the call is oneway.
    differs@12: From Android {since} activityStopped goes to ActivityClientController, as a oneway call.
    text=null: The app reports that {activity} has stopped. It hands over no saved state, so system_server cannot bring the activity back as it was if the process dies.
  report.destroyed:
    text: The app reports that {activity} is destroyed, so system_server can drop its record.
  receive.hide:
    text: The main thread hides the window of {activity}, and stops the activity again.
  receive.finalPause:
    text: The main thread takes the request to pause {activity}, marked as finishing. So isFinishing() is true in onPause, whoever ended the activity, and no state will be saved.
