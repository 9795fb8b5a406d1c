diagram:
  open: "{process}: click to open it into its threads"
  close: "{process}: click to join its threads in one lane"
  openClasses: "{process}: click to open it into its classes"
  closeClasses: "{process}: click to join its classes in one lifeline"
  foldPhase: Click to fold or unfold this phase
  note: "Note: {note}"
  release: Android {android}
  continued: "{phase}, continued"
  # Not "idle": such a process may be blocked, as in an ANR.
  idle: others
  idleTip: "{process} is alive, and has no step in this section"
  class:
    unnamed: (no class)
    none: What happens in this process outside any class that the model names, such as an app's click listener.
    own: One of the app's own classes. The framework creates it and calls its lifecycle methods.
  lanes:
    classes: Classes
    map: Map
  detail:
    overview: Overview
    threads: Threads
    calls: Calls
  legend:
    binder: Binder
    oneway: oneway Binder
    socket: socket
    fork: fork
    message: Handler message
    input: event
    reply: reply
    callback: callback
    branch: decision
    post: post to a queue
    log: event log
    throw: exception
    death: process dies
    call: call
    indirect: through folded classes
