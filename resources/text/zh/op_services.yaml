# Started services.
op:
  service.request:
    text: "{sender} 请求 AMS 启动 {label}。在所有版本上 Service 都归 AMS 管，与任务栈无关。"
    reply: 调用不等 Service 运行就返回。返回值是 Service 的组件名；找不到时是 null；被拒绝时，调用方一侧会把答复转成异常。
  service.start:
    text: ActiveServices 是 AMS 的一部分，为每个使用中的 Service 维护一条 ServiceRecord。
  service.allowed:
    ask: 允许这个 Service 请求吗？
    text=yes: "{service} 存在，调用方也有权按请求启动或绑定它。"
    text=notFound: 没有安装 Service {service}。与 startActivity 不同，这不会抛异常，调用方只会得到 null，bindService 则返回 false。
    text=notExported: "{service} 属于别的应用且未导出，调用方会收到 SecurityException。"
    text=inBackground: "{service} 所在的应用不活跃，调用方会收到 IllegalStateException。这是为了节省电量和内存；目标版本低于 Android 8 的应用和少数豁免的应用不受此限。"
    text=inBackground@12+: "{service} 所在的应用不活跃，调用方会收到 BackgroundServiceStartNotAllowedException（IllegalStateException 的一种）。这是为了节省电量和内存；目标版本低于 Android 8 的应用和少数豁免的应用不受此限。"
    text=oldTarget: "{service} 所在的应用不活跃，但它的目标版本低于 Android 8。这类应用编写时还没有后台 Service 限制，所以不受此限。"
    differs@bootAllowsServices: 从 Android {since} 起，收到 BOOT_COMPLETED 的应用在 20 秒内可以启动 Service；此前，仅凭这个广播并没有这项权利。
    text=locked: 用户尚未解锁，而 {service} 不支持直接启动（direct boot），所以找不到它。调用方不会收到异常。
  service.state:
    ask: "{service} 在运行吗？"
    text=running: "{service} 已经创建。Service 只有一个实例，所以启动只会带来一次 onStartCommand，绑定只会增加一个连接。"
    text=processOnly: "{name} 正在运行，可以立即在其中创建 {service}。"
    text=noProcess: "{service} 需要进程 {name}，而它尚未就绪。Service 先在等待列表中，直到该进程 attach。"
    text=noProcess@waitsForFinishAttach: "{service} 需要进程 {name}，而它尚未就绪。Service 先在等待列表中，直到该进程 attach，默认还要等它执行完 Application.onCreate。"
  service.onAttach:
    text: 进程已 attach，开始创建等待它的 Service。
  service.realStart:
    text: 把 Service 的记录与进程关联，并通知应用创建它，再绑定或启动它。真机还会在这里设置 ANR 超时，模拟中没有。
  service.sendCreate:
    text: system_server 通知应用创建 {service}。它不等待，应用完成后会来汇报。
  service.sendArguments:
    text: 发送 {service} 的第 {startId} 次启动请求，有 Intent 就一并带上。这是单独的调用，因为 Service 只创建一次，却可以启动多次。
  service.receiveCreate:
    text: 主线程创建 {service}。Service 没有自己的线程，在其中做耗时操作会卡住同进程的 Activity。
  service.receiveArguments:
    text: 主线程取出 {service} 的启动请求。队列保持先后顺序，所以此时 onCreate 已经执行过。
  service.attach:
    text: 新的 Service 对象得到 Context 和 token。
  service.done:
    text: 应用汇报 Service 的回调已返回。没有这次汇报，真机上就会发生 ANR。
  callback.serviceOnCreate:
    text: Service 在主线程上初始化。不论启动或绑定多少次，每个实例只执行一次。
  callback.onStartCommand:
    text: 每次 startService 以及重启之后各执行一次。模拟的 Service 返回 START_STICKY，即要求在进程被杀后重启。
  service.scheduleRestart:
    text: Service 从未被要求停止，或者仍有客户端绑定着它，所以进程死后它的记录还在。
  service.sticky:
    ask: 重启 {service} 吗？
    text=yes: "{service} 返回了 START_STICKY（模拟的 Service 都是如此），所以会被重建。如果没有待投递的 Intent，onStartCommand 收到的是 null。"
    text=bound: "{service} 不处于已启动状态，但仍有客户端以 BIND_AUTO_CREATE 绑定着它，所以会被重建。它会执行 onCreate 和 onBind，不会执行 onStartCommand。"
    text=crashedTwice: "{service} 的进程已崩溃两次，马上重启多半还会崩溃。真机要等半小时才再试；模拟中就此放弃这个 Service。"
    text=crashedTwice@8: "{service} 的进程已崩溃两次，再重启多半还会崩溃，所以放弃这个 Service。"
  service.restart:
    text: 延迟已到，重新拉起 {service}，必要时新建进程。
    post: "{service} 的重启要等一秒，以免反复死亡的 Service 拖垮设备。如果它很快再次死亡，真机会等得更久；模拟中不会。"
