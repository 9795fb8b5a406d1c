# Broadcasts to the receivers in manifests.
op:
  action.broadcast:
    caption: 发送广播 {label}
    text: 发送一条广播：{label}。发送方只是把它交给 system_server，由后者查找接收器，必要时启动它们的进程。
  call.sendBroadcast:
    text: Context 把 Intent 交给 AMS。即使是发给应用自己的接收器，也要走这条路。
  broadcast.request:
    text: "{sender} 请求 AMS 发送广播 {intent}。只有 system_server 知道所有应用的接收器。"
    reply: 调用不等任何接收器就返回。发送方不知道谁会收到广播，也不知道有没有人收到。
  broadcast.fromShell:
    caption: am broadcast
    text: shell 只是转交命令，由 system_server 自己发送广播 {intent}。发送方仍算作 shell，所以和应用一样受隐式广播的限制。
    reply: 命令返回。在真机上，am broadcast 会先等最后一个接收器执行完并打印结果；模拟中略去了这段等待。
  broadcast.admit:
    text: AMS 检查发送方能否发送这个 action，然后查找接收器，把广播入队。模拟只跟踪清单文件中声明的接收器。
    differs@14: 从 Android {since} 起，广播的检查和入队放在单独的方法 broadcastIntentLockedTraced 中。
  broadcast.protected:
    text: "{intent} 是受保护的广播，只有系统能发送。否则任何应用都能谎称设备刚刚开机。"
  broadcast.failed:
    text: system_server 拒绝了这条广播，异常在这里抛出。模拟的应用会捕获它；不捕获的应用会崩溃。
  broadcast.collect:
    text: 向 PMS 查询接收器：Intent 指名了就取那一个，否则取过滤器匹配的，按优先级从高到低排列。这些信息来自清单文件，所以应用不必正在运行。
  broadcast.leftOut:
    ask: "{receiver} 是候选接收器吗？"
    text=disabled: "{receiver} 已被禁用，PMS 当它不存在。"
    text=locked: 用户尚未解锁，而 {receiver} 不支持直接启动（Direct Boot），它可能用到的存储还无法读取。
    text=noFilter: Intent 指名了 {receiver}，却不匹配它的任何过滤器。在这个版本上，如果接收器所在应用的目标版本不低于 Android 13，来自外部的 Intent 就必须匹配其中之一。
    text=stopped: "{receiver} 所在的应用处于已停止状态，例如被强行停止之后。在它被明确启动之前，隐式广播都会绕过它，免得它自己又运行起来。"
    text=notExported: "{receiver} 未导出，而 Intent 既没指定组件也没指定包名。发送方的目标版本不低于 Android 14 时，这样的 Intent 只能到达已导出的接收器，在自己的应用内也一样。"
  broadcast.found:
    ask: 有接收器吗？
    text=yes: 为广播建立一条记录，列出它的接收器，共 {count} 个。每个接收器在收到广播前还要经过检查。
    text=no: 各清单文件中都没有能接收它的接收器，所以不必入队。这不算错误，发送方也不会得到通知。
  broadcast.enqueue:
    text: 广播进入所有应用共用的队列，这个队列一次只处理一个静态注册的接收器。真机上有几个这样的队列，其中一个用于紧急的广播；模拟中只有一个。
    text@broadcastQueuePerProcess: 现在就逐个检查接收器，通过的进入各自进程的队列。这样，一个应用再慢也不必拖累其他应用。
    myth@-13: “sendBroadcast 会同时发给所有接收器。”实际上，在这个版本上只有动态注册的接收器如此。静态注册的接收器要逐个处理，和有序广播一样。
  broadcast.schedule:
    text: 队列请自己的线程接着处理，调用方就不必等待投递。不论有多少广播在等，这样的消息有一条就够了。
  broadcast.scheduleAgain:
    text: 还有接收器在等待，而挡在前面的那个已经结束。队列再次发出消息，看看轮到谁了。
  broadcast.wake:
    caption: 处理广播队列
    text: "{thread} 线程开始处理等待中的广播。投递从这里开始，与发送广播的那次调用是分开的。"
  broadcast.next:
    text: 只要没有接收器还在执行或在等进程，队列就处理下一个。所以一个慢的接收器会耽误排在后面的一切，包括其他应用的广播。
    text@broadcastQueuePerProcess: 轮到的进程得到各自的广播，通常最多同时处理四个。同一时间只启动一个进程，免得接收器很多的广播压垮设备。
    differs@broadcastQueuePerProcess: 从 Android {since} 起，每个进程有自己的广播队列，可以有几个同时处理；此前，静态注册的接收器要在所有应用共用的队列中逐个处理。
  receiver.check:
    text: 广播入队时就按规则判断是否跳过这个接收器。真机在投递前还会再判断一次，模拟中没有。
    differs@14: 从 Android {since} 起，广播入队时就由 BroadcastSkipPolicy 在入队的线程上检查接收器；此前要等轮到它时才检查。
  receiver.allowed:
    ask: "{receiver} 可以接收吗？"
    text=explicit: Intent 指名了 {receiver}。这样的广播只会唤醒一个应用，所以不受隐式广播的限制。
    text=exempt: 开机广播不受隐式广播的限制，因为没在运行的应用无法以别的方式得知开机。{receiver} 所在的应用需要 RECEIVE_BOOT_COMPLETED 权限，模拟假定它已持有。
    text=oldTarget: "{receiver} 所在应用的目标版本低于 Android 8，所以它静态注册的接收器仍能收到隐式广播。"
    text=implicit: 这是隐式广播，而 {receiver} 所在应用的目标版本不低于 Android 8，所以它被跳过，即使应用正在前台。这是为了避免一条广播拉起大量进程。发送方不会得到通知，logcat 中只有一句“Background execution not allowed”。
    text=notExported: "{receiver} 未导出，发送方又不是它自己的应用或系统，所以它被跳过。发送方不会收到异常，logcat 中只有一句“Permission Denial”。"
    myth=explicit: “从 Android 8 起，静态注册的接收器就失效了。”实际上，受限的只是隐式广播。指定了接收器或包名的广播照样能收到，BOOT_COMPLETED 等少数广播也是。
  receiver.hasProcess:
    ask: "{receiver} 的进程就绪了吗？"
    text=yes: "{name} 正在运行，可以立即把广播交给 {receiver}。"
    text=no: "{receiver} 需要进程 {name}，而它尚未就绪。广播要等该进程启动；静态注册的接收器就是这样唤醒未运行的应用的。"
  receiver.cold:
    text: 队列请求启动接收器的进程。在它就绪之前不会再启动别的进程，但仍可以向运行中的进程投递。
    differs@14: 从 Android {since} 起，启动接收器的进程是单独的一步，其间其他进程仍可以收到广播。
  receiver.onAttach:
    text: 进程已就绪，开始投递等待它的广播。如果还有 Activity 或 Service 在等，它们排在前面。
  receiver.deliver:
    text: 广播被指定给这一个接收器，并发往它的进程。随后队列等待应用汇报执行完毕。
  receiver.send:
    text: system_server 通知应用执行 {receiver}。这是 oneway 调用，接收器再慢也不会阻塞 system_server 的线程。
  receiver.receive:
    text: 主线程新建一个 {receiver} 对象。静态注册的接收器每收到一条广播都会重新创建，所以它的字段留不住上一次的内容。
  callback.onReceive:
    text: 接收器在主线程上处理 {intent}。它必须尽快返回：这期间同进程的 Activity 在等，广播队列也在等。
  receiver.finish:
    text: onReceive 已返回，框架替应用结束这条广播。接收器可以用 goAsync 推迟这一步，模拟中没有。
  receiver.finished:
    text: 应用汇报 {receiver} 已执行完。不论是不是有序广播，静态注册的接收器都要汇报，因为它的队列在等这个消息。
  receiver.noted:
    text: 队列记下这个接收器已完成，排在它后面的可以继续了。最后一个接收器结束后，广播的记录就被丢弃。
  receiver.timeout:
    text: "{receiver} 没有按时完成。队列不再等它，好让其他接收器继续，并报告它的应用无响应（ANR）。"
    post: 从现在起 {receiver} 有 60 秒，启动进程的时间也算在内。带 FLAG_RECEIVER_FOREGROUND 的广播只有 10 秒。
    post@broadcastQueuePerProcess: 从现在起 {receiver} 有 60 秒；带 FLAG_RECEIVER_FOREGROUND 的广播只有 10 秒。如果进程一直在等 CPU，真机可以再宽限一些；模拟中不会。
    differs@14: 从 Android {since} 起，接收器的时限从投递时算起；此前还包括启动进程的时间。
  receiver.onDeath:
    text: "{receiver} 的进程已经死亡，不会再有汇报。队列直接跳过它，不必等到超时。"
  receiver.onStartTimeout:
    text: "{receiver} 的进程没有按时 attach。队列回到这个接收器，再启动一个进程重试。"
    text@broadcastQueuePerProcess: "{receiver} 的进程没有按时就绪。这次投递记为失败，可以启动下一个进程了。"
