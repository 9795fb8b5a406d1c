# What an arrow of the map says, by the operation of its hop.
map:
  both: "{first}, {second}"
  hop:
    start.request: start an activity
    start.asCaller: start the chosen one
    start.fromNotification: send the PendingIntent
    start.fromShell: am start
    splash.draw: show a starting window
    send.pause: pause
    report.paused: paused
    zygote.request: ask for a process
    usap.request: specialize
    fork.app: fork
    fork.appZygote: fork
    fork.fromAppZygote: fork
    fork.fromWebView: fork
    fork.server: fork
    init.forkZygote: fork
    attach.request: attach
    app.bind: bind
    send.launch: launch
    send.resume: resume
    send.stop: stop
    send.destroy: destroy
    send.newIntent: new intent
    send.result: result
    frame.finish: first frame drawn
    finish.call: finish
    back.request: Back was pressed
    back.requestFinish: please finish
    broadcast.send: broadcast
    fallback.resolve: look up home
    recents.open: open a task
    recents.remove: remove a task
    service.request: start a service
    service.sendCreate: create the service
    user.checkCredential: check the PIN
    starts.request: start several activities
    starts.fromNotification: send the PendingIntent
    send.relaunch: relaunch
    send.config: new configuration
    send.sleeping: sleep or wake
    recreate.request: ask for a relaunch
    crash.report: report the crash
    forceStop.request: am force-stop
    broadcast.request: send a broadcast
    broadcast.fromShell: am broadcast
    receiver.send: run the receiver
    receiver.finished: receiver done
    bind.request: bind a service
    bind.send: ask for its Binder
    bind.publish: publish the Binder
    bind.connected: connection changed
    unbind.request: unbind
    unbind.send: no client left
    service.sendStop: destroy the service
    provider.request: ask for a provider
    provider.notify: the wait is over
    provider.query: query
