# The lifecycle as system_server drives it.
op:
  idle.reached:
    caption: main thread goes idle
  launch.markResumed:
    caption: mark {activity} RESUMED
  resume.next:
    ask: Resume {activity}?
    ask=noActivity: Resume what?
  resume.whilePausing:
    ask: Resume during the pause?
  resume.forkEarly:
    ask: Fork during the pause?
  pause.awaited:
    ask: Is this pause awaited?
  launch.hasProcess:
    ask: Process attached?
  launch.pausesDone:
    ask: All pauses done?
  launch.failedBefore:
    ask: Failed before?
  intent.now:
    ask: Deliver the intent now?
  idle.alreadyIdle:
    ask: Top activity idle?
  stop.ready:
    ask: Stop the covered ones now?
  stop.noHistory:
    ask: Finish instead (noHistory)?
  finish.when:
    ask: Destroy when?
