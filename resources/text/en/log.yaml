cli:
  log:
    summary: List the boot and the launches in a logcat capture, with their times
    file: A logcat capture, or - for standard input
    android: "The modelled release to use (default: inferred from the log)"
    progress: "{size} MiB read"
    noOptions: a log has no steps or package to choose, so it takes no --step or --package
log:
  release:
    exact: The log is from Android {earliest}.
    between: The log is from Android {earliest} to {latest}.
    from: The log is from Android {earliest} or later.
    until: The log is from Android {latest} or earlier.
    unknown: The log does not show its release.
    assumed: "{finding} The model of Android {modelled} is used."
    standIn: "{finding} That is not modelled, so Android {modelled} stands in."
    overridden: "{finding} The model of Android {modelled} is used, as you chose."
  nothing: The log has no boot and no launch.
  noEvents: "The event buffer is missing, and most milestones with it. To capture everything: {command}"
  omitted: Only {limit} launches are listed, and {count} more are left out. Split the file to see them.
  omittedBoots: "Only {limit} boots are listed. Left out: {count}. Split the file to see them."
  cutLines: "Lines that are cut off or wrapped: {count}, the first at line {line}. Names and times may be incomplete; save the capture straight to a file."
  member: Lines are those of {file} in the archive.
  failedBecause: "failed with {code}, {name}: {meaning}"
  failedWithCode: failed with the result code {code}
  failure:
    START_CLASS_NOT_FOUND: no such activity is installed and enabled
    START_INTENT_NOT_RESOLVED: no activity matches the intent
    START_FORWARD_AND_REQUEST_CONFLICT: the caller both asks for a result and forwards one
    START_PERMISSION_DENIED: the caller is not allowed to start it
    START_NOT_ACTIVITY: the PendingIntent is not for an activity
    START_CANCELED: the start was cancelled, as when its PendingIntent has been
    START_NOT_VOICE_COMPATIBLE: the activity does not support voice interaction
    START_NOT_CURRENT_USER_ACTIVITY: the activity is not the current user's
    START_SWITCHES_CANCELED: switching apps was not allowed at that moment
    START_RETURN_LOCK_TASK_MODE_VIOLATION: the device is locked to another task
    START_ABORTED: the system dropped it without telling the caller, as it does with a start from the background
    session: the voice or assistant session that asked for it is hidden or not active
  clockJumped: The device's clock jumped, so the times across the jump are unknown.
  bootHeading: Boot, counted from the start of the kernel
  launch: "{number}. {component}: {kind}, {outcome}"
  line: line {line}
  measuredAt: "Measured: {ms} ms (line {line})."
  measuredUntimed: Logged (line {line}).
  measuredOnly: Rows with a line number are from the device's log. The rest is modelled.
  kind:
    cold: cold
    warm: warm
    hot: hot
    unknown: unknown kind
  outcome:
    displayed: displayed
    resumed: resumed, no displayed time logged
    finished: finished before its first frame
    died: its process died
    failed: failed
    incomplete: no end in the log
  displayedIn: "{outcome} in {ms} ms"
  total: "{outcome} (total {ms} ms)"
  fullyDrawn: "{outcome}, fully drawn in {ms} ms"
  span:
    requestToProcess:
      name: request to fork
      meaning: From the START line until the app's process has been forked. The activity in front is paused meanwhile.
    processToFrame:
      name: fork to first frame
      meaning: The process comes up, creates its Application and the activity, and draws. Only the event buffer tells these apart.
    requestToFrame:
      name: request to first frame
      meaning: The activity in front pauses, and this one is created or resumed and draws. Only the event buffer tells these apart.
    fullyDrawn:
      name: until fully drawn
      meaning: From the first frame until the app calls reportFullyDrawn.
    pause:
      name: pause
      meaning: The activity in front runs onPause.
    processStart:
      name: process start
      meaning: The forked process sets up its runtime and attaches to system_server.
    bind:
      name: bind
      meaning: >-
        From the attach until system_server sends the launch. The app's providers and Application.onCreate count here
        only if system_server waits for them, as it can from Android 14.
    create:
      name: create
      meaning: >-
        From the launch being sent until onResume returns. In a cold start this includes whatever the app has left to do
        of bindApplication.
    resume:
      name: resume
      meaning: The existing activity runs onRestart, onStart and onResume.
    firstFrame:
      name: first frame
      meaning: The window is measured, laid out and drawn.
  pane:
    waited: The long bind shows that this device waited for finishAttachApplication, and so does the model on a release that can.
    modelledLine: modelled
    title: Device log
    reading: Reading the log… %1%
    close: Close the log
    boot: Boot
    bootEnd: last milestone at {ms} ms
    chart: Where the time went
    bootChart: Time since the milestone before
    notLogged: not in the log
    measured: measured on the device
    modelled: Times and tinted rows are measured. The rest is modelled.
    assumedCold: The log does not show the kind of start, so the lanes show a cold one.
    onlyCold: The model starts this activity only at boot, so the lanes show a cold start, which this was not.
    reordered: Some times are out of order, because threads run side by side and the model shows only one of their possible orders.
    setUp: set-up, not in the log
    empty: "{file}: {remarks}\nThe diagram still shows “{title}”, which has nothing to do with this log."
    assumedEnd: The log does not show this launch to its end; the lanes show how one would go on.
    unplaced: "Logged, but with no step on these lanes: {tags}"
    untimed: logged
    detached: The lanes no longer show this flow. Choose it again to see its times.
# The actions of a logged launch's flow, none of which is taken from the log.
op:
  action.start:
    caption=assumed: "Assumed cause: the launcher asks for it"
    text=assumed: The model has the activity in front ask for {subject}, whatever the real caller was, on a device where nothing answers to it.
  action.boot:
    caption=assumed: "Assumed cause: the device boots"
    text=assumed: The system itself starts a home activity, first of all at boot, so the model shows a boot. The real cause may have been another, such as a switch of users.
  action.tap:
    caption=assumed: "Assumed cause: a tap on an icon"
    text=assumed: The model starts {subject} from an icon, whatever the real caller was. On the device it may have no icon at all.
    caption=setUp: "Set-up, not in the log: open {subject}"
    text=setUp: The log does not show this. The model opens {subject} only to reach a state in which the logged kind of start can happen.
  action.home:
    caption=assumed: "Assumed cause: the user presses Home"
    text=assumed: The model returns to the home activity with the Home key, whatever the real cause was.
    caption=setUp: "Set-up, not in the log: press Home"
    text=setUp: The log does not show this. A hot start needs an instance in the background, so the model leaves one there.
  action.finish:
    caption=assumed: "Assumed cause: the home activity in front finishes"
    text=assumed: The log shows home being created in a process that was running. To get there the model finishes the home activity in front, and the system starts home anew. The real cause may have been another.
    caption=setUp: "Set-up, not in the log: finish the activity"
    text=setUp: The log does not show this. A warm start needs a process without the activity, so the model finishes it.
  action.kill:
    caption=setUp: "Set-up, not in the log: end the process {subject}"
    text=setUp: The log does not show this. A cold start needs {subject} not to be running, and on the simulated device it is.
