# Bound services, the end of a service, and idle uids.
op:
  action.bindService:
    caption: 绑定 Service {label}
    text: Activity 绑定 {label}，以得到一个可以调用的 Binder 对象。模拟总是带上 BIND_AUTO_CREATE，必要时会创建 Service。
  action.unbindService:
    caption: 解绑 Service {label}
    text: Activity 断开与 {label} 的连接。如果 Service 没有别的客户端，也不处于已启动状态，它就会结束。
  call.bindService:
    text: Context 把应用的 ServiceConnection 包装成 Binder 对象，这样 Service 就绪时 system_server 就能回调它。
  bind.fromReceiver:
    text: 静态注册的接收器不能绑定 Service，因为 onReceive 一返回它就结束了，等不到连接建立。模拟的应用会捕获异常；不捕获的应用会崩溃。
  bind.request:
    text: "{sender} 请求 AMS 为它绑定 {label}，并交出用来接收结果的 Binder 对象。"
    text@10-12: "{sender} 请求 AMS 为它绑定 {label}，并交出用来接收结果的 Binder 对象。虽然方法名里有 Isolated，普通的 Service 也走这里。"
    reply: 调用不等 Service 就返回。1 使 bindService 返回 true，这只表示请求已被接受；0 使它返回 false；-1 则变成 SecurityException。
  bind.start:
    text: ActiveServices 找到 Service，记下连接，并把它拉起。与启动不同，即使 Service 所在的应用在后台，也允许绑定。
  bind.known:
    ask: 已有 {service} 的 Binder 吗？
    text=yes: "{service} 已经发布过 Binder 对象，system_server 保存着它。新的客户端直接得到这个对象，onBind 不会再执行。"
    text=no: "{service} 还没有发布 Binder 对象，客户端要等 onBind。不论有多少客户端在等，都只向 Service 请求一次。"
  bind.askAll:
    text: 已有客户端在等这个正在创建的 Service，所以紧接着就向它请求 Binder 对象。
  bind.ask:
    text: 记下这次请求，保证每个 Intent 只请求一次。模拟中，一个 Service 的所有客户端都用同一个 Intent。
  bind.send:
    text: system_server 向应用请求 {service} 的 Binder 对象。它不等待，结果会通过单独的 publishService 调用送回。
  bind.receive:
    text: 主线程取出绑定 {service} 的请求。队列保持先后顺序，所以此时 onCreate 已经执行过。
  callback.onBind:
    text: Service 返回供客户端调用的 Binder 对象。它在主线程上执行，对使用同一个 Intent 的所有客户端只执行一次。
  bind.publish:
    text: 应用把 {service} 的 Binder 对象交给 system_server，后者把它转给每个等待的客户端，并留给以后的客户端。
  bind.connected:
    caption: connected({service})
    caption=dead: connected(null, dead)
    text: 客户端得到 {service} 的 Binder 对象。此后它可以直接调用 Service，不再经过 system_server。
    text=dead: 平时送来 Binder 对象的这个调用，这次什么也没带。它告诉客户端 {service} 已经不在，也不会为它重启。
  bind.deliver:
    caption: "{label}：通知客户端"
    text: "{service} 的消息到达客户端的主线程。它总是经消息队列投递，所以要等调用 bindService 的那个回调返回之后才会处理。"
  callback.onServiceConnected:
    text: 客户端得到 {service} 的 Binder 对象，到这时才能使用它。Service 在别的进程时得到的是代理，否则就是对象本身。
  callback.onBindingDied:
    text: 与 {service} 的这次绑定不会再连上了，例如它的应用被强行停止之后。要想继续使用，客户端必须解绑后重新绑定。
  callback.onNullBinding:
    text: 绑定失效的通知里没有 Binder 对象，所以客户端还会被告知这次绑定为空。
    differs@9: 从 Android {since} 起，绑定失效时还会调用 onNullBinding。
    differs@12: 从 Android {since} 起，绑定失效时只调用 onBindingDied。
  bind.died:
    text: Binder 驱动通知客户端 {service} 的进程已经死亡。客户端在连接时就注册了死亡通知，所以不需要 system_server 来告知。
  bind.deliverDeath:
    caption: "{label}：Service 已死亡"
    text: "{service} 的死亡是在 Binder 线程上得知的。它被转到主线程，因为连接的回调都在那里执行。"
  callback.onServiceDisconnected:
    text: 客户端得知 {service} 的 Binder 对象已经失效。绑定关系还在，所以 Service 如果重启，onServiceConnected 会再次执行。
  call.unbindService:
    text: 进程先注销这个 ServiceConnection，使它不再收到任何回调，然后通知 AMS。
  unbind.notBound:
    text: 这个 Context 没有这样的连接，所以 unbindService 不问 system_server 就抛出“Service not registered”。模拟的应用会捕获它；不捕获的应用会崩溃。
  unbind.leaked:
    caption: 解绑泄漏的连接
    text: 组件销毁时还绑定着 {service}。框架打印 ServiceConnectionLeaked 并替它解绑，否则 Service 会为一个已不存在的客户端一直留着。
  unbind.request:
    text: "{sender} 断开与 {service} 的连接。这必须告诉 AMS，因为是它在为客户端维持被绑定的 Service。"
    myth: “unbindService 会触发 onServiceDisconnected。”实际上，主动解绑的客户端收不到任何回调。只有仍在绑定时失去了 Service，才会调用它。
  unbind.remove:
    text: 移除连接的记录。只有这是最后一个客户端时，Service 才会得到通知。
  unbind.send:
    text: "{service} 已经没有客户端了，system_server 把这件事告诉它的应用。"
  unbind.receive:
    text: 主线程得知 {service} 已没有客户端，并在 onUnbind 返回后汇报。
  callback.onUnbind:
    text: 它在最后一个客户端离开时执行，而不是每离开一个就执行一次。模拟的 Service 返回 false，即再有客户端绑定时不需要 onRebind。
  service.ifUnneeded:
    text: Service 只要处于已启动状态或者还有客户端，就会继续存在。其中一个条件刚刚变了，所以 system_server 要看看它是否还有用。
  service.needed:
    ask: 还需要 {service} 吗？
    text=started: "{service} 还被启动过，所以不论有没有客户端，它都会运行到被停止为止。"
    text=bound: 还有客户端绑定着 {service}，它会运行到最后一个客户端解绑为止。
    text=no: "{service} 不处于已启动状态，也没有客户端，所以要结束它。"
  service.bringDown:
    text: 丢弃 {service} 的记录，已安排的重启也一并取消。仍在绑定的客户端会得到通知；Service 如果还在运行，也会得到通知。
  service.sendStop:
    text: system_server 通知应用销毁 {service}。结束的只是 Service，不是它的进程。
  service.receiveStop:
    text: 主线程销毁 {service} 并丢弃这个对象。以后再启动或绑定时会新建一个。
  callback.serviceOnDestroy:
    text: 这是 Service 的最后一个回调，应在这里释放持有的资源。它启动的线程不会被自动停止；进程被杀时则根本不会执行到这里。
  service.giveUp:
    text: ActiveServices 为死亡的进程善后：移除它作为客户端持有的连接，并结束它那些不会重启的 Service。
  service.timedOut:
    text: Service 等待的进程没有按时就绪。这个 Service 被放弃，不再重试。
  uid.idle:
    caption: "{package} 进入空闲状态"
    text: "{package} 在后台的宽限时间已到，它的 uid 被视为空闲。为了节省电量和内存，它已启动的 Service 会被停止，也不能再启动新的。"
    post: 应用退到后台一分钟后进入空闲状态。真机在退到后台时就设置这个定时器；模拟只在场景等待时才按剩余时间设置。
    differs@sleepingIsBackground: 从 Android {since} 起，屏幕熄灭期间栈顶的应用也算在后台，同样会进入空闲。
  service.stopIdle:
    text: "{service} 所在的应用已空闲，且目标版本不低于 Android 8，所以它被停止，效果与 stopService 相同。只有还被客户端绑定时，它才会继续运行。"
  log.uidIdle:
    log: 这个 uid 的应用现在被视为空闲，开始受到后台 Service 的限制。
  log.stopIdle:
    log: 一个已启动的 Service 因应用空闲而被停止。这一行依次是 uid 和 Service。
