# Crashes, a blocked main thread, and ANRs.
op:
  action.crash:
    caption: 让应用崩溃
    text: Activity 的代码抛出一个无人捕获的异常。这会结束整个进程，而不只是这个 Activity。
  action.busy:
    caption: 阻塞主线程 {label} 毫秒
    text: Activity 的代码占用主线程 {label} 毫秒。输入、绘制和生命周期回调都用这个线程，所以只能等待。
  app.busy:
    caption: 忙碌 {ms} 毫秒
    text: 应用的代码占用主线程 {ms} 毫秒，其他消息只能等待。对 Activity 来说，只有输入事件也在等待时才会 ANR，因为没有 ANR 超时监视它的 onCreate。模拟假定用户在阻塞开始时按了键或触摸了屏幕。
  app.free:
    caption: "{ms} 毫秒后恢复"
    text: "{ms} 毫秒过去，应用的代码继续执行。这期间排队的消息要等当前消息处理完才运行。"
  crash.thrown:
    text: 应用的代码抛出异常，而且无人捕获。整条消息的处理就此中断，后面的回调和汇报都不会再发生。
  crash.noDisplay:
    text: 使用 Theme.NoDisplay 的 Activity 永远没有窗口，所以必须在 onResume 返回之前调用 finish()。这个 Activity 没有调用，应用的目标版本又不低于 Android 6，于是框架抛出异常。
  crash.uncaught:
    caption: 未捕获的异常
    text: 异常终止了主线程的消息循环，不会再有消息执行。每个应用进程启动时都装有默认的异常处理器，它先上报崩溃，再杀死进程。
  crash.report:
    text: "{sender} 向 AMS 上报 {exception}。这是阻塞调用，所以崩溃对话框显示期间进程还活着。"
    reply: system_server 已处理完这次崩溃。应用如果还活着，接下来就杀死自己。
  log.crash:
    log: 有进程崩溃了。这一行以 pid、用户和进程名开头；尖括号表示应用的 flags，以及异常的消息和位置。
  crash.handle:
    text: AppErrors 处理 {name} 的崩溃。它先把应用从屏幕上撤下，然后这个 Binder 线程等待对话框的结果。
  crash.mark:
    text: 进程被标记为正在崩溃，并记下时间，以便区分首次崩溃和反复崩溃。真机还会放弃在后台反复崩溃的进程，模拟中没有。
  crash.finishTop:
    text: 崩溃进程的 Activity 如果位于栈顶，就结束它。否则它会在新进程中重新启动，多半又会崩溃。
  crash.takes:
    ask: 为什么结束 {activity}？
    text=own: "{activity} 运行在崩溃的进程中，位于栈顶，或紧挨栈顶且尚未停止。它会被结束，但得不到任何回调，因为主线程已不再处理消息。"
    text=beneath: "{activity} 紧挨在崩溃的 Activity 下面，而且尚未停止。它也一并结束，因为它可能马上再次启动那个 Activity。"
  crash.dialog:
    caption: 考虑是否显示崩溃对话框
    text: system_server 的 UI 线程决定是否告知用户。对话框由系统显示，因为崩溃的应用已经显示不了任何东西。
    post: 是否显示对话框交给 system_server 的 UI 线程处理。Binder 线程随后等待答复，崩溃的应用也跟着等。
  crash.shown:
    ask: 显示崩溃对话框吗？
    text=hasStopped: 告知用户 {name} 已停止运行。模拟假定用户两秒后关闭对话框。
    text=keepsStopping: "{name} 在一分钟内崩溃了两次，于是告知用户它屡次停止运行。模拟假定用户两秒后选择“关闭应用”。"
    text=keepsStopping@longerCrashInterval: "{name} 在两分钟内崩溃了两次，于是告知用户它屡次停止运行。模拟假定用户两秒后选择“关闭应用”。"
    text=first: "{name} 最近没有崩溃过，所以默认不显示对话框。应用直接消失，用户看到的是它下面的界面。"
    text=throttled: "{name} 不久前刚显示过崩溃对话框，所以不再打扰用户。"
    text=asleep: 屏幕已关闭，没有人能回应对话框，于是直接让进程结束。
    myth=first: “每次崩溃都会弹出对话框。”实际上，从 Android 9 起，除非另有设置，只有短时间内再次崩溃才会弹出。
    differs@firstCrashIsSilent: 从 Android {since} 起，只有进程不久前崩溃过，才会显示崩溃对话框；Android 8 上首次崩溃也会显示。
    differs@crashDialogIsThrottled: 从 Android {since} 起，刚显示过崩溃对话框的进程不会再显示第二个；崩溃也不再结束位于栈顶的 Home Activity。
    differs@longerCrashInterval: 从 Android {since} 起，距上次崩溃两分钟以内都算再次崩溃；此前是一分钟。
  crash.dismiss:
    caption: 用户选择“关闭应用”
    text: 用户关闭应用（模拟假定在两秒后）。为 {name} 的崩溃而等待的 Binder 线程于是继续执行。
    text@8: 用户关闭应用（模拟假定在两秒后）；如果对话框只提供重新打开，取消它的效果相同。为 {name} 的崩溃而等待的 Binder 线程于是继续执行。
    post: 这条消息代表用户的回应，模拟假定用户两秒后选择关闭。如果无人回应，真机会在五分钟后关闭对话框。
  crash.dropAll:
    text: 用户关闭了应用，所以进程中的 Activity 全部移除，这里是 {activity}。即使保存过状态也不保留。
  crash.remove:
    text: 崩溃的进程还在等上报调用返回，system_server 直接把它杀死。
  crash.exit:
    text: 进程向自己发送 SIGKILL，所以不会执行 onDestroy。与其他进程死亡一样，system_server 通过 Binder 得知此事。
  anr.noFocus:
    caption: 按键 5 秒找不到窗口
    text: 一个按键事件等了五秒，{activity} 仍然没有获得焦点的窗口。模拟假定用户在阻塞开始时按了键，之后也不再投递它。没有这次按键就不会 ANR，因为没有 ANR 超时监视 Activity 的 onCreate。
    myth: “Activity 的 onCreate 超过五秒就会 ANR。”实际上，这五秒指的是输入事件的等待时间。没有输入，启动画面只会一直停在那里。
    differs@anrNeedsProcess: 从 Android {since} 起，Activity 尚未关联到进程时，缺少窗口不会归咎于任何应用。
  anr.unanswered:
    caption: 输入事件 5 秒未回应
    text: "{activity} 的窗口五秒没有回应输入事件。模拟假定用户在阻塞开始时触摸了屏幕或按了键，之后也不再投递该事件。只有事件在等待时，这个超时才计时。"
  anr.input:
    text: 输入分发器只知道有事件卡住了。如何处置应用，由掌管进程的 AMS 决定。
  anr.broadcast:
    text: 广播接收器没有按时完成，它的进程被报告为无响应。与 Activity 的 ANR 不同，这不需要用户有任何输入。
    differs@14: 从 Android {since} 起，广播队列通过 AMS 的 appNotResponding 报告接收器超时。
  anr.enqueue:
    text: ANR 进入一个有专门线程的队列。收集调用栈很慢，不能耽误发现问题的线程。
    differs@11: 从 Android {since} 起，AnrHelper 把每个 ANR 排入队列，交给专门的线程。
  anr.handle:
    caption: 处理 ANR
    text: system_server 记下 {name} 无响应，并决定是否询问用户。真机还会转储各线程的调用栈，从中能看出卡在哪里；模拟中没有。
    post: ANR 交给另一个线程处理，因为收集调用栈很慢，会耽误输入分发。
    differs@10: 从 Android {since} 起，输入 ANR 在报告它的线程上处理；此前投递到 ActivityManager 线程。
    differs@11: 从 Android {since} 起，输入 ANR 在 AnrConsumer 线程上处理。
  anr.handleBroadcast:
    caption: 处理接收器的 ANR
    text: system_server 记下 {name} 中的广播接收器耗时过长，并决定是否询问用户。真机还会转储各线程的调用栈，模拟中没有。
    post: ANR 留给单独的消息处理，因为收集调用栈很慢，不应在持有 AMS 锁时进行。
    differs@11: 从 Android {since} 起，接收器的 ANR 在 AnrConsumer 线程上处理；此前在 ActivityManager 线程上。
  log.notResponding:
    log: 有进程无响应。这一行给出用户、pid 和进程名，最后是原因，说明哪件事超时了。尖括号表示由真机填入的内容。
  anr.seen:
    ask: 用户看得见 {name} 吗？
    text=yes: "{name} 有正在显示或即将显示的 Activity，所以询问用户是否等待。"
    text=no: "{name} 没有向用户显示任何内容，所以不弹对话框，直接杀死。"
  anr.dialog:
    caption: 显示 ANR 对话框
    text: 告知用户 {name} 无响应，可以选择关闭或等待。对话框由 system_server 绘制，因为应用的主线程卡住了。
  anr.wait:
    caption: 用户选择“等待”
    text: 模拟假定用户两秒后选择“等待”。{name} 继续运行，主线程空出来后就恢复正常。如果选择关闭，它就会被杀死。
    post: 这条消息代表用户的回应，模拟假定用户两秒后选择“等待”。
