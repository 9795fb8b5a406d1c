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
  clockJumped: The device's clock jumped, so the times across the jump are unknown.
  bootHeading: Boot, counted from the start of the kernel
  launch: "{number}. {component}: {kind}, {outcome}"
  line: line {line}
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
    incomplete: no end in the log
  displayedIn: "{outcome} in {ms} ms"
  total: "{outcome} (total {ms} ms)"
  fullyDrawn: "{outcome}, fully drawn in {ms} ms"
  span:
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
        only if system_server waits for them, as Android 14 can.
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
    assumedEnd: The log does not show this launch to its end; the lanes show how one would go on.
    unplaced: "Logged, but with no step on these lanes: {tags}"
    untimed: logged
    detached: The lanes no longer show this flow. Choose it again to see its times.
