# The lifecycle as the app runs it.
op:
  transaction.schedule:
    text: 生命周期请求以 ClientTransaction 的形式传递：若干要执行的 item，还可以带上 Activity 最终应处的状态。
    text@batchesTransactions: 请求作为 ClientTransaction 的 item 传递，一个事务就是发往同一进程的一串 item。此时布局没有被推迟，所以立即发出。真机在即将进行布局时也会先暂存，这一点没有建模。
  transaction.gather:
    caption: 暂存 {label}
    text: system_server 正在做改动，布局被推迟，所以给 {activity} 的这一项先不发送。它加入等待发往 {name} 的事务，该事务现在包含 {items}。
    differs@batchesTransactions: 从 Android {since} 起，布局被推迟期间，发往同一进程的各项先攒在一起，再用一次 Binder 调用发出。
  transaction.flush:
    text: 改动已经完成，布局可以继续，于是攒下的事务现在发出。应用通过一次 Binder 调用、一条消息收到全部内容。
    differs@batchesTransactions: 从 Android {since} 起，攒下的内容在布局继续时才发出；此前每个请求一产生就发出，所以这里没有东西要发。
  transaction.openLaunch:
    text: 启动或重建请求和目标状态一起加入发往该进程的事务，这样它们通过同一次 Binder 调用送达。
    differs@15: 从 Android {since} 起，启动所用的事务由 ClientLifecycleManager 组装；此前由 realStartActivityLocked 组装。
  transaction.obtain:
    text: 从对象池取出一个空的 ClientTransaction，用它在一次 Binder 调用中携带多个请求。
    text@15: 还没有等待发往该进程的事务，所以从对象池取出一个空的 ClientTransaction，用它在一次 Binder 调用中携带多个请求。
    text@16+: 还没有等待发往该进程的事务，所以新建一个 ClientTransaction，用它在一次 Binder 调用中携带多个请求。
    differs@9: 从 Android {since} 起，system_server 把生命周期请求装进 ClientTransaction；此前每个请求各调用应用的一个方法。
  transaction.addCallback:
    text: 加入 {label}，即要应用做的一件事。这类 item 按顺序执行，之后 Activity 才进入最终状态。
    differs@9: 从 Android {since} 起，启动、结果和新 Intent 都是加入事务的 item。
  transaction.setState:
    text: "{label} 指明 Activity 最终应处的状态，途中要执行哪些回调由应用自己推算。"
    differs@9: 从 Android {since} 起，Activity 最终应处的状态由单独的 item 指明。
  transaction.scheduleLaunch:
    text: 启动不等布局。它带上为该进程攒下的各项立即发出，这样进程若已死亡，在这里就能发现。
  transaction.accept:
    text: 不论事务里装的是什么，应用都以同样的方式接收：先让各 item 在当前 Binder 线程上做准备，再把事务排入主线程的队列。
    differs@9: 从 Android {since} 起，应用统一通过 scheduleTransaction 接收生命周期请求；此前每种请求各有一个方法。
  transaction.prepare:
    text: 每个 item 都可以在入队前先做些事，不必等主线程。其他 item 在这里做的很少，所以模拟中只显示启动时的这一步。
    differs@9: 从 Android {since} 起，事务的每个 item 都有一个在 Binder 线程上执行的 preExecute 步骤。
  item.prepareLaunch:
    text: 启动 item 立即转交进程状态和配置，让它们在主线程处理启动之前就位。
    differs@9: 从 Android {since} 起，由 LaunchActivityItem 在 Binder 线程上为启动做准备；此前由 scheduleLaunchActivity 负责。
  transaction.queue:
    text: 请求到达的是 Binder 线程，而 Activity 运行在主线程上，所以把它转成消息。
  send.launch:
    text: system_server 通知应用创建 {activity}。一个事务（{items}）同时包含启动请求和目标状态，无需第二次调用。
    text@!transactions: system_server 通知应用创建 {activity}。这一次 oneway 调用会依次触发 onCreate、onStart 和 onResume。
    myth@9: “ClientTransaction 有五种 item。”实际上，Android 9 有 14 种，还包括结果、新 Intent、配置变更等。
    myth@10: “ClientTransaction 有五种 item。”实际上，Android 10 有 15 种，还包括结果、新 Intent、配置变更等。
    differs@transactions: 从 Android {since} 起，生命周期请求都作为 ClientTransaction 的 item 传递；此前每种请求各有一个 Binder 方法，如 scheduleLaunchActivity。
    differs@waitsForFinishAttach: 从 Android {since} 起，默认要等 Application.onCreate 返回后才向新进程发送启动请求；此前紧跟在 bindApplication 之后发送。
  send.result:
    text: system_server 把结果交给 {activity}。除非对方用 setResult 另行设定，否则结果是 RESULT_CANCELED。
    differs@9: 从 Android {since} 起，待投递的 Intent 或结果随 resume Activity 的那个事务一起发送，不再单独发起 Binder 调用。
  send.newIntent:
    text: Intent 交给已有的 {activity}，而不是新建实例。
    differs@9: 从 Android {since} 起，待投递的 Intent 或结果随 resume Activity 的那个事务一起发送，不再单独发起 Binder 调用。
  send.topGained:
    text: 通知 {activity} 它已成为 top resumed Activity。多窗口下可以有多个 Activity 处于 resumed 状态，其中它对相机等资源有优先权。
    differs@topResumed: top resumed Activity 从 Android {since} 起才有，因为从那时起可以有多个 Activity 同时处于 resumed 状态。
  send.topLost:
    text: 通知 {activity} 它不再是 top resumed Activity。等它答复（最多等 500 ms）之后才通知下一个，以免两者同时拥有这个身份。
    differs@10: top resumed Activity 从 Android {since} 起才有，因为从那时起可以有多个 Activity 同时处于 resumed 状态。
    differs@batchesTransactions: 从 Android {since} 起，这一项通常和暂停请求放在同一个事务里。
  send.show:
    text: "{activity} 不在栈顶，但可见性变了。通知应用，让这个 Activity 相应地执行 onStart 或 onStop。"
    differs@uncoveringPauses: 在 Android {since} 上，在半透明 Activity 下重新露出的 Activity 若位于所在任务栈的栈顶，就会被暂停；此前它的记录仍是 STOPPED。
    differs@uncoveredCountsAsPaused: 在 Android {since} 上，在半透明 Activity 下重新露出的 Activity 直接被标记为 PAUSED，不会收到暂停请求。
    differs@hasStartedState: 从 Android {since} 起，重新露出的 Activity 收到的已是 StartActivityItem，而不是窗口可见的通知，并进入 STARTED 状态。
  send.start:
    text: "{activity} 在半透明 Activity 下面重新露出，所以让它 start，但不 resume。"
    differs@hasStartedState: 从 Android {since} 起，重新露出的 Activity 收到的已是 StartActivityItem，而不是窗口可见的通知，并进入 STARTED 状态。
  send.resume:
    text: system_server 通知应用 resume 已有的 {activity}。如果它已停止，应用会先执行 onRestart 和 onStart。
  send.pause:
    text: system_server 通知 {activity} 暂停，通常是因为它即将离开前台，或屏幕要关闭。这是 oneway 调用，应用卡死也不会阻塞 system_server。
    differs@batchesTransactions: 从 Android {since} 起，暂停请求可以和其他各项共用一次 Binder 调用，并且要等引起它的启动或 finish 处理完才发出。
    text@batchesTransactions: system_server 通知 {activity} 暂停，通常是因为它要让出前台，或屏幕要关闭。一次 oneway 调用带上了为该进程积攒的全部内容：{items}。
  send.stop:
    text: "{activity} 被遮住或屏幕已关闭，system_server 通知它停止。如果有别的 Activity 正在启动，这一步会放在最后，以免拖慢它。"
  send.destroy:
    text: system_server 通知应用销毁 {activity}：它已 finish，或者在开启“不保留活动”时仅仅是不可见了。进程是否保留另行决定。
    differs@batchesTransactions: 从 Android {since} 起，在启动或 finish 过程中提出的销毁请求要等该过程结束才发出，并且可以和其他 item 共用一次 Binder 调用。
  receive.launch:
    text: 主线程取出 {activity} 的启动请求。它的各个回调都在这一条消息中执行，最后一个返回之前无法绘制。
    differs@9: 从 Android {since} 起，生命周期请求共用 EXECUTE_TRANSACTION 消息，由 TransactionExecutor 执行；此前每种请求各有一种消息，如 LAUNCH_ACTIVITY。
  receive.result:
    text: 主线程取出给 {activity} 的结果。Activity 接收结果时不能处于 resumed 状态，所以必要时会暂停片刻。
  receive.newIntent:
    text: 主线程取出给 {activity} 的新 Intent。处于 resumed 状态的 Activity 会暂停片刻，保证 onNewIntent 之后有 onResume。
  receive.top:
    text: 主线程得知 {activity} 是否为 top resumed Activity。只有处于 resumed 状态时才会回调 Activity。
    differs@batchesTransactions: 从 Android {since} 起，这个 item 常和暂停或 resume 请求在同一个事务里到达，不再单独占一条消息。
  receive.show:
    text: 主线程重新显示 {activity} 的窗口；如果它已停止，就执行 onRestart 和 onStart。
  receive.start:
    text: "{activity} 重新可见，主线程取出让它 start 的请求。"
  receive.resume:
    text: 主线程取出 resume {activity} 的请求，依次执行从当前状态到 onResume 之间的回调。
  receive.pause:
    text: 主线程取出暂停 {activity} 的请求。它必须先做完手头的事，所以 onPause 绝不会在 startActivity 或 finish 内部执行。
  receive.stop:
    text: 主线程取出停止 {activity} 的请求，同时会保存它的状态。
  receive.destroy:
    text: 主线程取出销毁 {activity} 的请求。如果它还没停止，先执行 onStop。
  executor.callbacks:
    text: TransactionExecutor 先按顺序执行事务中的各个 item。
  executor.item:
    text: TransactionExecutor 按顺序逐个执行事务中的 item。这一个不是生命周期 item。
  executor.finalState:
    text: TransactionExecutor 接着把 Activity 切换到事务要求的状态。
    text@batchesTransactions: 这是一个生命周期 item，所以 TransactionExecutor 把它的 Activity 切换到它指定的状态。后面可能还有其他 item。
  executor.fillGap:
    text: system_server 只指定目标状态。TransactionExecutor 算出途经的状态并执行相应回调，保证回调顺序始终合法。
    differs@9: 从 Android {since} 起，到达目标状态前途经的生命周期状态由 TransactionExecutor 补齐；此前由 ActivityThread 的各个 handle 方法完成。
    differs@stopsStraightFromStart: 从 Android {since} 起，TransactionExecutor 已能直接停止已 start 的 Activity，不必先 resume。
  client.newRecordEarly:
    text: ActivityClientRecord 是应用一侧对一个 Activity 的记录，通过 token 与 system_server 的 ActivityRecord 对应。在这个版本上，它在启动请求入队之前就在 Binder 线程上创建。
    differs@9: 从 Android {since} 起，ActivityClientRecord 在主线程上创建；此前在 Binder 线程上创建。
    differs@12: 在 Android {since} 上，ActivityClientRecord 在 Binder 线程的 preExecute 中创建。
    differs@13: 从 Android {since} 起，ActivityClientRecord 又改回在主线程上创建。
  client.newRecord:
    text: ActivityClientRecord 是应用一侧对一个 Activity 的记录，之后由它持有 Activity 对象。它通过 token 与 system_server 的 ActivityRecord 对应，以后的请求凭 token 找到它。
    differs@9: 从 Android {since} 起，ActivityClientRecord 在主线程上创建；此前在 Binder 线程上创建。
    differs@12: 在 Android {since} 上，ActivityClientRecord 在 Binder 线程的 preExecute 中创建。
    differs@13: 从 Android {since} 起，ActivityClientRecord 又改回在主线程上创建。
  client.findPackage:
    text: 为记录取得 Activity 所在包的 LoadedApk，ClassLoader 就在其中。本进程自己应用的 LoadedApk 在绑定时已经创建，这里只是取出。
    differs@9: 从 Android {since} 起，ActivityClientRecord 在构造函数中取得 LoadedApk；此前由 H 在处理消息时取得。
  client.launch:
    text: ActivityThread 根据 system_server 发来的类、Intent、token 和保存的状态构建 Activity。
  client.baseContext:
    text: Activity 只是一层包装，真正干活的是里面的 Context，所以先创建它。这一步会向 system_server 询问 Activity 在哪个显示屏上，该 Binder 调用在这里省略了。
  client.createContext:
    text: 每个 Activity 都有自己的 ContextImpl，其中的资源与它的显示屏和配置相匹配。
  client.newActivity:
    text: 通过反射创建 {label} 对象，所以 Activity 必须有无参构造函数。此时它还没有 Context。
  client.instantiate:
    text: AppComponentFactory 加载 Activity 的类并调用构造函数。应用可以指定自己的工厂，用别的方式创建对象。
    differs@9: 从 Android {since} 起，Activity 对象由 AppComponentFactory 创建；此前由 Instrumentation 直接创建。
  client.findApplication:
    text: 虽然名字叫 make，这里却不创建任何东西，只是返回绑定进程时已创建的 Application。
  client.attachActivity:
    text: Activity 得到 Context、token 和 PhoneWindow。此后它才能使用资源、调用系统服务。
  client.createWindow:
    text: PhoneWindow 用来容纳 Activity 的 View。目前它只是应用里的一个空对象，WMS 对它一无所知。
  client.setTheme:
    text: 现在应用清单中的主题，因为它必须在 onCreate 加载布局之前就位。模拟中假定 Activity 或其应用声明了主题；否则不会有这次调用。
  client.restoring:
    ask: 有要恢复的状态吗？
    text=yes: "{activity} 之前的实例保存过状态，由 system_server 保管；如果是原地重建（relaunch），则留在进程自己手里。新实例会在 onCreate 中拿到这个 Bundle。"
  client.resume:
    text: 先 resume Activity；如果它还没有窗口，之后才添加。所以新 Activity 执行 onResume 时还没有绘制任何内容。
  callback.attachBaseContext:
    text: Application 得到 Context。这比 ContentProvider 的创建还早，所以应用把最早的初始化放在这里。
  callback.providerOnCreate:
    text: ContentProvider 先于 Application.onCreate 创建。许多库借此完成初始化，每一个都会增加冷启动时间。
  callback.applicationOnCreate:
    text: 应用进行初始化，每个进程各一次。它在主线程上运行，第一个 Activity、Service 或接收器都得等它。
    myth: “Application 在 performLaunchActivity 中创建。”实际上，它在这里，即 handleBindApplication 中创建；之后的 makeApplication 只是返回它。
  callback.onCreate:
    text: "{activity} 进行初始化，每个实例一次，通常会调用 setContentView，此时还没有绘制。它的 Intent 是“{intent}”，没有保存的状态。"
    text=savedInstanceState: "{activity} 被重新创建，通过 savedInstanceState 拿到上一个实例保存的状态。它的 Intent 仍是“{intent}”。"
  callback.onStart:
    text: "{activity} 即将可见，可以开始更新界面内容的工作。与之对应的是 onStop。"
    myth@transactions: “launch item 触发 onCreate，resume item 触发 onResume，仅此而已。”实际上，两者都没有要求 onStart，它却在中间执行了，因为 TransactionExecutor 会补齐中间状态。
  callback.onRestart:
    text: "{activity} 停止后又回来了。实例和视图都还是原来的，所以不执行 onCreate。"
  callback.onRestoreInstanceState:
    text: "{activity} 取回之前的实例保存的内容，如输入的文字和滚动位置。只有重建 Activity 时才会执行。"
  callback.onResume:
    text: "{activity} 位于前台，可以接收输入。但这不代表已经可见：新窗口要等它返回之后才添加和绘制。"
    caption=passing: "{activity}.onResume（途经）"
    text=passing: "{activity} 并不是要回到前台。通往它目标状态的路要经过 onResume，所以紧接着就是 onPause。"
  callback.onTopResumedActivityChanged:
    text: "{activity} 获得或失去 top resumed 身份。相机等独占资源适合在这里获取或释放。"
  callback.onUserLeaveHint:
    text: "{activity} 即将暂停，而且这被视为用户主动离开。只要启动时不带 FLAG_ACTIVITY_NO_USER_ACTION 就算，即使是应用自己发起的。"
  callback.onPause:
    text: "{activity} 不再接收输入，但可能仍然可见。它应当尽快返回，因为下一个 Activity 通常在等它。"
  callback.onStop:
    text: "{activity} 已不可见或即将被新实例取代，应释放只为显示而持有的资源。停止上报之后，它的进程就可能在没有任何通知的情况下被杀。"
  callback.onSaveInstanceState:
    text: "{activity} 把重建所需的内容写入 Bundle，因为它可能被重建，也可能在后台随进程被杀。对于目标版本为 Android 9 及以上的应用，它在 onStop 之后执行；其他应用则在之前。"
    text@!savesStateAfterStop: "{activity} 把重建所需的内容写入 Bundle，因为它可能被重建，也可能在后台随进程被杀。在这个版本上它先于 onStop 执行。"
    differs@savesStateAfterStop: 从 Android {since} 起，对以该版本或更高版本为目标的应用，onSaveInstanceState 在 onStop 之后执行；此前在 onStop 之前。
  callback.onDestroy:
    text: "{activity} 的这个实例到此结束：或是已 finish，或是之后还要重建，可以用 isFinishing() 区分。不能指望这个回调一定执行，进程被杀时就不会有。"
  callback.onNewIntent:
    text: 已有的 {activity} 收到 Intent“{intent}”，不会新建实例。除非应用调用 setIntent，否则 getIntent 返回的仍是旧的。
    differs@!newIntentPausesInPlace: 从 Android {since} 起，已停止的 Activity 在 onStart 之后收到 onNewIntent；此前在 onRestart 之前收到。
  callback.onActivityResult:
    text: "{activity} 在 onResume 之前收到 startActivityForResult 的结果。结果码是 {resultCode}，由对方通过 setResult 设定。"
    text=RESULT_CANCELED: "{activity} 在 onResume 之前收到 startActivityForResult 的结果。结果码是 {resultCode}；没有调用 setResult，或这次启动无法返回结果时，得到的也是它。"
    differs@resultBeforeResume: 从 Android {since} 起，若应用的目标版本为 API 32 及以上，已停止的 Activity 在 onStart 之后收到 onActivityResult，而不是在 onRestart 之前。
  after.stopLater:
    text: 停止的上报放在单独的消息里，让应用已排队的工作先执行。system_server 得知之后，进程就可能被杀了。
  report.resumed:
    text: 应用上报 {activity} 已 resume。记录事先已被标记为 RESUMED，所以 system_server 主要只是丢弃之前保存、现已过时的状态。
    differs@12: 从 Android {since} 起，activityResumed 已改为发往 ActivityClientController 的 oneway 调用，应用不必等它返回。
  report.paused:
    text: 应用上报 {activity} 已暂停。如果有 Activity 在等它，system_server 就在这次调用中继续处理。
    reply@!asyncProcessStart: 主线程继续执行。如果下一个 Activity 需要新进程，主线程在整个 fork 期间都被阻塞，因为这个版本就在这次调用中请求 zygote。
    differs@10: Android {since} 把 activityPaused 从 AMS 移到了 ATMS。
    differs@pausesImmediately: 从 Android {since} 起，如果下一个 Activity 声明了 resumeWhilePausing，就不再要求上报暂停。
    differs@12: 从 Android {since} 起，activityPaused 发给 ActivityClientController。
  report.topLost:
    text: 应用确认 {activity} 已交出 top resumed 身份，system_server 可以把它交给下一个 Activity。
  report.stopped:
    text: 应用上报 {activity} 已停止，并交出保存的状态。system_server 留着它，进程死亡后也能重建这个 Activity。
    differs@10: 从 Android {since} 起，应用要等 activityStopped 返回；此前它是 oneway 调用。
    differs@12: 从 Android {since} 起，activityStopped 已改为发往 ActivityClientController，是 oneway 调用。
    text=null: 应用报告 {activity} 已停止。它没有交出保存的状态，所以如果进程死亡，system_server 无法按原样恢复这个 Activity。
  report.destroyed:
    text: 应用上报 {activity} 已销毁，system_server 可以丢弃它的记录了。
  receive.hide:
    text: 主线程隐藏 {activity} 的窗口，并再次停止它。
  receive.finalPause:
    text: 主线程取出暂停 {activity} 的请求，请求中标明它正在 finish。所以无论是谁结束了它，onPause 中 isFinishing() 都为 true，也不会再保存状态。
