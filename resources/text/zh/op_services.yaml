# Started services.
op:
  service.request:
    text: "{sender} 请求 ActivityManagerService 启动 {label}。在所有版本上服务都归它管，与任务无关。"
    reply: 调用不等服务运行就返回。返回值是服务的名字；没有这个服务时是 null。
  service.start:
    text: ActiveServices 是 ActivityManagerService 的一部分，为每个使用中的服务维护一条 ServiceRecord。
  service.allowed:
    ask: 可以启动服务吗？
    text=yes: "{service} 存在，调用方也有权启动它。"
    text=notFound: 没有安装服务 {service}。与 startActivity 不同，这不会抛异常，调用方只会得到 null。
    text=notExported: "{service} 属于别的应用且未导出，调用方会收到 SecurityException。"
    text=inBackground: "{service} 所在的应用不活跃。为了节省电量和内存，从 Android 8 起不能这样启动此类应用的服务。"
  service.state:
    ask: "{service} 在运行吗？"
    text=running: "{service} 已经创建。服务只有一个实例，所以只是再执行一次 onStartCommand。"
    text=processOnly: "{name} 正在运行，可以立即在其中创建 {service}。"
    text=noProcess: "{service} 需要进程 {name}，而它尚未就绪。服务先在等待列表中，直到该进程 attach。"
  service.onAttach:
    text: 进程已 attach，开始创建等待它的服务。
  service.realStart:
    text: 把服务的记录与进程关联，并通知应用创建、启动它。真机还会在这里设置 ANR 超时，模拟中没有。
  service.sendCreate:
    text: system_server 通知应用创建 {service}。它不等待，应用完成后会来汇报。
  service.sendArguments:
    text: 发送 {service} 的第 {startId} 次启动，有 Intent 就一并带上。这是单独的调用，因为服务只创建一次，却可以启动多次。
  service.receiveCreate:
    text: 主线程创建 {service}。服务没有自己的线程，在其中做耗时操作会卡住同进程的 Activity。
  service.receiveArguments:
    text: 主线程取出 {service} 的启动请求。队列保持先后顺序，所以此时 onCreate 已经执行过。
  service.attach:
    text: 新的 Service 对象得到 Context 和 token。
  service.done:
    text: 应用汇报服务的回调已返回。没有这次汇报，真机上就会发生 ANR。
  callback.serviceOnCreate:
    text: 服务在主线程上初始化。不论启动多少次，它只执行一次。
  callback.onStartCommand:
    text: 每次 startService 以及重启之后各执行一次。模拟的服务返回 START_STICKY，即要求在进程被杀后重启。
  service.scheduleRestart:
    text: 已启动的服务从未被要求停止，所以进程死后它的记录还在。
  service.sticky:
    ask: 重启 {service} 吗？
    text=yes: "{service} 返回了 START_STICKY（模拟的服务都是如此），所以会被重建。如果没有待投递的 Intent，onStartCommand 收到的是 null。"
  service.restart:
    text: 延迟已到，重新拉起 {service}，必要时新建进程。
    post: "{service} 的重启要等一秒，以免反复死亡的服务拖垮设备。真机上等待时间会逐次加长；模拟中不会。"
