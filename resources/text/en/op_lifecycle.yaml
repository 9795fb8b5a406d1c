# The lifecycle as system_server drives it.
op:
  state.set:
    text=RESUMED: system_server marks {activity} RESUMED without waiting for the app. The state says what has been decided; the callbacks follow.
    text=STARTED: "{activity} is STARTED, which means visible but not in front."
    text=PAUSING: "{activity} is PAUSING from the request until the app reports back or the timeout strikes."
    text=PAUSED: "{activity} counts as PAUSED. It may still be visible, but it no longer holds up another activity."
    text=STOPPING: "{activity} is STOPPING, on its way off the screen."
    text=STOPPED: "{activity} is STOPPED, and no longer protects its process from being killed for memory. It can be rebuilt from its saved state."
    text=FINISHING: "{activity} is FINISHING, and only waits to be destroyed."
    text=DESTROYING: "{activity} is DESTROYING. Its record stays until the app confirms, or for 10 s at most."
    text=DESTROYED: "{activity} is DESTROYED; for system_server, no Activity object stands behind this record any more."
    differs@9: From Android {since} an activity's state changes through setState; before, it is assigned directly.
    differs@hasStartedState: From Android {since} system_server has the state STARTED for an activity that is visible but not in front.
  state.resumed:
    text: The system notes {activity} as the one that the user is working with, which decides where the focus goes.
    differs@topResumedTakesFocus: From Android {since} the activity that the user works with is noted while the top resumed role is handed over.
  top.update:
    text: Several activities can be resumed at once in multi-window, but only one is the top resumed one. That role now changes hands.
  top.reconsider:
    text: The order of the tasks has changed, and with it the top resumed activity.
  top.timeout:
    text: The former top activity has not answered within 500 ms, so the role is handed on without it.
    post: A 500 ms timeout is armed, so that an app that does not answer cannot keep the top role from the next one.
  resume.focused:
    text: system_server looks which activity should be in front, and takes the next step towards that. It comes back here after each change, since it never waits for an app.
  resume.askReady:
    text: Nothing may be resumed while other work, such as a launch, is half done and has put resuming off. The simulation shows this check only when it passes.
    differs@9: From Android {since} resuming can be put off for a while, and readyToResume is asked first.
  resume.guard:
    text: A resume can start an activity, which asks for a resume in turn. The flag inResumeTopActivity, one for all stacks, is the guard against that recursion.
    text@10+: A resume can start an activity, which asks for a resume in turn. The flag mInResumeTopActivity is the guard against that recursion. Each stack or task has its own; the simulation has one for all.
  resume.nested:
    ask: Already inside a resume?
    text=yes: inResumeTopActivity is set, because a resume further down this thread's stack has not returned yet. So this one does nothing, and the top activity is looked at again later.
    text=yes@10+: mInResumeTopActivity is set, because a resume further down this thread's stack has not returned yet. So this one does nothing, and the top activity is looked at again later.
  resume.stack:
    text: "The resume works on the stack in front. Displays, stacks and tasks nest: a display holds stacks, a stack holds tasks, and a task holds activities."
    text@11+: "The resume works on the root task in front. Displays and tasks nest: a display holds root tasks, which take the place of the stacks of older releases. An app's task is its own root, while home's tasks share one."
  resume.findTop:
    text: topRunningActivity gives the topmost activity that is not finishing and may be shown, here {activity}. “Running” says nothing of its state; it may not even have a process yet.
    text@-10: topRunningActivityLocked gives the topmost activity that is not finishing and may be shown, here {activity}. “Running” says nothing of its state; it may not even have a process yet.
  resume.schedule:
    text: Home was started inside a resume, where its own resume was refused. So a message is posted, to try again once the outer one has returned.
  resume.retry:
    text: A resume was wanted at a moment when it could not run, so system_server looks at the top activity again.
  resume.next:
    ask: Resume {activity}?
    ask=noActivity: Resume what?
    text=noActivity: No activity is left to show. The screen must never be empty, so home is started.
    text=alreadyResumed: "{activity} is on top and resumed, so there is nothing to do."
    text=stillPausing: A pause is under way, so {activity} has to wait. The end of that pause will come back here.
    text=pauseFirst: Another activity is still resumed. It is paused first, so that it can let go of things such as the camera before {activity} wants them.
    text=resumeInstance: "{activity} still exists in its process, so it only has to be resumed."
    text=launch: Nothing is in the way, but {activity} is only a record so far. It has to be launched in a process.
    text=asleep: The screen is off, and {activity} has already been paused. Nobody could use it, so it is left as it is until the device wakes.
    myth=noActivity@-9: “moveHomeStackTaskToTop puts the launcher into the home stack.” In fact, it only raises a home task that exists. At boot the launcher has none, and gets one by an ordinary start.
    myth=noActivity@10+: “updateHomeProcess starts the launcher.” In fact, it notes which process is home, and has any empty display looked at later. This start comes by way of resumeHomeActivity.
  resume.elsewhere:
    text: There is nothing left to run here, so something else has to take the screen. No other task on this display has an activity either, which leaves home.
  resume.tryOtherStack:
    text: The next stack that has a running activity would take the front. Here there is none.
    differs@9: On Android {since} an empty stack always looks for another one first; before, a full-screen stack goes straight to home.
    differs@10: From Android {since} an empty home stack does not look for another stack, but goes straight to home.
  resume.home:
    text: With nothing else to resume, the system falls back on home. After FallbackHome has finished, this is what starts the real launcher.
    differs@10: From Android {since}, with nothing left to show, the system reaches home through resumeHomeActivity, not resumeHomeStackTask.
  resume.raiseHome:
    text: Home's task, if there is one, is put on top of the home stack. That only orders what exists, and starts nothing.
    differs@10: From Android {since} falling back on home no longer calls moveHomeStackTaskToTop.
  resume.findHome:
    text: A home activity that exists and is not finishing would only have to be resumed. There is none, so home is started. On the main display its intent takes the action from mTopAction, which is MAIN outside factory test.
  resume.whilePausing:
    ask: Resume during the pause?
    text=yes: "{activity} declares resumeWhilePausing, so it does not wait for the other's pause. Launchers do that to make Home feel instant."
  resume.forkEarly:
    ask: Fork during the pause?
    text=yes: "{name} will be needed anyway, so it is asked for now. The fork and the pause overlap, which shortens a cold start."
    differs@forksDuringPause: From Android {since} the next activity's process is asked for as soon as the pause is sent, not once the pause has ended.
  resume.complete:
    text: For system_server the resume is done. It now waits for the app to go idle before it tidies up behind it.
    text@stopsWithoutIdle: For system_server the resume is done. It tidies up behind it once the app has gone idle or the transition has ended.
  pause.backStacks:
    text: The resumed activity belongs to a task that is no longer in front, so it is paused.
  pause.allComplete:
    text: system_server checks that no activity anywhere is still pausing, because the old activity's onPause is to come before the new one's launch or resume. The check never waits.
  pause.start:
    text: system_server asks {activity} to pause, and does not block. The app's report or a timeout carries things on, unless the next activity declares resumeWhilePausing and goes ahead at once.
  pause.timeout:
    text: "{activity} has not reported its pause within 500 ms. system_server goes on as if it had; the app is not killed, and no ANR is raised."
    post: A 500 ms timeout is armed, so that a slow onPause in {activity} cannot hold up the next activity for long.
  pause.awaited:
    ask: Is this pause awaited?
    text=yes: This is the pause that system_server was waiting for, so it can go on.
    text=no: system_server no longer waits for {activity}, as after a timeout. The late report is only logged.
  pause.complete:
    text: The pause of {activity} counts as done, so the next activity, if one is waiting, may be resumed or launched.
  launch.specific:
    text: An activity needs a process to run in. This is where a cold start and a warm start part.
  launch.hasProcess:
    ask: Process attached?
    text=yes: "{name} is running and has attached, so {activity} can be launched in it without a fork."
    text=no: There is no process {name}, so one is asked for. The record of {activity} waits until it attaches.
    text=no@waitsForFinishAttach: There is no process {name}, so one is asked for. The record of {activity} waits until that has attached and, by default, run Application.onCreate.
    text=starting: "{name} has been asked for, but has not attached yet. It is asked for again, which does no harm, and {activity} waits for the attach."
    text=starting@remembersStartingActivities: "{name} has been asked for, but is not ready yet, so {activity} waits for it."
    myth@10: “mService in startSpecificActivityLocked is ActivityManagerService.” In fact, it was before Android 10; here it is ActivityTaskManagerService.
    differs@forksDuringPause: From Android {since} the process is asked for during the pause, so it is already on its way when the pause ends.
  launch.onAttach:
    text: The new process is ready for work, so system_server looks for a visible activity that was waiting for it.
    text@10+: The new process is ready for work, so system_server looks for a visible activity that was waiting for it. The activity manager asks the task manager through ActivityTaskManagerInternal, a plain call, since the two share a process.
  launch.real:
    text: The record of {activity} is tied to its process, and the app is told to create the Activity object, provided that no pause is under way.
  launch.pausesDone:
    ask: All pauses done?
    text=yes: No activity is pausing, so {activity} can be launched.
    text=no: The process is ready, but another activity has yet to finish pausing. The launch of {activity} is dropped for now; the end of the pause will try again.
    myth: “realStartActivityLocked waits for the pauses to finish.” In fact, it never blocks. It returns false, and is called again when the pause ends.
    differs@forksDuringPause: From Android {since} the fork overlaps the pause, so a new process can attach while a slow pause still holds up the launch.
  launch.markResumed:
    caption: mark {activity} RESUMED
    text: The launch is on its way, and system_server marks {activity} RESUMED at once. It trusts the app to get there, and arms a timeout in case it does not.
    myth: “RESUMED in system_server means that onResume has run.” In fact, the record is RESUMED now, and the app has not even run onCreate.
    differs@11: From Android {since} an ActivityStack is itself a task, and TaskRecord has become Task.
    differs@12: From Android {since} there is no ActivityStack; Task does its work.
    differs@launchMarksResumedItself: From Android {since} realStartActivityLocked marks the record RESUMED itself; minimalResumeActivityLocked is gone.
  launch.failed:
    text: The launch of {activity} cannot be sent, because its process is dead and the death notice has not come yet.
  launch.failedBefore:
    ask: Failed before?
    text=no: This is the first failure, which may be bad luck. {activity} keeps its record, and may try again in a new process.
    text=yes: "{activity} has failed twice. It is finished, so that the system does not start processes for it without end."
  launch.giveUpProcess:
    caption: "{label}: the process has died"
    text: "{name} is treated as dead without waiting for the notice. This comes as a message, because the activity manager has a lock of its own."
  visibility.update:
    text: system_server works out from the top down which activities can be seen. Those behind an opaque one are hidden and will be stopped.
  visibility.restart:
    text: "{label} can be seen but has no instance, so it is launched without being resumed."
  visibility.uncover:
    text: "{activity} can be seen again, although it is not on top. So it has to draw, but is not resumed."
    differs@resumeDefersUncovering: From Android {since} an activity beneath a translucent one is told that it shows again after that one is asked to resume, not before.
  visibility.cover:
    text: "{activity} is fully covered, or the screen is off, so it is marked invisible."
  intent.now:
    ask: Deliver the intent now?
    text=yes: "{activity} is resumed or paused, so the intent is sent right away."
    text=no: "{activity} is neither resumed nor paused, or the screen is off, so its record keeps the intent until it is next resumed."
  result.send:
    text: "{activity} is owed a result. It gets it at once if it is resumed, and otherwise with its next resume."
  idle.reached:
    caption: main thread goes idle
    text: The main thread's queue has run empty for the first time since the resume. The app takes that as the end of its start-up work.
  idle.report:
    text: The app reports that {activity} is idle. system_server has put off stopping and destroying other activities, so that they would not compete with this start.
    text@stopsWithoutIdle: The app reports that {activity} is idle, so system_server stops and destroys what still waits for that. On this release the end of the transition does the same, if it comes first.
  idle.timeout:
    text: "{activity} has not gone idle within 10 s, so system_server goes on as if it had. This is why a busy new screen can delay the old one's onStop by ten seconds."
    text@stopsWithoutIdle: "{activity} has not gone idle within 10 s, so system_server goes on as if it had. On this release the old screen's onStop does not wait for this; the end of the transition is enough."
    post@stopsWithoutIdle: A 10 s timeout is armed, so that system_server tidies up even if {activity} never goes idle.
    post: A 10 s timeout is armed, so that covered activities are stopped even if {activity} never goes idle.
  idle.now:
    text: system_server looks at the activities that wait to be stopped or destroyed, without waiting for an app to report idle.
  idle.handle:
    text: "Work that was put off is done now, if it can be: covered activities are stopped, and finished ones destroyed."
    differs@idleLeavesVisibility: From Android {since} an idle activity no longer makes system_server check again which activities are visible.
  idle.alreadyIdle:
    ask: Top activity idle?
    text=yes: The activity in front has already gone idle, so no further report will come. system_server has to prompt itself.
    text=no: The activity in front is not idle yet, but on this release the end of the transition is enough to stop the covered ones.
    text=no@!stopsWithoutIdle: The activity in front is not idle yet, so the covered ones wait for its report, or for the timeout.
  stop.enlist:
    text: "{activity} joins the list of those to be stopped. The stop is put off, so that a new activity, if there is one, gets on the screen first."
  stop.withoutIdle:
    text: The transition has ended, so the covered activities are dealt with, although the new one is not idle yet.
    differs@stopsWithoutIdle: From Android {since} the end of the transition is enough to stop a covered activity; the new one need not have gone idle.
  stop.ready:
    ask: Stop the covered ones now?
    text=yes: The new activity has taken over the screen, or the screen is off, so the user will not notice the covered ones go.
    text=no: The user can still see the old activity, because the new one has not fully taken over the screen. It is left alone for now.
  stop.start:
    text: "{activity} can no longer be seen, so it is stopped."
    differs@stopsInOrder: From Android {since} covered activities are stopped in the order in which they were listed; before, the last one first.
  stop.noHistory:
    ask: Finish instead (noHistory)?
    text=yes: "{activity} is noHistory, so the user must never come back to it. It is finished where another would be stopped."
  stop.noted:
    text: The saved state is kept in the record, outside the app, so that it survives the death of the process.
  finish.call:
    text: The app asks system_server to finish {activity}. The call returns before any callback runs, so the code after finish() still executes.
  finish.start:
    text: "{activity} is marked as finishing ({reason}), and no longer counts when the top activity is looked for. If it is resumed, it is paused first."
  finish.yield:
    text: The task in front has no running activity left. So the next task that can take the focus, if there is one, comes to the front.
    text@8: The task in front has no running activity left, so the focus has to move. If the task was opened over home, home comes to the front; otherwise whatever lies beneath does.
    text@9-10: The stack in front has no running activity left. So the next stack that can take the focus, if there is one, comes to the front.
  finish.results:
    text: "{activity} is owed a result, which normally waits in its record until it is next resumed. It is what setResult chose before finish(), or else RESULT_CANCELED."
  finish.when:
    ask: Destroy when?
    text=afterNextIsDrawn: "{activity} still counts as visible, and the next activity has not drawn. It stays at least until then, or the user would see a gap."
    text=afterNextIsIdle: "{activity} still counts as visible, so the next activity is brought up first. It is destroyed once that has gone idle."
    text=afterNextIsIdle@stopsWithoutIdle: "{activity} still counts as visible, so the next activity is brought up first. It is destroyed once that has gone idle or the transition has ended."
    text=atOnce: The screen does not depend on {activity} any more, so it is destroyed right away.
    differs@finishWaitsForTransition: From Android {since} a finishing activity that is still in its closing transition stays until that ends, even if the next one has drawn.
    text=afterTransition: The next activity is on the screen already, but {activity} is still sliding out. It is destroyed once that transition has ended.
    differs@hiddenFinishAwaitsResume: From Android {since} even a hidden activity waits for idle before it is destroyed, if its finish sets a resume going.
    differs@!hiddenFinishAwaitsResume: From Android {since} a hidden activity that finishes is destroyed at once, whatever the resume does.
    text=afterResumeIsIdle: "{activity} is hidden, but its finish has set a resume going. On this release it then waits until the next activity is idle."
  destroy.start:
    text: The app is told to destroy {activity}. If its process is gone, only the record has to go.
  destroy.removeRecord:
    text: The record of {activity} leaves its task. A task that is left empty goes too, though its card usually stays in Recents.
  resume.activity:
    differs@13: From Android {since} TaskFragment pauses and resumes the activities of a task; before, the task or its stack did.
  finish.wait:
    differs@finishResumesFirst: From Android {since} even an activity that can be destroyed at once joins the list of finishing ones, and a resume is tried before it is destroyed.
  result.sendLater:
    caption: "{label}: send the result"
    text: The activity that waits for the result is already resumed, so no resume will come to carry it. It is sent on its own.
    differs@sendsResultToResumed: From Android {since} a finishing activity's result goes straight to a receiver that is already resumed; before, it waits for the receiver's next resume.
