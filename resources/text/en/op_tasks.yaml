# Which task an activity joins, and Back and Recents.
op:
  place.begin:
    text: The start is allowed, and now {activity} needs a place. The flags, the launch mode and the existing tasks decide which task it joins, and whether an instance is reused.
  flags.initial:
    text: The caller's flags are merged with what the activity's manifest asks for.
  flags.document:
    ask: Manifest allows a document task?
    text=added: The manifest's documentLaunchMode adds NEW_DOCUMENT, so each document gets a task, and a card in Recents, of its own.
    text=dropped: The manifest overrules the intent. Its launch mode or documentLaunchMode="never" takes away the flags that would open another task.
    differs@neverDropsNewDocument: From Android {since} documentLaunchMode="never" removes NEW_DOCUMENT as well as MULTIPLE_TASK.
  flags.resultAcrossTasks:
    ask: A result from another task?
    text=no: The caller wants a result, but NEW_TASK sends the activity to a task that the user may leave at any time. So the caller gets RESULT_CANCELED at once, and the start goes on.
  flags.newTask:
    ask: NEW_TASK?
    ask=launchMode: What adds NEW_TASK?
    text=asked: The intent has NEW_TASK. Despite its name, that means “the task where {activity} belongs”; one is created only if none fits.
    text=no: Nothing asks for another task, so {activity} will join its caller's, even if it belongs to another app.
    text=document: A document lives in a task of its own, so NEW_DOCUMENT brings NEW_TASK with it.
    text=noCaller: No activity made this request, so there is no task to join, and NEW_TASK is added.
    text=callerAlone: The caller is singleInstance and shares its task with nobody, so NEW_TASK is added.
    text=launchMode: The launch mode of {activity} ties it to a task of its own choosing, so NEW_TASK is added whatever the caller asked.
    text=callerFinishing: The caller is already finishing, so its task may be about to go. NEW_TASK is added, and {activity} looks for a task by its affinity.
    differs@inheritsFromEmptyTaskOnly: From Android {since} a task made for a finishing caller's start takes after the caller only if the caller's task has no other activity left; before, it always did.
    differs@!finishingSourceNeedsNewTask: From Android {since} an activity that a finishing one starts joins the caller's task like any other; before, NEW_TASK was added.
  task.search:
    text: Before a task is made, the existing ones are searched, so that the user returns to an app as it was left.
  task.match:
    ask: Reuse which task?
    ask=otherRoot: Why not the task found?
    text=noTask: No task was started by {activity} or can take it by affinity, so there is none to return to.
    text=root: Task {task} was started with {activity}, so it is reused. Such a match goes before any match by affinity.
    text=affinity: Task {task} has the affinity of {activity}, {affinity}, so the activity belongs there. Unless the manifest says otherwise, all activities of an app share one affinity.
    text=instance: "{activity} is singleInstance, and its one instance is in task {task}, so that task is reused."
    text=otherRoot: A task fits, but {activity} is singleInstancePerTask and may only be a task's root. So it gets a new one.
    text=notSearched: The existing tasks are not searched. MULTIPLE_TASK asks for a fresh task, even if one would fit.
    text=callersTask: No task is searched for, because {activity} stays with its caller.
    differs@!tasksMatchOwnTypeOnly: From Android {since} an ordinary activity can reuse the home task; before, only home could.
    differs@affinityPerUid: From Android {since} a task affinity includes the app's uid, so those of apps with different uids never match.
    differs@identityFollowsRoot: From Android {since} a task passes its identity on only while each new holder has relinquishTaskIdentity too.
    differs@singleInstanceAffinityApart: From Android {since} a singleInstance activity's affinity differs from that of its app's other activities.
    differs@!singleInstanceAffinityApart: From Android {since} a singleInstance activity has its app's ordinary affinity again.
  task.takesIdentity:
    ask: Task takes the identity of {activity}?
    text=no: The root of task {task} relinquishes its identity, but {activity} belongs to another app. The task keeps its base intent, so that no app can take over another's task.
    differs@identityStaysInApp: From Android {since} relinquishTaskIdentity works only within one app, unless the task is a system app's.
  place.taskOnHome:
    ask: This start decides TASK_ON_HOME?
    text=yes: This start and task {task} disagree about TASK_ON_HOME. The start counts, and decides whether the task lies directly on home.
    text=no: This start and task {task} disagree about TASK_ON_HOME. The task keeps what it was made with.
    differs@!reuseUpdatesTaskOnHome: From Android {since} a reused task keeps the TASK_ON_HOME of the intent that made it; before, the start that brought it to the front decided anew.
    differs@reuseUpdatesTaskOnHome: From Android {since} a start that reuses a task sets or clears the task's TASK_ON_HOME; before, it was left as it was.
  task.toFront:
    text: Task {task} moves to the front of the order. So far only system_server's records have changed; the screen follows later.
  task.bringToFront:
    text: Task {task} comes to the front as a whole, with its activities in the order in which they were left.
  place.recycle:
    text: There is a task to use. As a rule it is brought to the front, and then the flags decide what happens in it.
    differs@recyclesTask: From Android {since} launch flags are applied in one place, recycleTask, not separately for a found task and for the caller's.
  place.bringForward:
    text: The chosen task comes to the front as a rule, whether or not a new instance follows.
    differs@visibleTaskIsNotMoved: From Android {since} a task whose top activity is visible already does not count as moved, so the caller is told START_DELIVERED_TO_TOP.
    differs@!visibleTaskIsNotMoved: From Android {since} a visible task counts as moved again, unless it shares the screen with another.
  place.applyFlags:
    text: The flags and the launch mode now decide whether the task is cleared, an instance is reused, or a new one goes on top.
  place.verdict:
    ask: New instance?
    ask=callersTask: New instance where?
    ask=otherRoot: Why add to the task?
    text=clearTask: NEW_TASK with CLEAR_TASK finishes everything in task {task}. A new {activity} becomes its root, so Back cannot lead to the old screens.
    text=nothingToReorder: REORDER_TO_FRONT finds no {activity} in task {task}, so a new one goes on top.
    text=reordered: REORDER_TO_FRONT lifts the existing {activity} to the top of task {task}. Nothing is finished, and the intent arrives in onNewIntent.
    text=singleTop: "{activity} is already on top of task {task}, and the start is single-top. So that instance gets the intent in onNewIntent."
    text=callersTask: A new {activity} goes on top of its caller in task {task}, so Back returns to the caller.
    text=callersTask@recyclesTask: A new {activity} is to go on top of its caller in task {task}, so that Back returns to the caller. A single-top instance that is already there may still take the intent instead.
    text=sameIntent: Task {task} was started with an intent that counts as the same, so it only comes to the front. That is why an icon returns the user to where they left off.
    text=otherIntent: Task {task} was started with {activity} too, but by a different intent. That counts as a new request, so another instance goes on top.
    text=otherRoot: Task {task} fits by affinity, but another activity started it. So a new {activity} goes on top, unless one is there already and the start is single-top.
    text=onlyBroughtForward: Another activity started task {task}, but RESET_TASK_IF_NEEDED says that the user only wants the app back. So the task comes forward, and {activity} is not started.
    text=newInstance: Task {task} holds no {activity} that could take the intent, so a new one goes on top.
    text=existingInstance: The {activity} in task {task} is reused. It gets the intent in onNewIntent, and onCreate does not run.
    differs@sameIntentIgnoresPackage: From Android {since} two intents that name the same activity count as the same even if only one also names its package; before, that put a second instance on the task.
    differs@recyclesTask: From Android {since} this is decided in one step, once the task is in front, and for the caller's task too.
  place.clearTop:
    ask: Clear the top?
    text=noInstance: The task holds no {activity}, so nothing is cleared.
    text=nothingAbove: "{activity} is already the top of its task, so nothing has to go."
    text=cleared: To get back to the existing {activity}, all that lies above it is finished ({count} in all). CLEAR_TOP asks for this, and singleTask implies it.
    text=replaced: All above {activity} is finished, and so is {activity} itself, because a standard activity expects each intent in a new instance. Adding SINGLE_TOP would keep it.
    differs@recyclesTask: From Android {since} a task that was found comes to the front before its top is cleared; before, the clearing came first.
    differs@clearHoldsResume: From Android {since} nothing is resumed while a task is being cleared.
  place.singleTop:
    ask: Top instance takes the intent?
    text=yes: "{activity} is already in front, and its launch mode or the flags forbid a second one on top. It gets the intent in onNewIntent."
    text=no: "{activity} is already in front, but this start is not single-top, so a second instance is made."
    text=no@!singleTopAllowsResult: "{activity} is already in front, but takes the intent only if the start is single-top and wants no result. So a second instance is made."
    differs@previousIsTopSkipsCaller: From Android {since} PREVIOUS_IS_TOP passes over the caller, so the activity beneath it counts as the top one; before, it changed nothing.
    differs@singleTopAllowsResult: From Android {since} a single-top instance on top also takes a start for a result, and the result is cancelled.
  place.redundant:
    ask: End the other instance?
    text=yes: "{activity} is singleInstance, yet it joins its caller's task to return a result. The instance in the other task is destroyed, so that only one remains."
    differs@dropsRedundantSingleInstance: From Android {since}, when a singleInstance activity joins its caller's task, its instance in another task is destroyed.
  place.reorder:
    text: "{label} moves to the top of its task. The others keep their order."
  place.deliver:
    text: The existing {label} takes the intent, so the record made for this start is thrown away.
    differs@!reuseAlwaysMovesToFront: From Android {since} a start that reuses a task delivers its intent once; before, it could arrive twice.
  place.resumeTarget:
    text: No new instance is needed, so whatever is now on top is resumed.
  place.inNewTask:
    text: The activity becomes the root of a task.
  place.createTask:
    text: A task is a stack of activities that the user sees as one card in Recents. It remembers the intent and the affinity of {activity}, by which later starts will find it.
  place.add:
    text: The new record goes on top of the task. Its Activity object does not exist yet.
  place.show:
    text: The record has its place, so the window manager prepares the transition, and perhaps a starting window.
    text@16+: The record has its place, so the window manager can consider a starting window. The transition was begun earlier in this start.
  reset.begin:
    text: "RESET_TASK_IF_NEEDED, which launchers set, lets task {task} be tidied before it shows. Usually nothing changes: it takes an attribute such as clearTaskOnLaunch or allowTaskReparenting."
  reset.verdict:
    ask: "Reset of {activity}:"
    text=clearTaskOnLaunch: The task is launched with clearTaskOnLaunch, so it always opens at its root, and {activity} is finished.
    text=finishOnTaskLaunch: "{activity} is finished, because finishOnTaskLaunch keeps it, or the activity that it answers to, from surviving a new launch of the task."
    text=movesOut: "{activity} allows reparenting and has another affinity, so it leaves task {task} for one of its own affinity."
    text=movesIn: "{activity} was started in another task, but allows reparenting and has the affinity of task {task}. So it moves here."
    differs@!sharedAppStack: From Android {since} each app task has its own stack, so a task reset, which looks only there, sees no other task; before, they shared one.
    differs@resetSeesAllTasks: From Android {since} a task reset looks at all tasks, not only at those of its own stack.
    differs@resetTakesAllAbove: From Android {since} an activity that a reset fetches from another task brings along every activity above it.
    differs@!resetTakesAllAbove: From Android {since} an activity that a reset fetches from another task again brings along only those that owe it a result.
    text=movesIn@resetTakesAllAbove: "{activity} moves to task {task}. An activity that allows reparenting and has the affinity of that task is fetched, and on this release all that lie above it come along."
  back.pressed:
    text: The activity does not override Back, so the framework's default runs.
    text@16+: The app targets this release and has registered no callback of its own, so the one that Activity.onCreate registered runs. An override of onBackPressed would not be called.
  back.effect:
    ask: What does Back do?
    text=staysHome: "{activity} is home. There is nothing behind it, so it ignores Back."
    text=finishes: "{activity} is not the root of its task, so it finishes and uncovers the activity beneath."
    text=finishesRoot: "{activity} is the root, but its task was not opened as an app from home. So it finishes, and does not move back."
    text=finishesRoot@!backMovesTask: "{activity} is the root, and finishes like any other. The process stays, which makes the next start a warm one."
    text=finishesRoot@reuseUpdatesLaunchSource: "{activity} is the root, but does not count as opened as an app from home, so it finishes. On this release a root loses that standing if a start from elsewhere, even its own, uses the task while it is on top."
    text=movesBack: "{activity} is the app's entry and the root of its task, so the task only moves to the back. The activity is stopped and not destroyed, which makes the next start a hot one."
    differs@10: From Android {since} it is system_server that decides whether Back finishes a root activity; before, the activity simply finished.
    differs@backMovesTask: From Android {since} Back on a root that is the app's entry moves the task to the back; before, it finished the activity.
    differs@!backMovesAnyIcon: From Android {since} Back moves a task to the back only if home opened it as an app; before, it was enough that the root had an icon.
    differs@reuseUpdatesLaunchSource: From Android {since} each start that uses a task decides anew whether that task's top activity counts as started from home.
  back.request:
    text: "{activity} is the root of its task, so it lets system_server decide what Back does."
    text@backAlwaysAsks: "{activity} lets system_server decide what Back does, because only that knows how the task was started."
    differs@backAsksOnRoot: From Android {since} a root activity asks system_server what Back does; before, it handled Back alone.
    differs@12: From Android {since} a root activity asks about Back by a oneway call to ActivityClientController.
    differs@backAlwaysAsks: From Android {since} every activity asks system_server what Back does, whether or not it is the root of its task.
  back.moveTask:
    text: The task goes behind all others, and what lay beneath it is resumed.
  back.requestFinish:
    caption: requestFinish
    caption@10: ask the activity to finish
    text: system_server has no other plan for Back, so it tells the activity to finish. The app does that itself, so that its exit transition can run.
  back.finishLater:
    caption: "{label}: finish"
    text: The answer came on a Binder thread, so the finish is handed to the main thread, where activities live.
  back.finish:
    text: The activity finishes, after any exit transition that it has.
  recents.open:
    text: Recents asks for task {task} by its id. If the task still has activities, no intent is delivered, and it comes back exactly as it was.
  recents.remove:
    text: Recents asks to remove task {task}. Its activities are finished, and then the app's processes are killed if nothing else needs them.
  recents.inOtherTask:
    ask: Process used by another task?
    text=yes: "{name} also has an activity in another task that the user can reach, so the app's processes stay."
    text=no: "{name} has no activity in another task that the user can reach, so it may be killed."
  recents.kill:
    caption: "{label}: kill processes"
    text: Processes belong to the activity manager, which has its own lock. The kill is posted to it, so that the two locks cannot deadlock.
  recents.hasActivity:
    ask: Task still has an activity?
    text=yes: Task {task} still has its activities, so it only has to come to the front.
    text=no: The activities of task {task} have all finished, and only its card in Recents is left. So the intent that first opened it is sent again.
  recents.removal:
    ask: Why remove task {task}?
    text=remove-task: The user has swiped task {task} away, so all its activities are finished.
    text=remove-hidden-task: A newer task has taken the place of task {task} in Recents. The user has no way back to it, so it is removed now that home is idle.
    text=remove-hidden-task@!trimsRecentsAtIdle: A newer task has taken the place of task {task} in Recents. The user has no way back to it, so it is removed as home is resumed.
    text=remove-hidden-task@keepsHiddenTasks: A newer task has taken the place of task {task} in Recents. Only the ten latest of such displaced tasks are kept, and older ones are removed when home is idle.
    text=recent-task-trimmed: "Recents has dropped task {task}: it is excluded and lies behind home, or it is the oldest of too many. The user has no way back to it, so its activities are finished."
    differs@trimsRecents: From Android {since} a task that is excluded from Recents is removed once it lies behind home and a newer task has been opened.
    differs@removesHiddenTasks: From Android {since} a task that another has displaced from Recents is removed when the user returns home.
    differs@affinityPerInstance: From Android {since} each singleInstance activity has its own affinity; before, those of an app shared one, and displaced each other from Recents.
    differs@!affinityPerInstance: From Android {since} a singleInstance activity has its app's affinity again, so its task and the app's other one displace each other from Recents.
    differs@trimsRecentsAtIdle: From Android {since} such tasks are removed once an activity is idle; before, as soon as another task was added.
    differs@keepsHiddenTasks: From Android {since} the ten tasks last displaced from Recents are kept; before, every hidden one was removed when the user returned home.
    differs@recentsHonoursMultipleTask: From Android {since} a task that was started with MULTIPLE_TASK displaces no other from Recents; before, that held only for documents.
  recents.restart:
    text: The task's base intent is started again, with the flag LAUNCHED_FROM_HISTORY, so that the app can tell that it is not a fresh request.
  recents.trim:
    text: Recents drops the tasks that it no longer offers, so that they hold no memory.
  recents.removeHidden:
    text: Tasks that the user can no longer reach are removed, so that they hold no memory.
  recents.clearTask:
    text: The task is emptied, by ending each of its activities.
    differs@!clearsTaskTopFirst: From Android {since} a task is emptied from the bottom up; before, from the top down.
    differs@clearsTaskTopFirst: From Android {since} a task is emptied from the top down.
    differs@clearDestroysDirectly: From Android {since} an emptied task's hidden activities are destroyed directly, skipping the usual steps of a finish.
  place.clearTask:
    differs@clearDestroysDirectly: From Android {since} an emptied task's hidden activities are destroyed directly, skipping the usual steps of a finish.
    differs@!clearsTaskTopFirst: From Android {since} a task is emptied from the bottom up; before, from the top down.
    differs@clearsTaskTopFirst: From Android {since} a task is emptied from the top down.
  place.inGivenTask:
    text: Recents has named the task, so none is searched for. The emptied task comes back, with the new record as its root.
