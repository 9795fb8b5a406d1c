# Bound services, the end of a service, and idle uids.
op:
  action.bindService:
    caption: Bind the service {label}
    text: An activity binds to {label}, to get a Binder object that it can call. The simulation always passes BIND_AUTO_CREATE, which creates the service if need be.
  action.unbindService:
    caption: Unbind the service {label}
    text: An activity gives up its connection to {label}. The service ends if it has no other client and is not started.
  call.bindService:
    text: The Context wraps the app's ServiceConnection in a Binder object, so that system_server can call back when the service is ready.
  bind.fromReceiver:
    text: A manifest receiver may not bind, because it is finished when onReceive returns, before the connection could arrive. The simulated app catches the exception; an app that did not would crash.
  bind.request:
    text: "{sender} asks the activity manager to bind it to {label}, and hands over the Binder object on which it wants the answer."
    text@10-12: "{sender} asks the activity manager to bind it to {label}, and hands over the Binder object on which it wants the answer. Despite its name, this method serves ordinary services too."
    reply: The call returns without waiting for the service. 1 makes bindService return true, which means only that the request was accepted; 0 makes it return false, and -1 becomes a SecurityException.
  bind.start:
    text: ActiveServices finds the service, notes the connection and brings the service up. Unlike a start, a bind is allowed even if the service's app is in the background.
  bind.known:
    ask: Binder of {service} known?
    text=yes: "{service} has already published its Binder object, and system_server kept it. The new client gets that one, and onBind does not run again."
    text=no: "{service} has not published a Binder object yet, so the client has to wait for onBind. The service is asked only once, however many clients wait."
  bind.askAll:
    text: Clients are waiting for the service that is being created, so it is asked for its Binder object straight away.
  bind.ask:
    text: The request is noted, so that it is made only once for each intent. In the simulation all clients of a service use the same intent.
  bind.send:
    text: system_server asks the app for the Binder object of {service}. It does not wait; the answer comes in a call of its own, publishService.
  bind.receive:
    text: The main thread takes the request to bind {service}. The queue keeps its order, so onCreate has run by now.
  callback.onBind:
    text: The service returns the Binder object that its clients will call. This runs on the main thread, once for all clients that use the same intent.
  bind.publish:
    text: The app hands the Binder object of {service} to system_server, which passes it to every waiting client and keeps it for later ones.
  bind.connected:
    caption: connected({service})
    caption=dead: connected(null, dead)
    text: The client gets the Binder object of {service}. From now on it can call the service directly, without system_server.
    text=dead: The same call that brings a service's Binder object now brings none. It tells the client that {service} is gone and will not be restarted for it.
  bind.deliver:
    caption: "{label}: tell the client"
    text: The news of {service} reaches the client's main thread. It is always posted, so it comes only after the callback that called bindService has returned.
  callback.onServiceConnected:
    text: The client gets the Binder object of {service}, and only now can use it. That is a proxy if the service is in another process, and otherwise the object itself.
  callback.onBindingDied:
    text: The binding to {service} will never connect again, as after a force stop of its app. To use the service, the client has to unbind and bind anew.
  callback.onNullBinding:
    text: The notice of the dead binding came with no Binder object, so the client is also told that the binding is null.
    differs@9: From Android {since} a binding that dies also brings onNullBinding.
    differs@12: From Android {since} a binding that dies brings onBindingDied alone.
  bind.died:
    text: The Binder driver tells the client that the process of {service} has died. The client asked for that notice when it connected, so it need not hear from system_server.
  bind.deliverDeath:
    caption: "{label}: service died"
    text: The death of {service} was noticed on a Binder thread. It is passed to the main thread, where the connection's callbacks run.
  callback.onServiceDisconnected:
    text: The client learns that its Binder object for {service} is no longer any use. It is still bound, so if the service is restarted, onServiceConnected runs again.
  call.unbindService:
    text: The process forgets the ServiceConnection first, so that no further callback reaches it, and then tells the activity manager.
  unbind.notBound:
    text: This Context has no such connection, so unbindService throws “Service not registered” without asking system_server. The simulated app catches it; an app that did not would crash.
  unbind.leaked:
    caption: unbind a leaked connection
    text: A component was destroyed while still bound to {service}. The framework logs ServiceConnectionLeaked and unbinds for it, or the service would be kept for a client that is gone.
  unbind.request:
    text: "{sender} gives up its connection to {service}. It has to tell the activity manager, which keeps a bound service alive for its clients."
    myth: “unbindService leads to onServiceDisconnected.” In fact, a client that unbinds gets no callback. That one is for a service that is lost while the client is still bound.
  unbind.remove:
    text: The connection's record is removed. The service itself hears of it only if that was its last client.
  unbind.send:
    text: "{service} has no client left, and system_server tells its app so."
  unbind.receive:
    text: The main thread takes the news that {service} has no client left, and reports back once onUnbind has returned.
  callback.onUnbind:
    text: This runs when the last client has gone, not for each one. The simulated service returns false, so it asks for no onRebind if a client comes back.
  service.ifUnneeded:
    text: A service lives while it is started or has a client. One of those reasons has just changed, so system_server looks at what is left.
  service.needed:
    ask: "{service} still needed?"
    text=started: "{service} was also started, so it lives on until it is stopped, with or without clients."
    text=bound: A client is still bound to {service}, so it lives on until the last one unbinds.
    text=no: "{service} is not started and has no client, so it is ended."
  service.bringDown:
    text: The record of {service} is dropped, with any restart that was planned. Clients that are still bound are told, and so is the service if it is running.
  service.sendStop:
    text: system_server tells the app to destroy {service}. This ends the service only, not its process.
  service.receiveStop:
    text: The main thread destroys {service} and lets go of the object. A later start or bind makes a new one.
  callback.serviceOnDestroy:
    text: This is the service's last callback, where it should release what it holds. Threads that it started are not stopped for it, and a killed process never gets this far.
  service.giveUp:
    text: ActiveServices tidies up after a dead process. The connections that it held as a client are removed, and those of its services that will not be restarted are ended.
  service.timedOut:
    text: The process that the service waited for was not ready in time. The service is dropped, and is not tried again.
  uid.idle:
    caption: "{package} goes idle"
    text: The time that {package} is allowed in the background is up, so its uid counts as idle. To save battery and memory, its started services are stopped, and no more may be started.
    post: An app goes idle a minute after it has gone into the background. A device sets this timer at that moment; the simulation sets it only when the scenario waits, for the time that is left.
    differs@sleepingIsBackground: From Android {since} the app on top counts as being in the background while the screen is off, and goes idle too.
  service.stopIdle:
    text: "{service} is stopped as if by stopService, because its app is idle and targets Android 8 or later. It lives on only if a client is bound to it."
  log.uidIdle:
    log: The app with this uid now counts as idle, so the limits on background services apply to it.
  log.stopIdle:
    log: A started service is being stopped because its app is idle. The line gives the uid and the service.
