# Started services.
op:
  service.request:
    text: "{sender} asks the activity manager to start {label}. Services are its business on every release, and tasks play no part."
    reply: The call returns without waiting for the service to run. The answer is the service's name, null if there is no such service, or a refusal that the caller's side turns into an exception.
  service.start:
    text: ActiveServices is the part of the activity manager that keeps a ServiceRecord for each service in use.
  service.allowed:
    ask: Service request allowed?
    text=yes: "{service} exists, and the caller may start or bind it as asked."
    text=notFound: No service {service} is installed. Unlike startActivity, this throws nothing; the caller only gets null, or false from bindService.
    text=notExported: "{service} belongs to another app and is not exported, so the caller gets a SecurityException."
    text=inBackground: The app of {service} is not active, so the caller gets an IllegalStateException. This saves battery and memory; apps that target a release before Android 8, and a few others, are exempt.
    text=inBackground@12+: The app of {service} is not active, so the caller gets a BackgroundServiceStartNotAllowedException, a kind of IllegalStateException. This saves battery and memory; apps that target a release before Android 8, and a few others, are exempt.
    text=oldTarget: The app of {service} is not active, but it targets a release before Android 8. Such apps were written before the limit on background services, and are exempt from it.
    differs@bootAllowsServices: From Android {since} an app that gets BOOT_COMPLETED may start services for 20 s; before, that broadcast alone gives it no such right.
    text=locked: The user is still locked, and {service} is not aware of direct boot, so it is not found. The caller gets no exception.
  service.state:
    ask: "{service} running?"
    text=running: "{service} is already created. There is only ever one instance, so a start only brings an onStartCommand, and a bind only a connection."
    text=processOnly: "{name} is running, so {service} can be created in it right away."
    text=noProcess: "{service} needs the process {name}, which is not ready. The service waits on a list until that attaches."
    text=noProcess@waitsForFinishAttach: "{service} needs the process {name}, which is not ready. The service waits on a list until that has attached and, by default, run Application.onCreate."
  service.onAttach:
    text: The process has attached, so the services that waited for it are created.
  service.realStart:
    text: The service's record is tied to the process, and the app is told to create it, and then to bind or start it. A device also arms an ANR timeout here, which is not modelled.
  service.sendCreate:
    text: system_server tells the app to create {service}. It does not wait; the app will report when it is done.
  service.sendArguments:
    text: Start number {startId} of {service} is sent, with its intent if it has one. It is a call of its own, because a service is created once but can be started many times.
  service.receiveCreate:
    text: The main thread creates {service}. A service has no thread of its own, so slow work in it freezes the activities of its process.
  service.receiveArguments:
    text: The main thread takes the start request for {service}. The queue keeps its order, so onCreate has run by now.
  service.attach:
    text: The new Service object gets its Context and its token.
  service.done:
    text: The app reports that the service's callback has returned. Without this report, a device would raise an ANR.
  callback.serviceOnCreate:
    text: The service sets itself up, on the main thread. This runs once for each instance, however often it is started or bound.
  callback.onStartCommand:
    text: This runs once for each startService, and after a restart. The simulated service returns START_STICKY, which asks to be restarted if its process is killed.
  service.scheduleRestart:
    text: The service was never told to stop, or a client is still bound to it, so its record outlives the process.
  service.sticky:
    ask: Restart {service}?
    text=yes: "{service} returned START_STICKY, as every simulated service does, so it will be made again. If no intent is still to be delivered, onStartCommand gets null."
    text=bound: "{service} is not started, but a client is still bound to it with BIND_AUTO_CREATE, so it will be made again. It gets onCreate and onBind, and no onStartCommand."
    text=crashedTwice: The process of {service} has crashed twice, and a quick restart would most likely crash again. A device waits half an hour before it tries; the simulation gives the service up.
    text=crashedTwice@8: The process of {service} has crashed twice, and would most likely crash again. So the service is given up.
  service.restart:
    text: The delay is over, so {service} is brought up again, in a new process if need be.
    post: The restart of {service} waits for a second, so that a service that keeps dying cannot keep the device busy. A device waits longer if it soon dies again; the simulation does not.
