# The steps of a scenario, the input that they cause, and injected faults.
op:
  records.update:
    caption: 记录更新
  action.boot:
    caption: 开机
    text: 设备上电。轨迹从 bootloader 和内核之后、用户空间的第一个进程开始。
  action.unlock:
    caption: 输入 PIN 码
    text: 用户输入 PIN 码。在文件级加密（FBE）下，应用的常规存储此前无法读取，只有支持直接启动（Direct Boot）的代码能运行。
  action.tap:
    caption: 点击 {label} 的图标
    text: 用户点击 {label} 的图标。如果 Launcher 不在前台，会先按一次 Home 键。
  action.start:
    caption: 启动 {label}
    text: 有人请求启动 Activity：{label}。无论请求来自谁，都要交给 system_server，因为应用不能自己创建 Activity。
  action.startService:
    caption: 启动 Service {label}
    text: 一个 Activity 启动 Service {label}。Service 没有窗口，所以没有 Activity 被暂停，任务栈也不变。
  action.choose:
    caption: 选择 {label}
    text: 用户在选择器中选了 {label}。模拟中，选 Home 应用时按“始终”，其他情况按“仅此一次”。
  action.home:
    caption: 按 Home 键
    text: 用户按下 Home 键。前台应用会停止，但一般不会结束，它的任务栈保持原样。
  action.back:
    caption: 按返回键
    text: 用户按下返回键。与 Home 键不同，它会交给应用处理，通常是结束栈顶的 Activity。
  action.finish:
    caption: 结束 {label}
    caption=: 结束栈顶 Activity
    text: 对 {label} 调用 finish()，它不一定位于前台。这只是一个请求；何时销毁由 system_server 决定。
    text=: 前台 Activity 调用 finish()。这只是一个请求；何时暂停、停止和销毁由 system_server 决定。
  action.recents:
    caption: 从最近任务打开任务栈 {label}
    text: 用户通过最近任务回到一个任务栈。最近任务界面没有建模：模拟先回到 Home，再从那里发起调用。
  action.swipe:
    caption: 从最近任务中划掉任务栈 {label}
    text: 用户划掉一个任务栈，其中的 Activity 都会结束，进程也可能被杀。最近任务界面没有建模：模拟先回到 Home，再从那里发起调用。
  action.kill:
    caption: 杀死 {label}
    text: 进程 {label} 被杀死，就像内存不足时那样。它得不到任何通知，也不会执行任何回调。
  device.idle:
    caption: "{activity} 位于前台"
    caption=nothingResumed: 没有 resumed 的 Activity
    caption=locked: 停在锁屏界面
    caption=cold: "{activity} 冷启动完成"
    caption=warm: "{activity} 温启动完成"
    caption=hot: "{activity} 热启动完成"
    text: 所有队列都已清空，{activity} 处于 resumed 状态。用户再次操作之前不会有新的动作。
    text=nothingResumed: 所有队列都已清空，却没有 Activity 处于 resumed 状态。原因见前面的判断。
    text=locked: 设备在等待 PIN 码，{activity} 被锁屏挡在后面。真实的锁屏还会让被它遮住的 Activity 停止；模拟中它保持 resumed 状态。
    text=cold: "{activity} 已显示。这是冷启动，最慢的一种，因为进程、Application 和 Activity 都要从头创建。"
    text=warm: "{activity} 已显示。这算温启动，因为 Activity 需要创建，但发起请求时进程已在运行。"
    text=hot: "{activity} 已显示。这是热启动，最快的一种，因为实例还在，只需让它回到前台。"
    myth=cold: “启动根 Activity 涉及四个进程，其他 Activity 只涉及两个。”实际上，关键在于目标进程是否已经 attach。进程还在时根 Activity 用不到 zygote；而位于新进程的第二个 Activity 却要用到。
    caption=startFailed: 启动失败，{activity} 位于前台
    caption=asleep: 屏幕已关闭
    caption=blocked: 启动被拦截，{activity} 位于前台
    caption=keptBehind: 任务栈留在后台，{activity} 位于前台
    caption=crashed: 进程崩溃，{activity} 位于前台
    caption=leftAtOnce: Activity 随即退出，{activity} 位于前台
    caption=notResponding: 发生了 ANR，{activity} 位于前台
    text=startFailed: 请求启动的 Activity 没能起来，它的记录也已移除。处于 resumed 状态的是 {activity}。
    text=asleep: 所有队列都已清空，屏幕处于关闭状态。设备休眠时没有 Activity 保持 resumed，但接收器和 Service 仍可运行。
    text=blocked: 应用在后台请求启动 Activity，system_server 丢弃了这个请求。调用方没有收到异常，处于 resumed 状态的是 {activity}。
    text=keptBehind: 来自后台的启动获准进入已有该应用 Activity 的任务栈，但不能把任务栈调到前台。处于 resumed 状态的是 {activity}。
    text=crashed: 未捕获的异常终止了一个进程，system_server 已完成清理。处于 resumed 状态的是 {activity}。
    text=leftAtOnce: 被启动的 Activity 没等用户再操作就调用了 finish()。处于 resumed 状态的是 {activity}。
    text=notResponding: 应用的主线程阻塞太久，system_server 判定为 ANR。现在 ANR 已经结束，处于 resumed 状态的是 {activity}。
  fault:
    ask: 注入故障：
    text=zygoteRefuses: 场景让 zygote 拒绝为 {package} fork 进程；请求违反其安全策略时就会这样。
    text=attachTimeout: 场景让 {package} 的新进程在 attach 之前卡住。system_server 只能靠超时发现问题。
    text=pauseTimeout: 场景让 {package} 的主线程忙碌 500 毫秒以上，它的暂停将会超时。
    text=slowPause: 场景推迟 {package} 的暂停。它不会超时，但新进程会先一步 attach。
    text=idleTimeout: 场景让 {package} 的消息队列 10 秒以上都不空闲，就像不停 post 消息的应用那样。
    text=launchFailure: 场景在启动请求发出前一刻杀死 {package} 的进程，而 system_server 仍以为它活着。
    text=bindTimeout: 场景让 {package} 的 Application.onCreate 一直不返回，就像遇到死锁或极慢的库那样。
  input.read:
    caption=ACTION_UP: 手指抬起
    caption=KEYCODE_BACK: 返回键松开
    text: 输入从 system_server 开始，因为应用不能直接读输入设备。一次点击有 ACTION_DOWN 和 ACTION_UP 两个事件。这里只画出后一个，因为是它触发了点击。
    text=KEYCODE_BACK: 输入从 system_server 开始，因为应用不能直接读输入设备。模拟把返回键当作实体按键，而不是手势或导航栏按钮。这里只画出松开事件，因为起作用的是它。
  input.getEvents:
    text: InputReader 线程在这里休眠，直到内核在 /dev/input 中给出数据，再读出原始事件。
  input.cook:
    text: 原始事件只是设备自己的一组数值。这里把它们转换成应用能理解的屏幕坐标或键码。
  input.queueTouch:
    text: 触摸事件进入 InputDispatcher 的队列，并唤醒该线程。这样 InputReader 就能马上回去继续读取。
  input.queueKey:
    text: 每个按键入队之前都先经过窗口策略，这样电源键之类的按键就能留给系统。返回键被放行，进入 InputDispatcher 的队列。
  input.dispatch:
    caption: 分发事件
    text: InputDispatcher 线程从队列里取出下一个事件。它掌握各个窗口的信息，所以由它决定事件发给谁。
    text@16+: InputDispatcher 线程从队列里取出下一个事件。它掌握各个窗口的信息，所以由它决定事件发给谁。模拟假定 native 层的步骤与 Android 15 相同。
  input.dispatchTouch:
    text: 这是触摸事件，所以发给哪个窗口取决于位置，而不是焦点。
  input.dispatchKey:
    text: 按键发出之前，窗口策略可以把它截下。Home 键到此为止，返回键则继续发给应用。
  input.findTouched:
    caption: 查找被触摸的窗口
    text: ACTION_DOWN 时已选中手指下最上层的可触摸窗口，即 {activity} 的窗口。手势的后续事件也发给它，这样它才能收到完整的一次点击。
  input.findFocused:
    caption: 查找焦点窗口
    text: 按键没有位置，所以发给拥有焦点的窗口，即 {activity} 的窗口。
  input.send:
    text: 事件排入该窗口的连接并发出。InputDispatcher 不会阻塞，但它要求得到回应；5 秒没有回应就是 ANR。
  input.publishTouch:
    text: 把触摸事件写入窗口的输入通道，也就是添加窗口时建好的 socket，所以不需要 Binder 调用。
  input.publishKey:
    text: 把按键事件写入窗口的输入通道，也就是添加窗口时建好的 socket，所以不需要 Binder 调用。
  input.receive:
    caption: 事件到达应用
    text: 发给 {activity} 的事件唤醒了主线程，因为它的 Looper 监听着这个 socket。事件不是 Message，而是在线程等待消息的 nativePollOnce 里直接处理。
  input.deliver:
    text: ViewRootImpl 让事件依次经过一串 InputStage，每一级都可以把它消费掉。输入法因此能先于 View 看到按键；触摸事件会跳过这一段。
  input.viewStage:
    text: 前面各级都没有消费这个触摸事件，于是它被交给 View 树的根。
  input.toActivity:
    caption: Activity 收到触摸事件
    text: DecorView 先把触摸事件交给 {activity}，让它能先于所有 View 查看或拦截。默认情况下，它再经由窗口把事件交回去。
  input.toChild:
    text: 每个 ViewGroup 只要不拦截，就把事件传给接收了 ACTION_DOWN 的子 View。这里以一层代表各层。
  input.touchView:
    caption: View 处理触摸事件
    text: 手指从按下的 View 上抬起，这就构成一次点击。View 把点击作为消息发出，此时还不执行监听器。模拟假定它是一个 TextView。
  input.finish:
    text: 应用通过同一个 socket 回应：事件已处理完。InputDispatcher 由此知道应用仍有响应。
  input.finished:
    caption: 应用已回应
    text: InputDispatcher 收到应用的回应，不再等待。这个事件不会再引发 ANR 了。
  input.icon:
    caption: 点击图标
    text: Launcher 的主线程处理这次点击。Launcher 也是普通应用，同样要请 system_server 来启动 Activity。
    myth: “点击之后紧接着就是 fork。”实际上，先要通知 Launcher 暂停。如果需要新进程，fork 与暂停同时进行，两者都完成后才会启动 Activity。
    myth@!forksDuringPause: “点击之后紧接着就是 fork。”实际上，Launcher 要先暂停。如果需要新进程，也要等暂停结束才会请求 zygote。
    myth@batchesTransactions: “点击之后紧接着就是 fork。”实际上，system_server 先要为 Activity 安排任务栈，Launcher 也要暂停。如果需要新进程，fork 与暂停同时进行，两者都完成后才会启动 Activity。
    post: 点击进入主线程的队列。所以应用先回应触摸事件，之后才执行监听器。
  input.button:
    caption: 在 {activity} 中点击
    text: "{activity} 的点击监听器在主线程上运行。它返回之前，本进程的生命周期回调都无法执行，因为它们用的是同一个线程。"
    post: 点击进入主线程的队列。所以应用先回应触摸事件，之后才执行监听器。
  input.installer:
    caption: 点击“打开”
    text: 安装器的“打开”按钮发出应用的启动 Intent。与 Launcher 发出的不同，它除了 component 还设置了 package 字段。安装器自己的 Activity 没有建模。
  input.notification:
    caption: 点击通知
    text: 通知由 SystemUI 绘制，所以点击也由它接收。它触发应用留在通知里的 PendingIntent。
  notification.offload:
    caption: 转到后台线程
    text: 对 system_server 的调用放到后台线程上进行，免得主线程上的动画卡顿。
    differs@12: 从 Android {since} 起，SystemUI 在主线程上触发通知的 PendingIntent；此前在后台线程上触发。
  input.choice:
    caption: 点击一个选项
    text: 选择器本身也是 Activity。现在目标已经确定，它用显式 Intent 启动目标，然后结束自己。
  input.recents:
    caption: 在最近任务中触摸
    text: 最近任务按 id 操作整个任务栈。在这个版本上它位于 Launcher 中；没有 Launcher 时位于 SystemUI。
    text@!recentsInLauncher: 最近任务按 id 操作整个任务栈。在这个版本上它位于 SystemUI。
    differs@recentsInLauncher: 从 Android {since} 起，最近任务属于 Launcher；此前属于 SystemUI。
  recents.offload:
    caption: 转到后台线程
    text: 对 system_server 的调用放到后台线程上进行，免得主线程上的动画卡顿。
    differs@12: 从 Android {since} 起，最近任务用来调用 system_server 的 ActivityManagerWrapper 不再有后台线程，每次调用都在发起它的线程上进行。
    differs@opensTaskWithoutHop: 从 Android {since} 起，最近任务直接在发起请求的线程上打开任务栈。
  input.credential:
    caption: 已输入 PIN 码
    text: 锁屏属于 SystemUI。它在后台线程上校验 PIN 码，因为校验被有意设计得很慢。
  input.shell:
    caption: am 命令
    text: am 命令自己几乎什么也不做，只把参数交给 system_server 去解析。
  input.home:
    caption: Home 键
    text: system_server 的窗口策略在应用收到之前就截获 Home 键，这样普通应用就无法阻止用户离开。
  input.back:
    caption: 返回键
    text: 返回键被送到有焦点的窗口，在应用主线程上处理，所以它的效果首先由应用决定。
    differs@backByCallback: 从 Android {since} 起，如果应用以该版本为目标，返回键默认通过 OnBackInvokedCallback 到达 Activity。onBackPressed 不再被调用，onKeyUp 只会收到一个已取消的按键事件。
    text@16+: 返回键发给获得焦点的窗口，在应用主线程上交给最顶层的 OnBackInvokedCallback。所以它的作用首先由应用决定。
