# The lifecycle as system_server drives it.
op:
  state.set:
    text=RESUMED: system_server 不等应用就把 {activity} 标为 RESUMED。这个状态表示已做出的决定，回调随后才执行。
    text=STARTED: "{activity} 进入 STARTED，即可见但不在最前。"
    text=PAUSING: 从发出请求到应用汇报或超时为止，{activity} 都处于 PAUSING。
    text=PAUSED: "{activity} 记为 PAUSED。它可能仍然可见，但不再妨碍其他 Activity。"
    text=STOPPING: "{activity} 进入 STOPPING，即将离开屏幕。"
    text=STOPPED: "{activity} 进入 STOPPED，不再能保护所在进程免于因内存不足被杀。之后它可以凭保存的状态重建。"
    text=FINISHING: "{activity} 进入 FINISHING，只等被销毁。"
    text=DESTROYING: "{activity} 进入 DESTROYING。记录会保留到应用确认为止，最多等 10 秒。"
    text=DESTROYED: "{activity} 进入 DESTROYED；在 system_server 看来，这条记录背后已经没有 Activity 对象了。"
    differs@9: 从 Android {since} 起，Activity 的状态通过 setState 修改；此前是直接赋值。
    differs@hasStartedState: 从 Android {since} 起，system_server 中已有 STARTED 状态，表示 Activity 可见但不在前台。
  state.resumed:
    text: 系统记下 {activity} 是用户正在使用的 Activity，焦点据此确定。
    differs@topResumedTakesFocus: 从 Android {since} 起，在交接 top resumed 角色的过程中记下用户正在使用的 Activity。
  top.update:
    text: 多窗口下可以有多个 Activity 同时处于 RESUMED，但只有一个是 top resumed。这个身份现在易主。
  top.reconsider:
    text: 任务栈的顺序变了，top resumed Activity 也随之改变。
  top.timeout:
    text: 原来的 top resumed Activity 在 500 毫秒内没有答复，于是不再等它，直接移交。
    post: 设置 500 毫秒超时，避免不答复的应用一直占着 top resumed 身份。
  resume.focused:
    text: system_server 查看哪个 Activity 应该在前台，并朝这个目标推进一步。它从不等待应用，所以每次变化后都会回到这里。
  resume.askReady:
    text: 如果别的工作（例如一次启动）做到一半并推迟了 resume，就不能 resume 任何 Activity。模拟中只在这项检查通过时才显示它。
    differs@9: 从 Android {since} 起，resume 可以被暂时推迟，所以要先询问 readyToResume。
  resume.guard:
    text: resume 可能启动 Activity，而启动又会请求 resume。所有 ActivityStack 共用的 inResumeTopActivity 标志用来防止这种递归。
    text@10+: resume 可能启动 Activity，而启动又会请求 resume。mInResumeTopActivity 标志用来防止这种递归。每个 ActivityStack 或 Task 各有一个；模拟中共用一个。
  resume.nested:
    ask: 已经在 resume 之中吗？
    text=yes: inResumeTopActivity 已置位，因为本线程外层的 resume 还没有返回。所以这一次什么也不做，稍后再检查栈顶 Activity。
    text=yes@10+: mInResumeTopActivity 已置位，因为本线程外层的 resume 还没有返回。所以这一次什么也不做，稍后再检查栈顶 Activity。
  resume.stack:
    text: resume 针对的是前台的 ActivityStack。显示屏、ActivityStack 和任务栈层层嵌套：显示屏包含 ActivityStack，ActivityStack 包含任务栈，任务栈包含 Activity。
    text@11+: resume 针对的是前台的根 Task。显示屏和任务栈层层嵌套：显示屏包含根 Task，它取代了旧版本中的 ActivityStack。应用的任务栈本身就是根 Task，Home 的各任务栈则共用一个。
  resume.findTop:
    text: topRunningActivity 返回最上面那个没有在 finish 且允许显示的 Activity，这里是 {activity}。“Running”与它的状态无关，它甚至可能还没有进程。
    text@-10: topRunningActivityLocked 返回最上面那个没有在 finish 且允许显示的 Activity，这里是 {activity}。“Running”与它的状态无关，它甚至可能还没有进程。
  resume.schedule:
    text: Home 是在一次 resume 之中启动的，它自己的 resume 被拒绝了。所以投递一条消息，等外层的 resume 返回后再试。
  resume.retry:
    text: 之前想 resume 时条件不允许，所以 system_server 再检查一次栈顶。
  resume.next:
    ask: 要 resume {activity} 吗？
    ask=noActivity: 该 resume 谁？
    text=noActivity: 已经没有可显示的 Activity。屏幕不能空着，所以启动 Home。
    text=alreadyResumed: "{activity} 已在栈顶且处于 RESUMED，无事可做。"
    text=stillPausing: 有暂停正在进行，{activity} 只能等待。暂停结束时会再回到这里。
    text=pauseFirst: 另一个 Activity 仍处于 RESUMED。先暂停它，让它在 {activity} 需要之前释放相机等资源。
    text=resumeInstance: "{activity} 的实例还在进程中，只需 resume。"
    text=launch: 已经没有阻碍，但 {activity} 目前只是一条记录，需要在进程中启动。
    text=asleep: 屏幕已关闭，{activity} 也已暂停过。此时没人能使用它，所以保持原状，等设备唤醒。
    myth=noActivity@-9: “moveHomeStackTaskToTop 把 Launcher 放进 Home 的 ActivityStack。”实际上，它只是把已有的 Home 任务栈移到顶部。开机时 Launcher 还没有任务栈，要通过一次普通的启动来创建。
    myth=noActivity@10+: “updateHomeProcess 启动了 Launcher。”实际上，它记下哪个进程是 Home，并安排稍后检查有没有空着的屏幕。这次启动是经由 resumeHomeActivity 发起的。
  resume.elsewhere:
    text: 这里已经没有可运行的 Activity，得由别的内容接管屏幕。这个显示屏上的其他任务栈也没有 Activity，那就只剩 Home 了。
  resume.tryOtherStack:
    text: 下一个有可运行 Activity 的 ActivityStack 本应移到前台，但这里没有这样的 ActivityStack。
    differs@9: 在 Android {since} 上，空的 ActivityStack 总是先查找别的 ActivityStack；此前全屏 ActivityStack 直接回到 Home。
    differs@10: 从 Android {since} 起，空的 Home ActivityStack 不再查找别的 ActivityStack，而是直接回到 Home。
  resume.home:
    text: 没有别的 Activity 可以 resume 时，系统回到 Home。FallbackHome 结束后，真正的 Launcher 就是由此启动的。
    differs@10: 从 Android {since} 起，没有可显示的内容时，系统经由 resumeHomeActivity 回到 Home，而不是 resumeHomeStackTask。
  resume.raiseHome:
    text: 如果 Home 有任务栈，就把它放到 Home ActivityStack 的顶部。这只是调整已有内容的顺序，不会启动任何东西。
    differs@10: 从 Android {since} 起，回到 Home 时不再调用 moveHomeStackTaskToTop。
  resume.findHome:
    text: 如果已有 Home Activity 且没有在 finish，只需 resume 它。这里没有，所以要启动 Home。在主屏上，其 Intent 的 action 取自 mTopAction，除工厂测试外都是 MAIN。
  resume.whilePausing:
    ask: 不等暂停就 resume 吗？
    text=yes: "{activity} 声明了 resumeWhilePausing，所以不等对方暂停完成。Launcher 这样做是为了让 Home 键立即响应。"
  resume.forkEarly:
    ask: 暂停期间就 fork 吗？
    text=yes: 反正要用到 {name}，所以现在就请求。fork 与暂停同时进行，缩短了冷启动时间。
    differs@forksDuringPause: 从 Android {since} 起，暂停请求一发出就为下一个 Activity 请求进程，不再等暂停结束。
  resume.complete:
    text@stopsWithoutIdle: 对 system_server 来说 resume 已完成。等应用空闲或过渡动画结束，它再做收尾。
    text: 对 system_server 来说 resume 已完成。等应用空闲，它再做收尾。
  pause.backStacks:
    text: 处于 RESUMED 的 Activity 所在的任务栈已不在前台，所以暂停它。
  pause.allComplete:
    text: system_server 检查是否还有 Activity 正在暂停，因为旧 Activity 的 onPause 应当先于新 Activity 的启动或 resume。这项检查从不等待。
  pause.start:
    text: system_server 要求 {activity} 暂停，自己并不阻塞。后续流程由应用的汇报或超时推动；如果下一个 Activity 声明了 resumeWhilePausing，则直接继续。
  pause.timeout:
    text: "{activity} 在 500 毫秒内没有汇报暂停。system_server 当作它已暂停继续往下走；应用不会被杀，也不会 ANR。"
    post: 设置 500 毫秒超时，即使 {activity} 的 onPause 很慢，也不会长时间拖住下一个 Activity。
  pause.awaited:
    ask: 正在等这次暂停吗？
    text=yes: 这正是 system_server 在等的暂停，可以继续了。
    text=no: system_server 已不再等待 {activity}，比如已经超时。迟到的汇报只会记入日志。
  pause.complete:
    text: "{activity} 的暂停视为完成，如果有下一个 Activity 在等，现在可以 resume 或启动它了。"
  launch.specific:
    text: Activity 需要在进程中运行。冷启动和温启动从这里开始走不同的路径。
  launch.hasProcess:
    ask: 进程已 attach 吗？
    text=yes: "{name} 正在运行且已 attach，无需 fork 就能在其中启动 {activity}。"
    text=no: 进程 {name} 不存在，于是请求创建。{activity} 的记录要等到它 attach。
    text=no@waitsForFinishAttach: 进程 {name} 不存在，于是请求创建。{activity} 的记录要等到它 attach，默认还要等它执行完 Application.onCreate。
    text=starting: "{name} 已经请求过，但还没有 attach。再请求一次也无妨，{activity} 继续等待 attach。"
    text=starting@remembersStartingActivities: "{name} 已经请求过，但还没有就绪，所以 {activity} 继续等它。"
    myth@10: “startSpecificActivityLocked 里的 mService 是 ActivityManagerService。”实际上，那是 Android 10 之前的情况；这里它是 ActivityTaskManagerService。
    differs@forksDuringPause: 从 Android {since} 起，暂停期间就已请求进程，所以暂停结束时它已在启动中。
  launch.onAttach:
    text: 新进程可以工作了，system_server 查找正在等它的可见 Activity。
    text@10+: 新进程可以工作了，system_server 查找正在等它的可见 Activity。AMS 通过 ActivityTaskManagerInternal 调用 ATMS；两者在同一进程中，所以只是普通调用。
  launch.real:
    text: 只要没有暂停在进行，就把 {activity} 的记录与进程关联，并通知应用创建 Activity 对象。
  launch.pausesDone:
    ask: 暂停都完成了吗？
    text=yes: 没有 Activity 正在暂停，可以启动 {activity}。
    text=no: 进程已就绪，但另一个 Activity 还没暂停完。暂时放弃启动 {activity}，暂停结束时会再试。
    myth: “realStartActivityLocked 会等待暂停完成。”实际上，它从不阻塞，而是返回 false，等暂停结束时再被调用。
    differs@forksDuringPause: 从 Android {since} 起，fork 与暂停同时进行，所以新进程 attach 时，较慢的暂停可能还挡着这次启动。
  launch.markResumed:
    caption: 把 {activity} 标为 RESUMED
    text: 启动请求刚发出，system_server 就把 {activity} 标为 RESUMED。它相信应用会走到那一步，并设置超时以防万一。
    myth: “system_server 中的 RESUMED 表示 onResume 已执行。”实际上，记录现在已是 RESUMED，而应用连 onCreate 都还没执行。
    differs@11: 从 Android {since} 起，ActivityStack 本身就是一种 Task，TaskRecord 也改名为 Task。
    differs@12: 从 Android {since} 起，不再有 ActivityStack，它的工作由 Task 承担。
    differs@launchMarksResumedItself: 从 Android {since} 起，realStartActivityLocked 直接把记录标为 RESUMED，minimalResumeActivityLocked 已被删除。
  launch.failed:
    text: "{activity} 的启动请求发不出去，因为它的进程已经死亡，而死亡通知还没到。"
  launch.failedBefore:
    ask: 之前失败过吗？
    text=no: 这是第一次失败，可能只是偶然。{activity} 的记录保留，可以在新进程中再试。
    text=yes: "{activity} 已失败两次，于是结束它，以免系统无休止地为它创建进程。"
  launch.giveUpProcess:
    caption: "{label}：进程已死亡"
    text: 不等死亡通知，直接把 {name} 当作已经死亡。AMS 有自己的锁，所以这件事通过消息来做。
  visibility.update:
    text: system_server 从上到下计算哪些 Activity 可见。被不透明 Activity 遮住的会被隐藏，随后停止。
  visibility.restart:
    text: "{label} 可见却没有实例，所以启动它，但不让它进入 RESUMED。"
  visibility.uncover:
    text: "{activity} 虽不在栈顶，却重新可见了。所以它需要绘制，但不会 resume。"
    differs@resumeDefersUncovering: 从 Android {since} 起，先请求 resume 半透明的 Activity，再通知它下面的 Activity 重新可见；此前顺序相反。
  visibility.cover:
    text: "{activity} 被完全遮住，或屏幕已关闭，所以标记为不可见。"
  intent.now:
    ask: 现在就投递 Intent 吗？
    text=yes: "{activity} 处于 RESUMED 或 PAUSED，所以立即发送 Intent。"
    text=no: "{activity} 既非 RESUMED 也非 PAUSED，或者屏幕已关闭，所以 Intent 先存在记录里，等下次 resume 时再送。"
  result.send:
    text: 有一个结果要交给 {activity}。它处于 RESUMED 就立即送达，否则等下次 resume 时再送。
  idle.reached:
    caption: 主线程空闲
    text: resume 之后，主线程的消息队列第一次清空。应用以此作为启动工作结束的标志。
  idle.report:
    text: 应用汇报 {activity} 已空闲。system_server 一直推迟停止和销毁其他 Activity，以免它们与这次启动争抢资源。
    text@stopsWithoutIdle: 应用汇报 {activity} 已空闲，system_server 随即停止或销毁仍在等待的 Activity。在这个版本上，如果过渡动画先结束，也会触发同样的处理。
  idle.timeout:
    text: "{activity} 在 10 秒内没有空闲，system_server 当作它已空闲继续处理。新界面太忙会让旧界面的 onStop 晚十秒，原因就在这里。"
    text@stopsWithoutIdle: "{activity} 在 10 秒内没有空闲，system_server 当作它已空闲继续处理。在这个版本上，旧界面的 onStop 不必等到此时，过渡动画结束就足够了。"
    post@stopsWithoutIdle: 设置 10 秒超时，即使 {activity} 一直不空闲，system_server 也能完成收尾。
    post: 设置 10 秒超时，即使 {activity} 一直不空闲，被遮住的 Activity 也能停止。
  idle.now:
    text: system_server 不等应用汇报空闲，直接检查那些等待停止或销毁的 Activity。
  idle.handle:
    text: 现在尽可能处理被推迟的工作：停止被遮住的 Activity，销毁已结束的 Activity。
    differs@idleLeavesVisibility: 从 Android {since} 起，Activity 空闲后，system_server 不再重新检查哪些 Activity 可见。
  idle.alreadyIdle:
    ask: 栈顶 Activity 已空闲吗？
    text=yes: 前台 Activity 早已空闲，不会再有汇报，所以 system_server 要自己触发后续处理。
    text=no: 前台 Activity 还没空闲，但在这个版本上，过渡动画结束就足以停止被遮住的 Activity。
    text=no@!stopsWithoutIdle: 前台 Activity 还没空闲，被遮住的 Activity 要等它汇报或等到超时。
  stop.enlist:
    text: "{activity} 加入待停止列表。停止被推迟；如果有新的 Activity，好让它先显示出来。"
  stop.withoutIdle:
    text: 过渡动画已结束，即使新 Activity 还没空闲，也开始处理被遮住的 Activity。
    differs@stopsWithoutIdle: 从 Android {since} 起，过渡动画结束就能停止被遮住的 Activity，不必再等新 Activity 空闲。
  stop.ready:
    ask: 现在停止被遮住的 Activity 吗？
    text=yes: 新 Activity 已占据屏幕，或屏幕已关闭，此时处理被遮住的 Activity，用户不会察觉。
    text=no: 新 Activity 还没完全占据屏幕，用户仍能看到旧的，所以暂时不动它。
  stop.start:
    text: "{activity} 已不可见，所以停止它。"
    differs@stopsInOrder: 从 Android {since} 起，被遮住的 Activity 按加入列表的顺序停止；此前是后加入的先停止。
  stop.noHistory:
    ask: 改为结束（noHistory）吗？
    text=yes: "{activity} 是 noHistory，用户不应再回到它。所以在本该停止的时候直接结束。"
  stop.noted:
    text: 保存的状态存放在应用之外的记录中，所以进程死亡后它依然还在。
  finish.call:
    text: 应用请求 system_server 结束 {activity}。调用在任何回调执行之前就返回，所以 finish() 之后的代码仍会执行。
  finish.start:
    text: "{activity} 被标记为正在结束（{reason}），查找栈顶时不再算它。如果它处于 RESUMED，先暂停。"
  finish.yield:
    text: 前台的任务栈已经没有可运行的 Activity。所以下一个能获得焦点的任务栈（如果有）移到前台。
    text@8: 前台的任务栈已经没有可运行的 Activity，焦点必须转移。如果它是在 Home 之上打开的，就把 Home 移到前台；否则轮到它下面的内容。
    text@9-10: 前台的 ActivityStack 已经没有可运行的 Activity。所以下一个能获得焦点的 ActivityStack（如果有）移到前台。
  finish.results:
    text: 有一个结果要交给 {activity}，通常先存在它的记录里，等下次 resume 时送达。结果是 finish() 之前用 setResult 设定的值，没有设定则是 RESULT_CANCELED。
  finish.when:
    ask: 何时销毁？
    text=afterNextIsDrawn: "{activity} 仍被视为可见，而下一个 Activity 尚未绘制。它至少要留到后者画完，否则用户会看到空白。"
    text=afterNextIsIdle: "{activity} 仍被视为可见，所以先把下一个 Activity 切到前台，等后者空闲后再销毁它。"
    text=afterNextIsIdle@stopsWithoutIdle: "{activity} 仍被视为可见，所以先把下一个 Activity 切到前台，等后者空闲或过渡动画结束后再销毁它。"
    text=atOnce: 屏幕已不再依赖 {activity}，所以立即销毁。
    differs@finishWaitsForTransition: 从 Android {since} 起，正在 finish 的 Activity 只要还在播放关闭的过渡动画，就会留到动画结束，即使下一个 Activity 已经绘制。
    text=afterTransition: 下一个 Activity 已经在屏幕上，但 {activity} 还在退出。等这段过渡动画结束后再销毁它。
    differs@hiddenFinishAwaitsResume: 从 Android {since} 起，即使是不可见的 Activity，只要它的 finish 引发了 resume，也要等到空闲才销毁。
    differs@!hiddenFinishAwaitsResume: 从 Android {since} 起，不可见的 Activity 一旦 finish 就立即销毁，与 resume 的结果无关。
    text=afterResumeIsIdle: "{activity} 已不可见，但它的 finish 引发了一次 resume。在这个版本上，它要等到下一个 Activity 空闲才销毁。"
  destroy.start:
    text: 通知应用销毁 {activity}。如果进程已不在，只需移除记录。
  destroy.removeRecord:
    text: "{activity} 的记录离开任务栈。任务栈如果因此变空也一并移除，不过它的卡片通常还留在最近任务中。"
  resume.activity:
    differs@13: 从 Android {since} 起，由 TaskFragment 暂停和 resume 任务栈里的 Activity；此前由 Task 或 ActivityStack 负责。
  finish.wait:
    differs@finishResumesFirst: 从 Android {since} 起，即使可以立即销毁的 Activity 也要先加入待结束列表；系统先尝试 resume 下一个 Activity，然后才销毁它。
  result.sendLater:
    caption: "{label}：发送结果"
    text: 等待结果的 Activity 已处于 RESUMED，不会再有 resume 请求顺带把结果送去，所以单独发送。
    differs@sendsResultToResumed: 从 Android {since} 起，Activity 结束时，结果会直接发给已处于 RESUMED 的接收方；此前要等接收方下次 resume。
