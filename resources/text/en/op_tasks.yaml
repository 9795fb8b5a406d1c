# Which task an activity joins, and Back and Recents.
op:
  back.requestFinish:
    caption: requestFinish
    caption@10: ask the activity to finish
  back.finishLater:
    caption: "{label}: finish"
  recents.kill:
    caption: "{label}: kill processes"
  back.effect:
    ask: What does Back do?
  recents.inOtherTask:
    ask: Process used by another task?
  flags.document:
    ask: Open as a document?
  flags.newTask:
    ask: NEW_TASK?
    ask=launchMode: What adds NEW_TASK?
  flags.resultAcrossTasks:
    ask: A result from another task?
  task.match:
    ask: Reuse which task?
    ask=otherRoot: Why not the task found?
  place.verdict:
    ask: New instance?
    ask=callersTask: New instance where?
    ask=otherRoot: Why add to the task?
  place.clearTop:
    ask: Clear the top?
  place.singleTop:
    ask: Top instance takes the intent?
  place.redundant:
    ask: End the other instance?
  reset.verdict:
    ask: "Reset of {activity}:"
