# What an app's own code does, starts from the background, the delay after Home, and force stop.
op:
  action.startActivities:
    caption: 批量启动，直到 {label}
    text: 一次调用请求启动多个 Activity，{label} 在最上面。这样即使用户从未打开过下面的那些，按返回键也有处可回。
  action.setResult:
    caption: 设置结果 {label}
    text: Activity 把结果码设为 {label}。在它结束之前，别人都不会知道。
  action.forceStop:
    caption: 强行停止 {label}
    text: 在 shell 中对 {label} 执行 am force-stop。与内存不足时被杀不同，应用的 Activity 和 Service 也一并移除，都不会再恢复。
  action.wait:
    caption: 等待 {label} 毫秒
    text: 用户在 {label} 毫秒内不做任何操作。否则场景的各步紧接着发生，与时间有关的规则来不及生效。
  input.timer:
    caption: "{activity} 中的定时器"
    text: "{activity} 不处于 resumed 状态，所以模拟用定时器而不是点击来触发它的代码。只要进程还在，已暂停或停止的 Activity 仍然可以执行代码。"
  input.backAsKey:
    caption: 返回键
    text: 应用的目标版本低于 Android 16，所以返回键作为普通按键交给它的 Activity。按键抬起时 Activity 才做处理。
    differs@16: 从 Android {since} 起，返回键如何送达取决于应用的目标版本。目标版本较低的应用收到的仍是按键事件。
  back.pressedByKey:
    text: 返回键以按键事件的形式到达，所以会调用 onBackPressed。Activity 没有重写它，于是执行框架的默认逻辑。
    differs@16: 从 Android {since} 起，默认只有目标版本较低的应用才会调用 onBackPressed。
  call.setResult:
    text: Activity 只是把 {label} 记在字段里。结果码由 finish() 带给 system_server，所以在 finish() 之后才设置的会丢失。
    myth: “setResult 把结果发给调用方。”实际上，它什么也不发送。结果随 finish() 发出；届时还没有设置，就是 RESULT_CANCELED。
  client.finished:
    ask: 已结束的 {activity} 跳过什么？
    text=onStart: "{activity} 已经调用过 finish()，所以跳过 onStart。在 onCreate 中结束的 Activity 会直接进入 onDestroy。"
    text=onResume: "{activity} 已经调用过 finish()，所以跳过 onResume，也不添加窗口。没有 onResume，也就没有 onPause。"
    myth=onResume: “onDestroy 之前一定会有 onPause 和 onStop。”实际上，执行过 onResume 才有 onPause，执行过 onStart 才有 onStop。在 onCreate 中调用 finish()，这四个都会跳过。
  splash.transfer:
    caption: 启动画面转交给 {activity}
    text: "{from} 还没有绘制，{activity} 接手它的启动窗口。所以用户只看到一个启动画面，而不是每个 Activity 各一个。"
    differs@translucentTakesSplash: 从 Android {since} 起，半透明的 Activity 也可以接手启动画面。
  call.startFromContext:
    text: 调用方不是 Activity，所以通过它的 Context 启动。没有调用方 Activity，新 Activity 也就没有现成的任务栈可以加入。
    differs@contextStartNeedsNewTask: 从 Android {since} 起，在 Activity 之外启动而不带 NEW_TASK 会抛异常，除非应用的目标版本是 Android 7 到 8.1。Android 8 上则会放行，由 system_server 补上该标志。
  call.hasNewTask:
    ask: 带了 NEW_TASK 吗？
    text=yes: Intent 带有 NEW_TASK，system_server 可以为这个 Activity 查找或新建任务栈。
    text=no: 缺少 NEW_TASK，调用方又没有任务栈可用。Context 在应用自己的进程中就拒绝了，请求不会到达 system_server。
    text=exempt: 缺少 NEW_TASK，但这个版本会放行这样的调用。因为没有调用方 Activity，system_server 会补上该标志。
    text=exempt@contextStartNeedsNewTask: 缺少 NEW_TASK，但应用的目标版本是 Android 7 到 8.1，那些版本会放行，所以现在仍然允许。因为没有调用方 Activity，system_server 会补上该标志。
  call.failedOutside:
    text: 在 Activity 之外启动必须带 NEW_TASK，而这次没有带。模拟的应用会捕获异常；不捕获的应用会崩溃。
  call.isolated:
    text: 隔离进程没有任何自己的权限，system_server 会拒绝它的任何启动、绑定、广播或 ContentProvider 请求。被拒绝的那次调用没有画出。
  call.startActivities:
    text: Activity 一次请求启动多个 Activity。最后一个 Intent 位于栈顶，按返回键会依次经过其余几个。
  call.startAllFromContext:
    text: 不是 Activity 的调用方一次请求启动多个 Activity。它没有自己的任务栈，所以第一个 Intent 必须带 NEW_TASK。
  call.instrumentAll:
    text: 与单个启动一样，这里也经过 Instrumentation，便于测试监视。所有 Intent 由一次 Binder 调用带过去。
  starts.request:
    text: "{sender} 请求 system_server 启动一组 Activity，共 {count} 个，并阻塞等待答复。只用一次调用，别的启动就不会插到它们中间。"
    reply: 调用方得到 {label}，整组只有这一个答复。即使某个 Intent 失败，它之前的启动也不会撤销。
    differs@10: 从 Android {since} 起，startActivities 发给 ATMS；此前发给 AMS。
  starts.fromNotification:
    text: 这个 PendingIntent 包含多个 Intent（TaskStackBuilder 生成的就是这种），最后一个是 {component}。它们都以创建该 PendingIntent 的应用的权限启动。
  starts.each:
    text: 依次启动各个 Intent，每一个都视为由前一个 Activity 发起。这期间通常还有暂停没完成，所以只有最后一个真正启动。其余的在露出来之前只是记录。
    myth: “startActivities 会创建列表中的每个 Activity。”实际上，只要栈顶不透明，下面的那些要等用户返回到它们时才执行 onCreate。
    differs@resolvesAllFirst: 从 Android {since} 起，startActivities 先解析全部 Intent，再开始启动；此前是解析一个、启动一个。
    differs@chainStaysInApp: 从 Android {since} 起，只有调用方自己应用的 Activity 才算作下一个的来源。排在其他应用的 Activity 之后的 Intent 会被加上 NEW_TASK。
  starts.resolve:
    text: 列表中的每个 Intent 都单独解析，因为它们可能指向不同应用的 Activity。
  background.check:
    text: 检查调用方是否有理由出现在用户面前，以免后台应用打断用户。真机对每次启动都做检查；模拟只在应用并非明显位于前台时才显示。
    differs@10: 从 Android {since} 起，system_server 会检查 Activity 是否从后台启动。
  background.allowed:
    ask: "{caller} 可以来到前台吗？"
    text=privileged: "{caller} 属于系统自身的界面，例如 SystemUI 或提供最近任务的应用，随时可以启动 Activity。"
    text=privileged@backgroundGoesByVisibility: "{caller} 是 SystemUI、Home 应用或提供最近任务的应用。它们随时可以启动 Activity。"
    text=visibleWindow: "{caller} 有窗口显示在屏幕上，所以不算处于后台。"
    text=visibleWindow@backgroundGoesByVisibility: "{caller} 有可见或即将可见的 Activity，所以不算处于后台。"
    text=gracePeriod: "{caller} 在十秒之内启动或结束过 Activity，此后用户也没有按过 Home 键，所以它可以把开了头的事做完。"
    text=visibleTask: "{caller} 有 Activity 位于正在显示或即将显示的任务栈中。即使这个 Activity 本身被遮住，也足够了。"
    text=boundByVisible: 一个用户看得见的应用绑定了 {caller} 的 Service，因而把启动 Activity 的权利借给了它。
    text=no: "{caller} 不符合任何豁免条件，这次启动受到限制，不能把任何界面调到前台。真机还有更多豁免条件，例如悬浮窗权限，模拟中没有。"
    differs@10: 从 Android {since} 起，后台应用必须符合豁免条件，才能把 Activity 调到前台。
    differs@backgroundGoesByVisibility: 从 Android {since} 起，Activity 只要应当可见，不论是否已绘制，其应用就能豁免；Home 应用则始终豁免。
    differs@bindingLendsNoStart: 从 Android {since} 起，以该版本为目标的可见应用不再仅因绑定 Service 就借出启动 Activity 的权利。
  background.abort:
    text: 受限的启动不一定被拒绝，要看 Activity 将进入哪个任务栈。
    differs@10: 从 Android {since} 起，后台发起的启动可能在选择任务栈时被中止。
  background.joins:
    ask: 调用方在那个任务栈中吗？
    text=yes: 任务栈中已有调用方应用的 Activity，所以 {activity} 可以加入。任务栈不会被调到前台，用户回到它时才会看到这个 Activity。
    text=no: "{activity} 需要新的任务栈，或者一个没有调用方应用的 Activity 的任务栈。这两种都不允许受限的启动使用。"
    differs@10: 从 Android {since} 起，受限的启动只能加入调用方应用已经所在的任务栈。
  background.dropped:
    caption: "{activity} 被丢弃"
    text: "{activity} 的启动被放弃。调用方收不到异常，只有 logcat 记录了此事。如果有 Activity 在等结果，它会收到 RESULT_CANCELED。"
    myth: “后台启动被拦截时会抛异常。”实际上，startActivity 正常返回，只是什么也不会出现。
    differs@10: 从 Android {since} 起，后台发起的启动可能被丢弃，调用方收不到异常。
  home.fromPolicy:
    text: 窗口策略以系统身份，用普通的 startActivity 启动 Home Intent。如果 Launcher 的任务栈还在，就复用它。
    text@homeKeyStartsHome: 窗口策略请求 ATMS 在这个显示屏上启动 Home。ATMS 在同一进程中，所以只是普通调用。
  switches.stop:
    text: 接下来五秒内，不在前台的应用发起的启动都会被拦下，免得用户刚离开的应用马上又跳回来。
    text@12: 在用户打开某个应用之前，应用不再因为可见或刚刚活跃过而有权启动 Activity，免得用户刚离开的应用马上又跳回来。
    text@13+: 半秒之内，应用不能因为可见而启动 Activity；在用户打开某个应用之前，刚刚活跃过也不算理由。这是为了不让用户刚离开的应用马上又跳回来。
    differs@appSwitchFlag: 从 Android {since} 起，Home 键不再把启动推迟五秒，而是暂停可见应用和刚活跃过的应用的豁免，直到用户打开某个应用。
    differs@appSwitchForegroundOnly: 从 Android {since} 起，按下 Home 键半秒之后，可见的应用又可以启动 Activity。
  switches.check:
    text: 调用方不是前台应用，所以 system_server 检查用户是否刚按过 Home 键。系统、SystemUI 和 shell 拥有相应权限，不受此限。
    differs@12: 从 Android {since} 起，按 Home 键后不久的启动不再单独检查，而是并入后台启动的检查。
  switches.allowed:
    ask: "{caller} 现在可以切换应用吗？"
    text=no: 按下 Home 键还不到五秒，这次启动先放进等待列表，到时再执行。除非场景中有 wait，它的下一步总是落在这段时间内。
    text=no@checksBackgroundStarts: 按下 Home 键还不到五秒，这次启动必须等待；如果它同时是受限的后台启动，就直接丢弃。除非场景中有 wait，它的下一步总是落在这段时间内。
    differs@12: 从 Android {since} 起，按 Home 键后不久的启动不再被推迟，而是当场放行或加以限制。
  switches.due:
    caption: 按 Home 键五秒后
    text: 按下 Home 键已满五秒，被拦下的启动现在继续。
    post: 这条消息在按下 Home 键五秒后到期。真机在按键时就把它放入队列；模拟只在有启动等待时才这样做。
    differs@10: 从 Android {since} 起，因 Home 键而推迟的启动在 android.display 上执行；此前在 ActivityManager 线程上。
    differs@12: 从 Android {since} 起，不再有按 Home 键五秒后执行启动的定时器，因为没有启动会被推迟。
  switches.launchPending:
    text: "{activity} 在按下 Home 键后被拦下，现在不再检查，直接放入任务栈。这发生在五秒到期时；如果有别的启动获准，则会提前。"
    differs@12: 从 Android {since} 起，不再有按 Home 键后等待启动的列表。
  forceStop.request:
    caption: am force-stop
    text: shell 请求 AMS 结束 {package} 的一切：进程、Activity 和 Service。应用得不到任何回调，连 onDestroy 也没有。
    myth: “START_STICKY 的 Service 总会重启。”实际上，进程被杀后它会重启，强行停止后则不会。
  forceStop.mark:
    text: "{package} 被标记为已停止，从此收不到隐式广播。等它的某个组件再次被启动，例如用户点击图标，标记才会清除。"
  forceStop.services:
    text: 应用的 Service 连记录一起移除，所以都不会重启。
