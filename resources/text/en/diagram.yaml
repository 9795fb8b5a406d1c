diagram:
  open: "{process}: click to open it into its threads"
  close: "{process}: click to join its threads in one lane"
  foldPhase: Click to fold or unfold this phase
  note: "Note: {note}"
  release: Android {android}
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
