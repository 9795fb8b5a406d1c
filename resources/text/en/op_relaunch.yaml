# Rotation, recreate(), “Don't keep activities” and the screen going off.
op:
  # The steps of a scenario
  action.rotate:
    caption: Rotate the device
    text: The user turns the device by a quarter. That changes the configuration, by which layouts and other resources are chosen. The simulation lets every activity turn, even the launcher.
  action.recreate:
    caption: Call recreate()
    text: An activity asks to be replaced by a new instance, as an app does to apply another theme. The configuration stays as it is.
  action.sleep:
    caption: Turn the screen off
    text: The screen goes off. Nothing can be seen any more, so the activity in front is paused and stopped, but it keeps its place.
  action.wake:
    caption: Turn the screen on
    text: The screen comes on, and the top activity is resumed. The simulated phone shows no lock screen, and stays dark until that activity has drawn.

  # From the sensor to a new configuration
  rotate.sensor:
    caption: the device has turned
    text: system_server listens to the orientation sensor, which proposes a new rotation. The simulation begins here, and takes auto-rotate to be on.
    differs@10: From Android {since} DisplayRotation listens to the orientation sensor; before, PhoneWindowManager does.
    differs@13: From Android {since} the orientation listener updates the rotation directly; before, it posts a job for that.
  rotate.update:
    text: The sensor only proposes. WMS has the display work out whether it really turns.
  rotate.decide:
    text: The display takes the rotation {label}. On a device that also depends on the user's setting and on the orientation that the app asks for.
    text@11+: The display takes the rotation {label}; on a device the user's setting and the app's wishes count too. The new configuration waits for SystemUI, which may want to move things as well. The call to SystemUI is not shown.
  rotate.send:
    caption: go on with the rotation
    text: The rotation is decided, and WMS now passes it on in a message of its own. The activities know nothing of it yet.
    text@11-13: SystemUI has answered that it is ready for the rotation, so the new configuration can take effect. The exchange with SystemUI is left out.
    text@14+: SystemUI starts the transition that animates the rotation, and the new configuration takes effect as part of it. The simulation takes shell transitions to be on, and leaves out SystemUI's side.
    differs@10: From Android {since} a rotation's new configuration is sent from a message on android.display; before, by a direct call.
    differs@11: From Android {since} a rotation waits for SystemUI's answer before the configuration changes.
    differs@14: From Android {since}, with shell transitions on, the configuration changes when SystemUI starts the rotation's transition.
  rotate.apply:
    text: The display's width and height have changed places, so its configuration has to be worked out again.
  config.update:
    text: The display's configuration is brought up to date, and then the activities that depend on it. A resume comes this way too, since the next activity may want another orientation.
  config.global:
    caption=landscape: "configuration: landscape"
    caption=portrait: "configuration: portrait"
    text: The device's configuration gets its new orientation and screen size. Every app process is told too, which the simulation leaves out. Activities are dealt with one by one, and only those that can be seen.
    myth: “A rotation recreates every activity in the task.” In fact, only the visible ones. A hidden one is recreated when it shows again, and not at all if the device has been turned back by then.
  config.apply:
    text: The top activity is checked against the configuration first. A pass over the other visible ones follows, since they may be out of date too.
  resume.configuration:
    text: The device has turned since the next activity was last told its configuration. That is put right now, just before the user sees it.
    differs@9: From Android {since} a resume updates visibility and configuration together, in ensureVisibilityAndConfig.
  config.ensure:
    text: system_server compares the configuration that {activity} was last given with the present one. A device does so in every visibility pass; the simulation shows it only around a change.
    differs@relaunchesWhenUncovered: From Android {since} a stopped activity with an old configuration is relaunched as soon as it shows again; before, only when it is resumed.
    differs@rotationVisitsActivities: From Android {since} a rotation checks each visible activity directly, not through a visibility pass, and a relaunch no longer waits for a pause to end.
  config.verdict:
    ask: Relaunch {activity}?
    text=unchanged: "{activity} already has the present configuration, or is finishing, so there is nothing to tell it."
    text=stopped: "{activity} is stopped or on its way there, and is left alone. If its configuration is out of date when it returns, it is dealt with then."
    text=handled: The manifest's configChanges for {activity} covers all that has changed. The instance stays, and is only told of the new configuration.
    text=afterPause: "{activity} needs a new instance, but it is in the middle of a pause. The relaunch is noted, and follows when the pause is complete."
    text=forced: Nothing has changed, but {activity} has called recreate(), which forces a relaunch whatever its configChanges says.
    text=relaunch: The configChanges of {activity} does not cover both orientation and screen size. So it gets a new instance, which loads the resources that fit. The simulation assumes that the change of size matters to the app's resources.
    myth=handled: “configChanges="orientation" is enough to survive a rotation.” In fact, the screen size changes too, so an app that targets API 13 or later should list screenSize as well.

  # An activity that handles the change itself
  config.tell:
    text: The activity keeps its instance, so system_server only has to send it the new configuration.
  send.config:
    text: system_server sends {activity} its new configuration. No lifecycle state is asked for, so it is neither paused nor stopped.
    differs@9: From Android {since} an activity's new configuration travels as an item of a ClientTransaction; before, it has a Binder method of its own.
  receive.config:
    text: The main thread takes the new configuration for {activity}. It comes as a message, since only this thread may touch the views.
    differs@9: From Android {since} an activity's new configuration arrives in EXECUTE_TRANSACTION; before, in a message of its own.
  item.config:
    text: The item hands the new configuration to ActivityThread, for the instance that exists.
    differs@9: From Android {since} ActivityConfigurationChangeItem brings an activity its new configuration.
  client.config:
    text: The activity's resources are switched to the new configuration first, so that what the callback loads already fits.
  callback.onConfigurationChanged:
    text: "{activity} learns of the new configuration, and keeps its fields and views. No other layout is loaded for it; whatever should change, it must change itself."

  # The relaunch
  relaunch.start:
    text: "{activity} gets a new instance, while its record, its token and its place in the task stay. It is to come back resumed if it is in front, and paused otherwise."
    differs@resumesAfterRelaunch: From Android {since} the usual resume request still follows a relaunch on the way to the front, though the app has nothing left to do for it; before, the relaunch takes its place.
  transaction.gatherRelaunch:
    caption: hold {label}
    text: Layout is deferred, so the relaunch of {activity} is not sent yet, unlike a first launch. It joins the transaction that waits for {name}, which now holds {items}.
    differs@15: From Android {since} a relaunch waits with the other items for its process while layout is deferred.
  send.relaunch:
    text: system_server tells the app to replace {activity} with a new instance. One transaction ({items}) covers it all; the app works out the callbacks by itself.
    text@!transactions: system_server tells the app to replace {activity} with a new instance. This one oneway call leads to all the callbacks of the old instance and the new.
    differs@9: From Android {since} a relaunch travels as ActivityRelaunchItem with the state to end in; before, through scheduleRelaunchActivity.
  receive.relaunch:
    text: The main thread takes the request to relaunch {activity}. The old instance goes and the new one comes within this one message, so nothing else runs on the thread in between.
    differs@9: From Android {since} a relaunch that system_server orders arrives in EXECUTE_TRANSACTION; before, in RELAUNCH_ACTIVITY.
  item.relaunch:
    text: The item takes the old instance down and brings a new one as far as onCreate. The executor then leads that on to the final state.
    differs@9: From Android {since} ActivityRelaunchItem takes the new instance only as far as onCreate, and the executor does the rest.
  client.relaunch:
    text: The old {activity} is paused and stopped as far as needed, and destroyed. A new one is created with the same intent and the saved state, which is handed over within the process. Ordinary fields are lost.
  after.relaunch:
    text: The new instance has been created, so the item reports the relaunch now, even before onStart.
    differs@9: From Android {since} a relaunch is reported right after onCreate; before, only after all of the new instance's callbacks.
  report.relaunched:
    text: The app reports that {activity} has a new instance, so system_server stops counting it as being relaunched. The old one's end is not reported, since the record lives on.
    differs@12: From Android {since} activityRelaunched goes to ActivityClientController and is oneway, so the app does not wait for it.

  # recreate()
  call.recreate:
    text: "{activity} asks for a new instance of itself. The process arranges that alone, in a later message, so the calling code first runs to its end."
    text@recreateAsksServer: "{activity} asks system_server for a new instance of itself. The order comes back as a message, so the calling code first runs to its end."
    differs@!recreateAsksServer: From Android {since} recreate() is carried out within the app's process; before, it asks system_server for a relaunch.
    differs@recreateKeepsWindow: From Android {since} recreate() keeps the window unless the activity is stopped, works on one that is only started, and does nothing after finish().
  recreate.request:
    text: The app asks system_server to relaunch {activity}. That goes the way of a configuration change, with a flag that forces the relaunch.
    differs@9: From Android {since} recreate() no longer calls requestActivityRelaunch.
  recreate.schedule:
    text: The activity cannot be destroyed while its own code is running, so a message is posted for that.
    text@10+: The activity cannot be destroyed while its own code is running, so a message is posted for that. It replaces one that still waits, so two calls in a row give one relaunch.
    differs@9: From Android {since} recreate() posts a message to the app's own main thread.
  recreate.receive:
    text: The main thread gets to the request to recreate {activity}. system_server has not ordered this, so it writes no relaunch line to the event log.
    differs@9: From Android {since} RELAUNCH_ACTIVITY is the app's own request for a relaunch, and no longer system_server's.
    differs@recreatePausesStarted: From Android {since} an activity that is recreated while only started comes back paused.
  recreate.possible:
    ask: Can {activity} be recreated?
    text=yes: "{activity} is resumed, paused or stopped, so there is a state to which the new instance can return."
    text=yes@recreateKeepsWindow: "{activity} is started, resumed, paused or stopped, so there is a state to which the new instance can return."
    text=no: "{activity} has not got far enough in its lifecycle, or is destroyed already. The request is dropped."
    differs@9: From Android {since} the app itself checks whether the activity's state allows recreate().
  recreate.execute:
    text: The app builds the kind of transaction that system_server would send, a relaunch and the state to return to, and runs it on the spot.
    differs@9: From Android {since} the app builds a ClientTransaction for recreate() and runs it itself.

  # “Don't keep activities”
  keep.trim:
    text: After a stop, AMS weighs up its processes again. With “Don't keep activities” on, it also asks for the hidden activities to be destroyed. A device gets here on other occasions too.
  keep.destroy:
    caption: destroy hidden activities
    text: system_server looks for activities that are hidden and stopped, and whose saved state it holds. The developer option has them all destroyed, even the launcher's, to test whether apps can restore themselves.
    differs@10: From Android {since} hidden activities are destroyed on android.display; before, on the ActivityManager thread.
    differs@11: From Android {since} one job destroys the hidden activities of all tasks; before, each stack gets a message.
  keep.destroys:
    ask: Destroy the hidden {activity}?
    text=yes: "{activity} loses its instance, but is not finished. Its record stays in the task with the saved state, from which a new instance is made when the user returns."
    myth=yes: “This option simulates the death of the process.” In fact, only the activities go. The process lives on with its static fields, so bugs that come from losing those stay hidden.

  # The screen
  sleep.off:
    caption: the screen is off
    text: The window policy hears that the screen is off, and takes a sleep token. As long as one is held, activities are not to stay resumed. The power key and the power manager's work are left out.
    myth: “Turning the screen off only pauses the activity.” In fact, onStop follows too, and onRestart and onStart when the screen is back.
  sleep.on:
    caption: the screen comes on
    text: The window policy hears that the screen is coming on, and gives its sleep token back. No other is held here, so activities may run again.
  sleep.update:
    text: The sleep tokens have changed, so system_server works out whether activities should now sleep or wake.
  sleep.begin:
    text: The resumed activity is paused, though no other takes its place. Nothing counts as visible during sleep, so an ordinary stop follows.
    text@sleepsByMessage: The resumed activity is paused, though no other takes its place. It still counts as visible, so its stop brings no onStop; a separate message about the sleep does.
    differs@!sleepsByMessage: From Android {since} activities are hidden and stopped in the ordinary way when the screen goes off; before, they stay visible, and a message of its own brings onStop.
  sleep.again:
    text: An activity has been resumed while the screen is off. It may not stay so, and is paused again at once.
  sleep.beneath:
    text: An activity that shows beneath the top one is not resumed, so it needs no pause. It is only told of the sleep, once the top one has gone to sleep.
    differs@11: From Android {since} the activities that show beneath the top one are stopped for sleep like any hidden one.
  sleep.noHistory:
    ask: Finish {activity} now?
    text=yes: "{activity} is noHistory, and was spared when the screen went off. Another activity now takes its place, so it is finished after all."
  sleep.tell:
    text: The record notes whether its activity sleeps, and has the app told of the change.
    differs@11: From Android {since} the app is no longer told separately that an activity sleeps or wakes.
  send.sleeping:
    text=true: system_server tells {activity} that the device is going to sleep. It still counts as visible, so this is what gets it its onStop.
    text=false: system_server tells {activity} that the sleep is over, so that it is started again. A resume is a separate request.
    differs@11: From Android {since} there is no scheduleSleeping; ordinary requests to stop and resume do its work.
  receive.sleeping:
    text: The main thread takes the news of the sleep or of its end. The first brings onStop; the second brings onRestart and onStart, if the activity is stopped and can be seen.
    differs@11: From Android {since} the main thread has no SLEEPING message.
  report.slept:
    text: The app reports that {activity} has gone to sleep. system_server keeps the device awake for a short while for these reports, so that apps can finish onStop.
    differs@11: From Android {since} there is no activitySlept; the ordinary report of the stop is enough.
  sleep.end:
    text: The sleep is over. The top activity is resumed, and whatever shows beneath it is started again.
    differs@wakeResumesEachTask: From Android {since} a wake resumes each display's focused root task directly; before, it goes through the general resume of whatever has the focus.
  sleep.awake:
    text: What is left of the sleep is cleared away, so that nothing holds up the resume.
    text@sleepsByMessage: The activities are marked as awake, and those that were told of the sleep are told of its end. The simulation shows that only for the visible ones.

  # The event log
  log.configChanged:
    log: "The device's configuration has changed. The number is a bit mask of what differs: orientation (0x80), screen size (0x400) and the window's configuration (0x20000000). A device may set more bits."
    log@-8: "The device's configuration has changed. The number is a bit mask of what differs: orientation (0x80) and screen size (0x400). A device may set more bits."
  log.relaunchResume:
    log: system_server has an activity replaced by a new instance, which is to end up resumed. The token stays the same.
    log@14+: "system_server has an activity replaced by a new instance, which is to end up resumed. The last field is what has changed, in hexadecimal: 480 is orientation and screen size."
    differs@14: From Android {since} the line of a relaunch also says what has changed in the configuration.
  log.relaunch:
    log: system_server has an activity that is not in front replaced by a new instance, which is to end up paused.
    log@14+: "system_server has an activity that is not in front replaced by a new instance, which is to end up paused. The last field is what has changed, in hexadecimal: 480 is orientation and screen size."
    differs@14: From Android {since} the line of a relaunch also says what has changed in the configuration.
  log.screen:
    log: The screen has gone off (0) or come on (1). A device writes this line from another of the window policy's methods, at about this time.
