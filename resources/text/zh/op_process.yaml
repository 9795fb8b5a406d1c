# The birth and death of processes.
op:
  process.request:
    caption: "{label}：startProcess"
    text: ATMS 需要进程 {name}，但进程归 AMS 管，而 AMS 有自己的锁。所以请求以消息方式传递，以免两把锁造成死锁。
    myth: “创建进程是一条连续的调用链。”实际上，它要经过三个线程：调用方线程、android.display 和 ActivityManager:procStart。
    differs@10: 从 Android {since} 起，为 Activity 创建进程的请求投递到 android.display；此前是普通调用。
    differs@forksDuringPause: 从 Android {since} 起，为 Activity 创建进程的请求在上一个 Activity 暂停期间就已发出。
  process.startPersistent:
    text: 常驻的系统应用应当一直运行。其中支持直接启动（Direct Boot）的现在就启动，早于 Home；其余的要等用户解锁。这里只模拟 SystemUI。
  process.instrument:
    caption: 插桩测试开始
    text: 测试程序通过 Instrumentation 启动 {package}。在模拟中，应用的存储一旦可读就会启动。
  process.hosting:
    text: HostingRecord 记录为什么需要这个进程（这里是“{type}”），以及由哪个 zygote 来 fork。日志 am_proc_start 中的启动原因就取自它。
    differs@10: 从 Android {since} 起，进程的启动原因由 HostingRecord 记录；此前用的是两个字符串。
  process.start:
    text: 请求 AMS 创建进程 {name}。AMS 先查看该进程是否已在创建中。
  process.asked:
    ask: 已经请求过了吗？
    text=yes: "{activity} 已在等待进程的列表里，{name} 也正在启动，所以不再重复请求。"
    differs@remembersStartingActivities: 从 Android {since} 起，system_server 会记下等待进程的 Activity，并且只请求一次。
  process.known:
    ask: 已经请求过该进程吗？
    text=yes: "{name} 已有记录，这次请求被忽略。所以重复请求不会产生两个进程。"
    text=no: "{name} 没有记录，需要新建进程。"
    text=dead: "{name} 有记录，但刚才对它的调用失败了。必须先清理旧进程，新进程才能使用这个名字。"
    text=dead@restartAwaitsDeath: "{name} 有记录，但刚才对它的调用失败了。新记录接过这个名字，旧记录等死亡通知到达时再清理。"
    differs@forksDuringPause: 从 Android {since} 起，暂停期间就已请求进程，所以暂停结束时可能再来一次请求，它会被忽略。
    differs@remembersStartingActivities: 从 Android {since} 起，已在等待进程的 Activity 不会再向 AMS 发第二次请求。
  process.createRecord:
    text: 进程还不存在就先为 {name} 创建 ProcessRecord，这样它来报到时才能被认出来。
  process.spawn:
    caption: "{label}：请求 zygote"
    text: 请求 zygote 创建 {name} 的工作由专门的线程完成。该线程要一直等到 fork 结束，但等待时不持有其他线程需要的锁。请求带有序号 startSeq，新进程 attach 时会把它交回来。
    myth@appZygote: “应用是在 usesAppZygote 分支上 fork 的。”实际上，Activity 总是走 Process.start。应用 zygote 和 WebView zygote 只用于隔离 Service。
    differs@asyncProcessStart: 从 Android {since} 起，在 ActivityManager:procStart 线程上请求 zygote；此前在调用线程上请求，且一直持有 AMS 的锁。
  process.started:
    text: 把 pid 写入 {name} 的记录。system_server 还不能调用这个进程，要等它来 attach。
  process.timeout:
    text: "{name} 在 10 秒内没有 attach，于是被放弃并杀死。不会弹出 ANR，等待它的 Activity 也不会被结束。"
    post: 设置 10 秒超时。{name} attach 之前不会有 Binder 死亡通知，所以进程中途卡住或死亡时，要靠这个超时来收尾。
    text@remembersStartingActivities: "{name} 在 10 秒内没有 attach，于是被放弃并杀死。不会出现 ANR，等待它的可见 Activity 会被结束。"
  zygote.which:
    ask: 用哪个 zygote？
    text=zygote: 这个进程不是有专用 zygote 的隔离 Service，所以由主 zygote fork。64 位设备可能另有一个 zygote 负责 32 位应用，这里没有模拟。
    text=appZygote: 这个隔离 Service 声明了 useAppZygote，所以从应用自己的 zygote fork，后者可以预加载应用的代码。
    text=webView: 这是 WebView 包的隔离 Service，所以从已加载其代码的 WebView zygote fork。该 zygote 早已启动，不在轨迹之内。
  zygote.start:
    text: 把请求组装成参数列表：uid、进程名，以及要执行其 main 的类。
  zygote.connect:
    text: 如果到 zygote 的 socket 还没打开就打开它，并留给以后的请求复用。
  zygote.send:
    text: 把参数逐行写入 socket，然后线程等待返回 pid。
  zygote.request:
    caption: fork 请求
    caption=--start-child-zygote: fork 请求（应用 zygote）
    text: zygote 从 socket 读到创建 {name} 的请求。它不接受 Binder 调用，因为那需要线程池，而 fork 只复制一个线程。
    text=--start-child-zygote: 请求主 zygote 创建 {name}，即应用自己的 zygote，以后由它 fork 该应用的隔离 Service。
    reply: 等待中的线程读到 zygote 的答复：{label}。正的 pid 只说明进程已存在；其他答复都表示失败。
    myth: “连接 zygote 的 socket 就创建了进程。”实际上，连接会保留复用，触发 fork 的是写入的参数。
    differs@9: 从 Android {since} 起，system_server 用专门的线程向 zygote 发送 fork 请求；此前在调用线程上发送。
    differs@forksDuringPause: 从 Android {since} 起，在上一个 Activity 暂停期间就请求 zygote fork，不再等暂停结束。
  zygote.simple:
    ask: 走 native fork 循环吗？
    text=yes: 这是普通请求，zygote 在 native 循环中处理。两次 fork 之间执行的 Java 代码更少，与子进程共享的内存就更多。
    text=no: USAP 池已开启，需要 Java 循环来维护，所以 zygote 用较早的 forkAndSpecialize 方式 fork。
    myth=yes: “应用由 Zygote.forkUsap fork。”实际上，USAP 池默认关闭，开启时也是在请求到来之前就 fork。默认走的是 forkSimpleApps。
    differs@simpleFork: 从 Android {since} 起，zygote 已改在 native 循环 forkSimpleApps 中 fork 普通应用，而不用 forkAndSpecialize。
  zygote.fork:
    text: zygote 执行 fork，调用会返回两次。在任何应用代码运行之前，子进程就换成请求中指定的 uid，并放弃 zygote 的特权。
  zygote.forkSimple:
    text: zygote 在 native 代码中 fork，pid 也由它写回。只有子进程回到 Java。
  zygote.parent:
    text: 在父进程中，fork 返回子进程的 pid。zygote 把它写入 socket，然后继续等待。
  zygote.failed:
    text: zygote 没有为 {name} 返回 pid，启动在 system_server 内部失败。startActivity 的调用方不会收到异常。
    differs@!refusalIsAnswered: 从 Android {since} 起，zygote 拒绝请求时直接断开连接，失败出现在 procStart 线程上；此前它返回 pid -1。
  fork.app:
    text: "{process} 作为 zygote 的副本诞生，虚拟机已在运行，框架已加载，这比从头启动快得多。此时它还没有任何应用代码。"
    myth: “zygote 执行 handleChildProc。”实际上，执行它的是 fork 之后的子进程，父进程执行的是 handleParentProc。
    myth@simpleFork: “zygote 执行 handleChildProc。”实际上，只有 fork 出的子进程才会执行它；走 forkSimpleApps 时，子进程执行的是 childMain。
  fork.appZygote:
    text: "{process} 是某个应用专用的 zygote。它可以把该应用的代码预加载一次，供其所有隔离 Service 共享。"
  fork.fromAppZygote:
    text: 隔离进程是应用 zygote 的副本。它使用临时 uid 运行，没有应用的任何权限。
  fork.fromWebView:
    text: 隔离进程是 WebView zygote 的副本。它使用没有权限的临时 uid 运行，因为它要处理来自网络的内容。
    differs@isolatedNameHasClass: 从 Android {since} 起，隔离进程的名字以其 Service 的类名结尾；此前就是清单中的进程名。
  child.inherited:
    text: 子进程从 zygote 代码的 fork 处继续执行，调用栈与那一刻的 zygote 相同。
  child.app:
    text: 子进程关闭应用不应持有的 zygote socket，并换上自己的进程名。
  child.simple:
    text: 在任何应用代码运行之前，子进程换上请求中指定的 uid 和进程名，并放弃 zygote 的特权。
  child.init:
    text: 子进程初始化那些无法从 zygote 继承的东西。
  child.commonInit:
    text: 这里会安装默认的异常处理器，把未捕获的异常变成崩溃报告，此外还有一些通用设置。
  child.binderPool:
    text: 进程启动 zygote 所没有的 Binder 线程池，从此可以接受其他进程的调用。
  child.findMain:
    text: 找到 {entry} 的 main 方法但不调用，而是包装成 Runnable 返回，让初始化的栈帧先退出。
    text@throwsToMain: 找到 {entry} 的 main 方法但不调用，让初始化的栈帧先退出。
  child.unwind:
    text: 这个异常不是错误。它把要执行的 main 方法带回 zygote 自己的 main，顺便清掉初始化留下的栈帧。
    differs@!throwsToMain: 从 Android {since} 起，新进程通过返回的 Runnable 进入 main；此前靠抛出 MethodAndArgsCaller。
  child.runMain:
    text: 初始化的栈帧已退出，zygote 自己的 main 调用新的 main 方法。所以普通应用主线程的堆栈最底部是 ZygoteInit.main。
  appZygote.find:
    text: system_server 查找或创建该应用的隔离 Service 共用的 AppZygote 对象。它只是一条记录，这里不会 fork。
    differs@10: 从 Android {since} 起，应用可以有自己的 zygote，用于它的隔离 Service。
  appZygote.running:
    ask: 应用 zygote 在运行吗？
    text=yes: 应用的 zygote 已在运行，只需再 fork 一次。
    text=no: 应用的 zygote 在首次需要时才创建，所以现在要由主 zygote 把它 fork 出来。
  appZygote.main:
    text: 应用的 zygote 和主 zygote 一样，监听自己的 socket。
  webView.waiting:
    text: WebView zygote 在自己的 socket 上等待。它早已启动，不在轨迹之内。
  usap.use:
    ask: 从 USAP 池取进程吗？
    text=yes: 池中有 zygote 提前 fork 好的未特化应用进程（USAP）。直接取用就省去了 fork。
    text=poolOff: 预先 fork 的进程池默认关闭，这里也没有开启，所以由 zygote 按需 fork。
    text=notForThis: 进程池已开启，但这次启动不符合条件。模拟中只在开机完成后使用它，且只用于主 zygote。
    text=notForThis@usapOnlyForActivities: 进程池已开启，但这次启动不符合条件。这个版本把它留给用户正在等待的启动；模拟中只在开机完成后用于 Activity。
    differs@usapPool: 从 Android {since} 起，zygote 可以维护一个预先 fork 的进程池，即 USAP 池，默认关闭。
    differs@usapOnlyForActivities: 从 Android {since} 起，USAP 池只用于对延迟敏感的启动，例如启动 Activity。
  usap.waiting:
    text: 这个进程早已 fork 好（不在轨迹之内），一直在池中等待成为某个应用。
  usap.request:
    caption: 特化请求
    text: 请求直接发给等待中的进程，zygote 不参与。该进程早已 fork 好，不在轨迹之内。
    reply: 池中的进程返回自己的 {label}，随后把自己变成目标应用。
  usap.inherited:
    text: 这些栈帧来自 zygote：早在这次请求之前，它就用 Zygote.forkUsap 填充了进程池。本进程继承了这些栈帧，此后一直在其上等待。这里显示的是补充进程池时的调用链，首次填充走的是另一条。
    differs@10: 从 Android {since} 起，zygote 可以用 Zygote.forkUsap 提前 fork 进程。
  usap.specialize:
    text: 池中的进程换上应用的 uid 和进程名。此后它与刚 fork 出的子进程没有区别。
  app.main:
    text: 每个应用进程都从框架的这段代码开始，应用没有自己的 main。它建立主线程的消息队列，向 system_server 报到，然后进入循环。
    myth@!throwsToMain: “findStaticMain 调用了 main。”实际上，它返回一个 Runnable，等栈退出后由 ZygoteInit.main 执行。
  app.prepareLooper:
    text: 主线程有了消息队列。从现在起消息可以入队，但要到 Looper.loop 才会执行。
  app.newThread:
    text: new ActivityThread 创建的并不是线程，而是掌管本进程所有 Activity、Service 和 ContentProvider 的那个对象。随它一起创建的还有 ApplicationThread 和名为 H 的 Handler：前者在 Binder 线程上接收 system_server 的调用，后者把它们转到主线程。
  app.attach:
    text: 进程还不知道自己要运行哪个应用，所以去向 system_server 报到。
  app.setObject:
    text: 把 ApplicationThread 留给崩溃处理器。上报崩溃时会带上它，system_server 就知道是哪个进程崩溃了。
  app.loop:
    text: 此后只要进程还在，主线程就逐条处理消息。每个生命周期回调都在某条消息中执行。
  attach.request:
    text: "{name} 前来报到，并交出 Binder 对象 ApplicationThread。有了它，system_server 才能调用应用，并得知应用死亡。"
    reply: attach 返回，主线程可以进入消息循环了。system_server 在此期间发来的请求由 Binder 线程接收并放入队列，等这个循环来处理。
  attach.clearIdentity:
    text: 调用方的 pid 已经记下。从这里起，线程以 system_server 自己的身份运行，后面的权限检查就不会针对应用。
  attach.locked:
    text: AMS 持锁后按调用方的 pid 找到 ProcessRecord，由此得知这个进程要成为哪个应用。
    text@asyncProcessStart: AMS 持锁后按调用方的 pid 查找 ProcessRecord，找不到就改用启动序号 startSeq。之所以需要序号，是因为进程来 attach 时，system_server 可能还没从 zygote 的答复中得知它的 pid。
  attach.waits:
    ask: 等 Application.onCreate 吗？
    text=yes: 设备被设置为等应用汇报 Application.onCreate 已返回之后再启动组件。启动超时因此也涵盖这段时间。
    text=no: 这个版本可以等 Application.onCreate 返回后再启动组件，但默认关闭，所以立即启动。
    differs@14: 从 Android {since} 起，可以让 system_server 把 Activity 的启动推迟到 Application.onCreate 返回之后。
    text=yes@15: 各组件要等应用上报 Application.onCreate 已返回才启动。这样，onCreate 太慢就算在进程启动头上，而不会算到 Service 或广播接收器头上。
    text=yes@16+: 各组件要等 Application.onCreate 返回才启动，所以 onCreate 太慢会算在进程启动头上。有一个功能开关可以让 Activity 不等待；模拟中假定它是关闭的。
    text=no@waitsForFinishAttach: 这台设备被设为不等 Application.onCreate，所以各组件立即发出。
    differs@waitsForFinishAttach: 从 Android {since} 起，启动默认要等到 Application.onCreate 返回。
  attach.bindTimeout:
    text: "{name} 在 15 秒内没有执行完 Application.onCreate，这算作 ANR。真机会先补上应用等待 CPU 的时间；这里没有这段时间。"
    post: 一个 15 秒的超时接替了 attach 的超时。它持续到各组件启动为止，默认也就是 {name} 执行完 Application.onCreate 之后。
    differs@bindTimeout: 从 Android {since} 起，Application.onCreate 有了自己的超时，超时即为 ANR。
  attach.startComponents:
    text: 现在启动那些在等这个进程的 Activity 和 Service，并投递在等它的广播。
  attach.finish:
    text: 应用汇报 Application.onCreate 已返回。如果 system_server 被设置为等待它，现在就启动组件；否则这次汇报不起作用。
    text@waitsForFinishAttach: 应用汇报 Application.onCreate 已返回。默认情况下 system_server 一直在等这次汇报，现在它取消超时并启动各组件。
    differs@reportsFinishAttach: 从 Android {since} 起，应用会在 Application.onCreate 之后调用 finishAttachApplication。
  app.bind:
    text: system_server 告诉这个空白进程它将成为 {package}，并送去包信息和 ContentProvider 列表。这是 oneway 调用，任何应用都无法让 system_server 等待。
    myth: “bindApplication 把 ApplicationThread 绑定到 AMS。”实际上，那是 attachApplication 做的。这个调用方向相反，作用是创建 Application 对象。
  app.queue:
    text: 调用到达的是 Binder 线程，而应用代码要在主线程上运行，所以把它转成消息。
  app.receiveBind:
    text: 这条消息排在所有启动组件的消息之前。队列保持先后顺序，所以 Application 一定先于任何 Activity 或 Service 创建。
  app.handleBind:
    text: 进程由此成为应用：依次加载应用代码、创建 Application、安装 ContentProvider、调用 Application.onCreate。
  app.loadApk:
    text: LoadedApk 在本进程中代表 {label}，知道它的代码和资源在哪里，应用的所有组件共用它。此时还没有加载代码。
  app.createContext:
    text: 创建应用的第一个 Context。它需要应用的资源，而资源又需要 ClassLoader。
  app.classLoader:
    text: 第一次用到应用的 ClassLoader，所以在这里创建。以后取到的都是同一个。
  app.openCode:
    text: PathClassLoader 打开应用的 APK。从这时起进程才能找到应用自己的类，每个类在首次使用时才加载。
  app.createApplication:
    text: LoadedApk 还没有 Application，于是创建一个，并为它另建一个 Context。这个对象会被保存，以后的调用只是返回它。
  app.makeApplication:
    text: 创建本进程唯一的 Application 对象，类为 {class}。
  app.installProviders:
    text: 本进程的 ContentProvider 在 Application.onCreate 之前创建，不论是否有人用到。
  app.publishProviders:
    text: 应用把 ContentProvider 交给 system_server，其他进程才能访问它们。正在等待的客户端现在可以继续了。
  death:
    text: system_server 杀死了 {process}（{label}）。这个信号无法捕获，所以不会执行任何回调。以“stop”开头的原因表示整个应用被强行停止。
    text=SIGKILL: "{process} 立即消失，不会执行 onStop 或 onDestroy。system_server 要等死亡通知到达才知道。"
    text=crash: "{process} 因崩溃而消失，不会执行 onStop 或 onDestroy。除非是 system_server 亲自杀死的，否则它要等死亡通知到达才知道。"
    text=bg anr: "{process} 没有响应，屏幕上也没有它的界面。所以 system_server 不询问用户，直接杀死了它。"
    text=timeout publishing content providers: "{process} 没有按时发布 ContentProvider，所以 system_server 杀死了它，否则客户端可能一直等下去。"
  death.kill:
    caption: 杀死 {name}
    text: system_server 向 {name} 发送 SIGKILL，记录的原因是“{reason}”。
    differs@killNamesCause: 从 Android {since} 起，强行停止的原因里还会写明起因。
  death.anr:
    caption: 处理 ANR
    text: "{name} 还没有任何用户可能正看着的 Activity，所以不弹对话框，而是直接杀死进程。"
  death.notice:
    caption: binderDied
    text: Binder 驱动通知 {name} 已死亡。system_server 在进程 attach 时就登记了死亡通知，所以无需轮询。
  death.isNews:
    ask: 进程记录还在吗？
    text=yes: 记录中 {name} 仍在运行，所以要清理它持有的一切。
    text=no: "{name} 已经清理过了，这次通知不起作用。"
    differs@restartAwaitsDeath: 从 Android {since} 起，启动时若发现进程已死，清理工作留给死亡通知；此前是当场清理。
  death.cleanUp:
    text: system_server 清理依赖 {name} 的一切：先是进程自己的记录，再是它的 Activity。
  death.forget:
    text: 该进程的 Service 可能被重启，它持有的绑定和它的 ContentProvider 被清除，广播也不再等它。进程的记录随后丢弃，除非还要用它重启进程。
  death.persistent:
    ask: 重启它（常驻应用）吗？
    text=yes: "{name} 是常驻应用，设备离不开它，所以立即重启。"
  death.keepsRecord:
    ask: 保留 {activity} 吗？
    text=restorable: "{activity} 可以凭记录中的内容重建，所以记录留在任务栈中。用户还能回到它，但只有保存过的状态才能恢复。"
    text=stateNotNeeded: "{activity} 声明了 stateNotNeeded，没有保存的状态也能重建，所以记录保留。"
    text=noState: "{activity} 上次 resume 之后没有保存过状态，无法原样重建，所以移除记录。"
    text=wasFinishing: "{activity} 本来就正在 finish，所以移除记录。"
    text=forceStopped: "{activity} 所在的应用正被强行停止，所以不论是否保存过状态，记录都会被移除。"
    differs@failedLaunchDetaches: 从 Android {since} 起，启动失败的 Activity 记录会与进程解除关联，不再随进程死亡一起清理。
    differs@forceStopDropsActivities: 从 Android {since} 起，被强行停止的进程会带走它的所有 Activity；此前，保存过状态的记录会先留下，随后才被结束。
  death.waitingActivity:
    ask: 结束还在等待的 {activity}？
    text=yes: "{activity} 在等 {name}，而这个进程还没就绪就没了。于是结束它，免得用户一直对着启动画面。"
    differs@remembersStartingActivities: 从 Android {since} 起，可见的 Activity 所等待的进程一旦消失，它就会被结束；此前它的记录会留着。
  death.wasVisible:
    ask: 它之前可见吗？
    text=yes: "{name} 有 Activity 在屏幕上，空缺必须补上。于是 resume 现在位于栈顶的 Activity，必要时新建进程。"
    text=no: "{name} 没有 Activity 在屏幕上，没有空缺要补，也就不必 resume 任何 Activity。"
    differs@failedLaunchDetaches: 从 Android {since} 起，启动失败的 Activity 不再属于已死的进程，所以该进程的死亡不会留下要补的空缺。
  death.forceStop:
    text: 应请求，或因为进程创建失败，整个 {package} 被强行停止。它的进程、Activity 和 Service 全部清除，没有回调，也不会重启，下面的界面回到前台。
  death.finishActivities:
    text: 记录可以比进程活得更久，所以光杀进程还不够。该应用仍留有记录的 Activity 都会被结束，用户无法再回到它们。
    differs@forceStopRemovesFirst: 从 Android {since} 起，强行停止会先移除没有进程的 Activity，再杀进程；此前是先杀进程，再结束剩下的 Activity。
    differs@forceStopGoesDown: 从 Android {since} 起，强行停止自上而下遍历任务栈，因此会连带结束位于该应用 Activity 之下的其他应用的 Activity；之前连带的是位于其上的。
