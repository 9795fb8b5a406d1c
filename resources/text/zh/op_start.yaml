# The start request, up to the new ActivityRecord.
op:
  package.resolve:
    text: PMS 为 Intent 查找 Activity。显式 Intent 直接查表；隐式 Intent 要与各个 intent-filter 匹配。
  package.locked:
    ask: 用户还未解锁吗？
    text=yes: 用户还未解锁，只有支持直接启动（Direct Boot）的 Activity 才能匹配：在文件级加密下，其他 Activity 此时读不到自己的数据。普通的 Launcher 不支持，而设置应用的 FallbackHome 支持。
    myth: “开机后的第一个 Activity 是 Launcher。”实际上，此时用户还未解锁，没设 PIN 码也一样。除非 Launcher 支持直接启动（Direct Boot），否则先出现的是 FallbackHome。
  package.matchesFilter:
    ask: 匹配 {activity} 的 intent-filter 吗？
    text=no: Intent 来自别的应用并指明了 {activity}，却不匹配它的任何 intent-filter。应用以 Android 13 为目标版本时，这个 Activity 即使已安装也按找不到处理。
    differs@explicitIntentMustMatch: 从 Android {since} 起，若 Activity 声明了 intent-filter 且其应用以该版本为目标，来自别的应用的显式 Intent 必须匹配其中之一；此前指明名字即可。
    differs@!explicitIntentMustMatch: 从 Android {since} 起，显式 Intent 与 Activity 的 intent-filter 都不匹配时，默认只做记录；此前可能被拒绝。
  package.exported:
    ask: "{activity} 已导出吗？"
    text=no: "{activity} 虽然匹配，但未导出，所以被跳过，即使调用方是它自己的应用。任何应用都可能响应这个 Intent；要启动私有的 Activity，调用方必须指明它或它的包名。"
    differs@implicitIntentNeedsExport: 从 Android {since} 起，以该版本为目标的应用发出的隐式 Intent 只能找到已导出的 Activity，即使在本应用内也是如此。
  package.best:
    ask: 为何选 {activity}？
    ask=noMatch: 哪个 Activity 匹配？
    text=noMatch: 当前可运行的 Activity 中，没有哪个的 intent-filter 匹配 {intent}。
    text=onlyMatch: 当前可运行的 Activity 中只有 {activity} 匹配 {intent}，无需选择。
    text=priority: 有 {count} 个 Activity 匹配，其中 {activity} 优先级最高，所以不询问用户。选 Home 时，Launcher 就是这样胜过优先级为 -1000 的 FallbackHome 的。
    text=preference: 排在最前的几个匹配项优先级相同，但用户曾对 {activity} 选过“始终”，所以它胜出。
    text=chooser: 排在最前的几个匹配项优先级相同，又没有保存默认项。Intent 被解析到系统的选择器 {activity}，由用户决定。
    myth=priority: “装了多个 Home 应用，用户就必须选择。”实际上，只有排在最前的几个优先级相同且没有保存默认项时，才会出现选择器。
    differs@suffixPatterns: 从 Android {since} 起，intent-filter 可以匹配路径的结尾；更早的版本会忽略 pathSuffix。
  tap.launcher:
    text: Launcher 取出图标对应的 Intent：MAIN 加 LAUNCHER，并指明 Activity。NEW_TASK 使应用不会进入 Launcher 自己的任务栈。
  tap.otherLauncher:
    text: 这个 Launcher 的代码未知。模拟中它发出与原生 Launcher 相同的 Intent。
  call.startActivity:
    text: startActivity 就是请求码为 -1 的 startActivityForResult，表示不需要结果。
  call.startActivityForResult:
    text: 调用方需要结果，所以新 Activity 的记录会记住该把结果交给谁。
  call.instrumentation:
    text: Activity 或其他 Context 发起的启动都经过 Instrumentation，便于测试监视或拦截。Binder 调用由它发出。
  call.checkResult:
    text: system_server 返回的是结果码。错误码在这里，也就是调用方进程中，被转换成异常。
  call.startService:
    text: 调用方的 Context 把请求转给 AMS。即使是本应用的 Service 也要这样启动，因为所有 Service 都由 system_server 管理。
  call.finish:
    text: Activity 无法自行结束，因为它在任务栈中的位置由 system_server 维护。所以 finish() 只是发出请求。
  call.failed:
    text=ActivityNotFoundException: system_server 没找到 Activity，错误码变成了这个异常。模拟的应用会捕获它；不捕获的应用会崩溃。
    text=SecurityException: system_server 拒绝了调用方，异常在这里抛出。模拟的应用会捕获它；不捕获的应用会崩溃。
    text=AndroidRuntimeException: 调用方既要转发结果又要请求结果，这是不允许的。模拟的应用会捕获异常；不捕获的应用会崩溃。
    text=IllegalStateException: Service 所在的应用处于后台，不允许启动它的 Service。模拟的应用会捕获异常；不捕获的应用会崩溃。
    text=IllegalStateException@12+: Service 所在的应用处于后台，所以调用方收到 IllegalStateException 的子类 BackgroundServiceStartNotAllowedException。模拟的应用会捕获它；不捕获的应用会崩溃。
  chooser.start:
    text: 选择器代表最初发出 Intent 的一方启动被选中的 Activity。
  start.request:
    text: "{sender} 请求 system_server 启动 Activity，并阻塞等待答复。只有 system_server 掌握所有任务栈，也只有它能让 zygote 创建进程。"
    reply: 调用方得到 {label}。它只说明 system_server 的决定；这次调用从不等待 Activity 创建或显示。
    differs@10: 从 Android {since} 起，启动 Activity 的请求发给 ATMS；此前发给 AMS。
  start.asCaller:
    text: 选择器以最初调用方的身份启动 {label}。如果用它自己的系统身份，任何应用都能借它启动私有的 Activity。
  start.fromShell:
    text: system_server 解析命令，以 shell 的权限启动 Activity。它会加上 NEW_TASK，因为 shell 没有可供加入的任务栈。
  start.fromNotification:
    text: PendingIntent 是一个 token，对应 system_server 保存的 Intent。{component} 以创建该 PendingIntent 的应用的权限启动，且没有调用方 Activity。
  home.mayPlace:
    text: 并非每个显示屏都该有 Home。副屏要支持系统装饰，并且设备已完成初始设置、用户已解锁，才会有 Home。模拟中只检查最后一条。
    differs@10: 从 Android {since} 起，副屏可以有自己的 Home。
  home.raise:
    text: 如果 Home 已有任务栈，就把它放到 Home ActivityStack 的顶部，并把这个 ActivityStack 移到前台。这一步不启动任何东西，启动 Home 是接下来的事。
    text@11+: Home 的任务栈都放在专门的根 Task 里。根 Task 空了就会被移除，所以必要时在这里重新创建。
    differs@10: 从 Android {since} 起，启动 Home 时不再先调用 moveHomeStackTaskToTop。
    differs@11: 从 Android {since} 起，启动 Home 时先确保 Home 的根 Task 存在。
  start.obtain:
    text: 这次启动从对象池取得自己的 ActivityStarter。这样，一次启动中再发起另一次启动，也不会打乱前者的状态。
    differs@9: 从 Android {since} 起，每次启动都有自己的 ActivityStarter；此前所有启动共用一个。
  start.execute:
    text: 一个 ActivityStarter 负责一次启动：检查请求、创建记录、选择任务栈，再 resume 栈顶 Activity。
  start.mustResolve:
    ask: 要先解析 Intent 吗？
    text=yes: 请求里只有 Intent，还没有确定 Activity，所以要先解析。
    text=yes@9-10: 请求设置了 mayWait，所以走 startActivityMayWait 分支，在那里解析 Intent。之所以叫这个名字，是因为 am start -W 等调用方可以在那里等待启动完成。
    text=no: 发起这个请求之前 Intent 已经解析完毕，启动 Home 和 startActivities 都是如此。所以可以直接开始检查。
    text=no@9-10: 发起这个请求之前 Intent 已经解析完毕（启动 Home 和 startActivities 都是如此），也没有设置 mayWait。所以这个分支跳过 startActivityMayWait，直接开始检查。
    differs@9: 从 Android {since} 起，所有启动都经过 execute，由它决定是否解析；此前由调用方自己选择方法。
  start.unresolved:
    text: 必须先把 Intent 解析到具体的 Activity，才能做各项检查。名字里虽有 MayWait，但只有调用方要求时才会等待。
  start.resolve:
    text: 向 PMS 询问 Intent 指的是哪个 Activity。PMS 在同一进程中，所以只是普通调用。
  start.clearIdentity:
    text: 调用方的 uid 已经记下，供针对调用方的检查使用。从这里起，线程以 system_server 自己的身份运行，其他权限检查就不会针对应用。
  start.clearOwnIdentity:
    text: 从这里起，线程以 system_server 自己的身份运行。启动 Home 或一次启动多个 Activity 都可能发生在应用的 Binder 调用途中，system_server 为此所做的事不能按那个应用的权限来检查。
    differs@11: 从 Android {since} 起，execute 为每次启动清除调用方身份，Home 也不例外；此前由 startActivityMayWait 清除，而启动 Home 不经过它。
  start.check:
    text: 先检查请求再做任何改动，所以启动失败时屏幕和任务栈都保持原样。
    differs@checksBackgroundStarts: 从 Android {since} 起，后台应用不能把 Activity 启动到前台，除非符合某项豁免条件。
  start.forwardResult:
    ask: 转发结果吗？
    text=yes: 带 FORWARD_RESULT 时，调用方把返回结果的责任转交出去。新 Activity 的结果会交给原本等待调用方结果的那个 Activity。
    text=no: Intent 带有 FORWARD_RESULT，但没有谁在等调用方的结果，所以无可转交。
    text=conflict: 调用方既转发结果又请求结果。一个 Activity 只能答复一个接收者，所以启动失败。
  start.found:
    ask: 找到 Activity 了吗？
    text=yes: 有已安装的 Activity 对应 {wanted}。
    text=no: 没有 Activity 对应 {wanted}。启动以错误码告终，此时还没有创建记录，也没有暂停任何 Activity。
  start.allowed:
    ask: 调用方有权启动吗？
    text=system: 调用方使用 system 或 root 的 uid，两者都可以启动任何 Activity。system_server 自己启动 Home 时，传入的是 root 的 uid，即 0。
    text=sameApp: "{activity} 属于调用方自己的应用，无需导出。"
    text=exported: "{activity} 已导出，所以 {caller} 等其他应用可以启动它。"
    text=notExported: "{activity} 未导出，而 {caller} 是别的应用。调用方的 uid 由 Binder 告知 system_server，无法伪造。"
  start.denied:
    text: system_server 抛出异常，Binder 把它带回调用方。没有为 {activity} 创建记录，也没有暂停任何 Activity。
  start.createRecord:
    text: ActivityRecord 是一个 Activity 在 system_server 一侧的记录。它先于 Activity 对象存在，进程死后也可能还在。双方的每次调用都用它的 token 指代这个 Activity。
  start.recycle:
    text: 不论结果如何，这次启动到此结束。系统留下 ActivityStarter 的一份副本供 dumpsys 使用，再把它放回对象池。
    differs@9: 从 Android {since} 起，ActivityStarter 用完后放回对象池；此前只有一个实例。
  metrics.kind:
    ask: 启动类型？
    text=cold: "{activity} 的进程尚未就绪，所以是冷启动。到首帧为止的耗时包括创建进程和 Application。"
    text=warm: 进程在运行，但 {activity} 需要创建，所以是温启动。
    text=hot: "{activity} 的实例还在，所以是热启动，不会执行 onCreate。"
  metrics.continues:
    ask: 还是同一次启动吗？
    text=yes: 先前启动的 Activity 还没有绘制，所以 {activity} 算作同一次启动的一部分。计时继续，直到 {activity} 绘制完成。
