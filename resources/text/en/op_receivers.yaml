# Broadcasts to the receivers in manifests.
op:
  action.broadcast:
    caption: Broadcast {label}
    text: "A broadcast is sent: {label}. The sender only hands it to system_server, which finds the receivers and starts their processes if need be."
  call.sendBroadcast:
    text: The Context passes the intent to the activity manager. Even a broadcast to the app's own receiver goes that way.
  broadcast.request:
    text: "{sender} asks the activity manager to broadcast {intent}. Only system_server knows every app's receivers."
    reply: The call returns without waiting for any receiver. The sender does not learn who gets the broadcast, or whether anyone does.
  broadcast.fromShell:
    caption: am broadcast
    text: The shell only passes its command on, and system_server itself broadcasts {intent}. The sender still counts as the shell, so the limit on implicit broadcasts applies as it does to an app.
    reply: The command returns. On a device, am broadcast first waits for the last receiver and prints the result; the simulation leaves that wait out.
  broadcast.admit:
    text: The activity manager checks that the sender may send this action, finds the receivers and queues the broadcast. The simulation follows only receivers that a manifest declares.
    differs@14: From Android {since} a broadcast is checked and queued in a method of its own, broadcastIntentLockedTraced.
  broadcast.protected:
    text: "{intent} is a protected broadcast, which only the system may send. Otherwise any app could pretend that the device had just booted."
  broadcast.failed:
    text: system_server refused the broadcast, and the refusal surfaces here. The simulated app catches it; an app that did not would crash.
  broadcast.collect:
    text: "The package manager is asked for the receivers: the one that the intent names, or else those whose filters match, highest priority first. It knows them from the manifests, so their apps need not be running."
  broadcast.leftOut:
    ask: Is {receiver} a candidate?
    text=disabled: "{receiver} is disabled, so the package manager acts as if it were not there."
    text=locked: The user has not unlocked yet, and {receiver} is not direct-boot-aware. The storage that it may need cannot be read.
    text=noFilter: The intent names {receiver} but matches none of its filters. On this release an intent from outside must match one, if the receiver's app targets Android 13 or later.
    text=stopped: The app of {receiver} is in the stopped state, as after a force stop. Implicit broadcasts pass it by until something starts it on purpose, so that it does not come back by itself.
    text=notExported: "{receiver} is not exported, and the intent names no component or package. If the sender targets Android 14 or later, such an intent reaches only exported receivers, even in its own app."
  broadcast.found:
    ask: Any receiver?
    text=yes: The broadcast gets a record that lists its receivers, {count} in all. Each is still to be checked before it gets the broadcast.
    text=no: No manifest has a receiver that can take it, so nothing is queued. That is no error, and the sender is not told.
  broadcast.enqueue:
    text: The broadcast joins a queue that all apps share, and that serves one manifest receiver at a time. A device has a few such queues, one of them for urgent broadcasts; the simulation has one.
    text@broadcastQueuePerProcess: Each receiver is checked now, and those that pass join the queue of their own process. That way a slow app need not hold up the others.
    myth@-13: “sendBroadcast reaches all its receivers at once.” In fact, on this release that holds only for those registered in code. Receivers in manifests take turns, as with an ordered broadcast.
  broadcast.schedule:
    text: The queue asks its own thread to carry on, so that the caller need not wait for the delivery. One such message is enough, however many broadcasts are waiting.
  broadcast.scheduleAgain:
    text: Receivers are still waiting, and one that was in their way is gone. The queue posts its message again, to see whose turn it is.
  broadcast.wake:
    caption: run the broadcast queue
    text: The {thread} thread takes up the waiting broadcasts. Delivery begins here, apart from the call that sent them.
  broadcast.next:
    text: The queue turns to the next receiver, unless one is still running or waiting for its process. So a slow receiver delays everything behind it, even other apps' broadcasts.
    text@broadcastQueuePerProcess: The processes whose turn has come get their broadcasts, as a rule up to four at once. Only one process is started at a time, so that a broadcast with many receivers does not swamp the device.
    differs@broadcastQueuePerProcess: From Android {since} each process has a broadcast queue of its own, and several can run at once; before, manifest receivers took turns in a queue that all apps shared.
  receiver.check:
    text: The rules for skipping a receiver are applied as the broadcast is queued. A device applies them once more before the delivery; the simulation does not.
    differs@14: From Android {since} BroadcastSkipPolicy checks a receiver as the broadcast is queued, on the thread that queues it; before, the check waited for the receiver's turn.
  receiver.allowed:
    ask: May {receiver} get it?
    text=explicit: The intent names {receiver}. Such a broadcast wakes only one app, so the limit on implicit broadcasts does not apply.
    text=exempt: The boot broadcasts are exempt from the limit on implicit broadcasts, since an app that is not running has no other way to hear of a boot. The app of {receiver} needs RECEIVE_BOOT_COMPLETED, which the simulation takes it to hold.
    text=oldTarget: The app of {receiver} targets a release before Android 8, so its manifest receivers still get implicit broadcasts.
    text=implicit: The broadcast is implicit and the app of {receiver} targets Android 8 or later, so it is skipped, even if that app is in front. This keeps one broadcast from starting many processes. The sender is not told; logcat says “Background execution not allowed”.
    text=notExported: "{receiver} is not exported, and the sender is neither its own app nor the system, so it is skipped. The sender gets no exception; logcat says “Permission Denial”."
    myth=explicit: “Since Android 8, receivers in the manifest no longer work.” In fact, the limit is on implicit broadcasts. One that names the receiver or its package still arrives, and so do a few such as BOOT_COMPLETED.
  receiver.hasProcess:
    ask: Process of {receiver} ready?
    text=yes: "{name} is running, so the broadcast can go to {receiver} right away."
    text=no: "{receiver} needs the process {name}, which is not ready. The broadcast waits while that starts; this is how a manifest receiver wakes an app that is not running."
  receiver.cold:
    text: The queue asks for the receiver's process. It starts no other until this one is ready, but can still serve those that are running.
    differs@14: From Android {since} starting a receiver's process is a step of its own, and other processes can get their broadcasts meanwhile.
  receiver.onAttach:
    text: The process is ready, so the broadcast that waited for it is delivered. Any activity or service that waited has gone first.
  receiver.deliver:
    text: The broadcast is addressed to this one receiver and sent to its process. The queue then waits for the app to report that it has finished.
  receiver.send:
    text: system_server tells the app to run {receiver}. The call is oneway, so a slow receiver cannot block a thread of system_server.
  receiver.receive:
    text: The main thread makes a new {receiver} object. A manifest receiver is made afresh for each broadcast, so its fields keep nothing from the last.
  callback.onReceive:
    text: "The receiver handles {intent}, on the main thread. It has to be quick: the process's activities wait meanwhile, and so does the broadcast queue."
  receiver.finish:
    text: onReceive has returned, so the framework ends the broadcast on the app's behalf. A receiver can put that off with goAsync, which is not modelled.
  receiver.finished:
    text: The app reports that {receiver} is done. A manifest receiver always does, ordered broadcast or not, because its queue waits for that.
  receiver.noted:
    text: The queue notes that the receiver is done, so whatever waited behind it can go. After the last receiver, the broadcast's record is dropped.
  receiver.timeout:
    text: "{receiver} has not finished in time. The queue gives up on it, so that the others can go on, and reports its app as not responding."
    post: "{receiver} has 60 seconds from now, including any time that its process takes to start. A broadcast with FLAG_RECEIVER_FOREGROUND would have 10."
    post@broadcastQueuePerProcess: "{receiver} has 60 seconds from now; a broadcast with FLAG_RECEIVER_FOREGROUND would have 10. A device can allow more if the process was kept waiting for the CPU; the simulation does not."
    differs@14: From Android {since} a receiver's time runs from the delivery; before, it included the start of its process.
  receiver.onDeath:
    text: The process of {receiver} has died, so its report will never come. The queue passes it over rather than wait for the timeout.
  receiver.onStartTimeout:
    text: The process for {receiver} did not attach in time. The queue goes back to that receiver, and tries a new process.
    text@broadcastQueuePerProcess: The process for {receiver} was not ready in time. The delivery counts as failed, and the next process can be started.
