# What each class is for, by its name without the package. Name@-9 takes precedence on those releases.
class:
  # init, zygote and the birth of a process
  ZygoteInit: zygote 的 Java 入口。它预加载常用的类和资源，并 fork 出 system_server；fork 出的进程也从这里开始初始化。
  Resources: 为代码提供字符串、颜色和 Drawable。zygote 让它把常用的那些加载一次，供所有应用共用。
  ZygoteServer: 持有 zygote 监听的 socket，并循环等待创建进程的请求。
  ZygoteConnection: 一条 socket 连接在 zygote 这一端的对象。它读取创建进程的请求，检查之后发起 fork。
  ZygoteCommandBuffer: 把发给 zygote 的请求存放在 native 内存中，这样简单的请求可以连续 fork，不必回到 Java 层。
  Zygote: 通往 native 层的入口：由 native 代码 fork 进程，并为子进程设置 uid 等身份信息。
  Zygote$MethodAndArgsCaller: 携带新进程 main 方法的异常。抛出它是为了清掉初始化留下的栈帧，捕获它的地方再调用 main。
  RuntimeInit: 为新进程运行 Java 代码做准备：设置默认的崩溃处理器，并找到要执行的 main 方法。
  RuntimeInit$KillApplicationHandler: 未捕获异常的默认处理器。它把崩溃上报给 AMS，然后杀死自己所在的进程。
  RuntimeInit$MethodAndArgsCaller: 带着新进程的 main 方法从各层初始化调用中返回，然后再执行它，使 main 开始时调用栈几乎是空的。
  AppZygote: 在 system_server 中代表某个应用专属的 zygote，隔离 Service 可以由它 fork。首次用到时才启动这个 zygote。
  AppZygoteInit: 应用 zygote 的入口。这种 zygote 可以先加载好应用的代码，再 fork 出共享这些代码的隔离 Service。
  WebViewZygoteInit: WebView 专用 zygote 的入口。渲染网页的隔离进程由这个 zygote fork 而来。
  ChildZygoteInit: 应用 zygote 和 WebView zygote 共用的启动代码：打开 socket，然后开始等待请求。
  Process: 操作 Linux 进程的工具类。system_server 调用它的 start 方法，向 zygote 申请新的应用进程。
  ZygoteProcess: system_server 中与 zygote 通信的一端：把新进程的参数写入 socket，再读回 pid。

  # system_server, boot and the user
  SystemServer: system_server 的主类。开机时按顺序启动各个系统服务，再通知它们系统已就绪。
  SystemServiceManager: 替 SystemServer 创建并启动系统服务，开机每进入一个新阶段就通知它们。
  UserController: AMS 中负责启动、解锁和切换用户的部分。用户已解锁、开机已完成的广播都由它发出。
  UserController$Injector: UserController 访问 AMS 和其他服务的中间层，单独拆出是为了便于测试时替换。开机广播经它发出。
  UserState: 记录一个已启动的用户处于哪个阶段，如启动中、未解锁、解锁中、已解锁。
  LockPatternChecker: 在后台线程上发起 PIN、密码或图案的校验，以免锁屏界面在等待时卡住。
  LockSettingsService: 校验锁屏 PIN、密码或图案的系统服务。校验通过后，它请 AMS 解锁用户。
  SystemService: 有两个同名的类：com.android.server 中的是多数系统服务的基类，负责发布服务；android.os 中的用来控制 init 的服务，并查询它们是否在运行。
  Constructor: Java 反射中代表构造方法的对象。有了它，SystemServiceManager 只凭一个类就能创建任何服务。
  Thread: Java 的线程类。它的 start 方法让 run 方法在新线程上执行，Watchdog 的线程就是这样启动的。
  SystemProperties: 供 Java 代码读写系统属性。读取直接访问共享内存，写入则要向 init 发请求。
  Watchdog: 定期检查 system_server 的重要线程和锁是否还有响应。一旦卡住达一分钟，就杀死 system_server。
  Watchdog$HandlerChecker: 替 Watchdog 监视一个线程：向它发送一个小任务，看这个任务能否得到执行。
  PowerManagerService: 决定设备何时唤醒、何时休眠并管理 WakeLock 的系统服务。其他服务要用到它，所以启动得很早。
  DisplayManagerService: 掌握各个显示屏及其尺寸的系统服务。开机时要等默认显示屏就绪，才会启动 PMS。
  BatteryService: 跟踪电池电量和充电状态的系统服务，有变化时发出广播。
  WebViewUpdateService: 选择由哪个已安装的包提供 WebView，并为应用做好准备的系统服务。
  NotificationManagerService: 接收应用的通知、排序后交给 SystemUI 显示的系统服务。
  UserManagerService$LifeCycle: 一个小包装类，让 SystemServiceManager 能发布 UserManagerService，后者掌握设备上的用户和工作资料等信息。
  KeyguardServiceDelegate: system_server 与 SystemUI 中锁屏之间的桥梁。它绑定 KeyguardService，并转告屏幕即将点亮等消息。
  KeyguardServiceDelegate$KeyguardShowDelegate: SystemUI 用来报告锁屏已绘制完成的 Binder 回调。开机动画要等到这个报告才能结束。

  # Binder and finding services
  Binder: 可供其他进程调用的 Java 对象的基类。传入的调用从这里进入 Java 层，服务也通过它得知调用者是谁。
  BinderProxy: 在 Java 层代表另一个进程中的 Binder 对象。它的 transact 方法把打包好的调用交给 native 层。
  BinderInternal: 框架内部访问本进程 Binder 设置的入口，如设置线程池上限、获取通往 servicemanager 的引用。
  Parcel: 一块缓冲区。Binder 调用的参数或返回值打包在其中，送往另一个进程。
  Stub$Proxy: Binder 接口的调用端，由 AIDL 文件生成。它的每个方法都把参数打包进 Parcel 再发送出去。
  Stub: Binder 接口的接收端，由 AIDL 文件生成。它解包每次调用，再执行真正的方法；它的 asInterface 则为调用方提供代理。
  ServiceManager: 按名字查找或注册系统服务。查找时先看本进程的缓存，没有再询问 servicemanager。
  ServiceManagerProxy: servicemanager 在 Java 层的代理，把查找或注册变成一次 Binder 调用。
  Singleton: 在首次被请求时创建对象，之后一直保留。因此一个进程只需查找一次 AMS。
  ActivityManager: 应用访问 AMS 的入口。它的静态方法 getService 返回本进程中唯一的 AMS 代理。
  ActivityTaskManager: 应用访问 ATMS 的入口。它的静态方法 getService 返回本进程中唯一的 ATMS 代理。

  # Processes, services and broadcasts in system_server
  ActivityManagerService: 简称 AMS，管理应用进程、Service、广播和 ContentProvider 的系统服务。新进程由它发起创建，启动后也向它报到。
  ActivityManagerService@-9: 简称 AMS，管理 Activity、任务栈、应用进程、Service 和广播的系统服务。启动 Activity 的请求都发给它。
  ActivityManagerService$AppDeathRecipient: 替 AMS 监听一个应用进程。进程死亡时 Binder 会回调它，AMS 随即开始清理。
  ActivityManagerService$Lifecycle: 负责创建 AMS 的一层包装，让 SystemServiceManager 能像启动其他系统服务一样启动它。
  ActivityManagerService$LocalService: AMS 提供给 system_server 内部的接口，不经过 Binder。ATMS 通过它请求启动或杀死进程。
  ActivityManagerService$MainHandler: 处理 AMS 的排队消息和超时，如放弃迟迟不来 attach 的进程。虽然名字里有 Main，它却运行在 ActivityManager 线程上。
  ActivityManagerService$SleepTokenImpl: 一个 token，只要还被持有，Activity 就保持休眠。屏幕点亮时，窗口策略释放自己持有的那一个。
  ActivityManagerService$UiHandler: 在 android.ui 线程上显示 AMS 的对话框，如崩溃、ANR 和工厂测试出错的提示。
  ActivityManagerShellCommand: 在 system_server 中执行 am 命令。对于 am start，它把参数解析成 Intent，再请 AMS 启动。
  ShellCommand: 系统服务提供给 shell 的各种命令的基类。它准备好参数和输出，再由子类执行命令。
  ProcessList: 替 AMS 维护应用进程列表。它准备新进程的参数、选择用哪个 zygote，也负责杀进程。
  OomAdjuster: 替 AMS 计算每个进程的重要程度，内存不足时据此决定先杀谁。应用在后台待得够久时，也由它标记为空闲。
  ProcessErrorStateRecord: AMS 中记录一个进程崩溃和 ANR 状态的对象。发生 ANR 时，它收集调用栈，然后弹出对话框或杀死进程。
  AppErrors: AMS 中处理应用崩溃和无响应的部分。它决定是否弹出对话框，并按用户的选择处理。
  AppErrorDialog: 告知用户应用已崩溃的对话框。它由 system_server 显示，崩溃的进程在等它的结果。
  AppNotRespondingDialog: 提示应用无响应的对话框。用户可以继续等待，也可以关闭应用。
  AnrHelper$AnrRecord: 队列里的一次 ANR，记着它的进程和原因。
  AnrHelper$AnrConsumerThread: 处理 ANR 队列的线程；收集调用栈很慢，所以单独用一个线程。
  AnrHelper: 把应用无响应的报告排成队列，逐个处理，不拖慢调用方。
  ProcessList$MyProcessMap: AMS 按进程名和 uid 存放进程的表。每次增删都会通知 ATMS。
  ProcessRecord: AMS 为一个应用进程保存的记录：pid、其中运行的组件以及优先级。AMS 也通过它杀死进程。
  ActiveServices: AMS 中管理应用 Service 的部分：启动、绑定和停止 Service，没有进程就先申请进程，进程死亡后再安排重启。
  ActiveServices$ServiceRestarter: 一个延时执行的 Runnable，在 Service 所在的进程死亡后重新启动它。
  BroadcastQueue: 替 AMS 暂存广播，并分发给各个接收者。开机时，FallbackHome 就是经它得知用户已解锁的。
  BroadcastQueueImpl: 替 AMS 分发广播，每个接收进程一个队列。开机时由它通知 FallbackHome 用户已解锁。
  BroadcastController: AMS 中负责注册广播接收器，并在广播入队前做检查的部分。
  BroadcastSkipPolicy: 判断一条广播是否要跳过某个接收者，例如缺少权限，或者应用不允许在后台运行。
  BroadcastQueue$BroadcastHandler: 处理广播队列的两种消息：分发下一条广播，以及接收者超时。
  BroadcastQueue$AppNotResponding: 为超时的接收者触发 ANR 的 Runnable。之所以投递，是为了在不持有 AMS 锁的情况下做耗时的工作。
  BroadcastQueueModernImpl: 替 AMS 分发广播，每个接收进程各有一个队列。开机时，FallbackHome 就是经它得知用户已解锁的。
  ContentProviderHelper: AMS 中管理 ContentProvider 的部分。它为客户端查找 Provider，必要时先启动其进程。开机时还由它安装运行在 system_server 中的 Provider。
  ContentProviderRecord: AMS 中一个 ContentProvider 的记录，记着它的进程和客户端。Provider 是否发布成功，由它通知正在等待的客户端。
  PendingIntentRecord: PendingIntent 在系统一侧的记录。它保存着 Intent，被触发时以创建者的身份发起启动。
  HostingRecord: 记录进程为何而启动（如为了某个 Activity 或 Service），以及该由哪个 zygote fork。

  # Packages
  PackageManagerService: 简称 PMS，掌握所有已安装应用及其清单的系统服务。Intent 对应哪个 Activity 由它解析。
  PackageManagerService@13+: 简称 PMS，掌握所有已安装应用及其清单的系统服务。它在开机时扫描应用，Intent 的解析则交给辅助类。
  PackageManagerService$PackageManagerInternalImpl: PMS 提供给 system_server 内部的接口，不经过 Binder。启动请求通过它解析 Intent。
  PackageManagerService$IPackageManagerImpl: PMS 的 Binder 对象。强行停止时把应用包标记为已停止，这类调用就由它接收。
  PackageManagerInternalBase: PMS 内部接口的基类，供 system_server 内部调用，不经过 Binder。它把启动请求的 Intent 转给 ResolveIntentHelper。
  IPackageManagerBase: PMS 的 Binder 接口的基类。它把 resolveIntent 等调用连同一份包数据快照转给相应的辅助类。
  ResolveIntentHelper: 替 PMS 解析 Intent：从匹配的 Activity 中挑出最合适的；需要用户决定时就返回选择器。
  SaferIntentUtils: 让 Intent 更安全的各项检查。其中一项会去掉隐式 Intent 匹配到的未导出组件。
  ComputerEngine: 负责 PMS 的只读查询，通常基于包数据的快照。启动时由它列出与 Intent 匹配的 Activity。
  PackageManagerServiceUtils: PMS 的静态工具方法集合。其中一个用来检查其他应用发来的显式 Intent 是否匹配目标的 intent-filter。
  Settings: PMS 对已安装的包及其 uid 的记录，保存在 packages.xml 中，重启后仍在。它不是“设置”应用。
  InitAppsHelper: 负责 PMS 的开机扫描：先扫描系统的各个应用目录，再扫描 /data/app。
  InstallPackageHelper: PMS 中负责安装包的部分。开机时它让每个目录中的包得到解析，再把它们登记到 PMS 的各个表中。
  ParallelPackageParser: 用多个线程同时解析一个目录中的包，以缩短开机时间；每解析完一个就交回一个结果。
  PackageParser: 读取 APK 的清单文件，得到包的描述，包括权限、组件和 Intent 过滤器。有缓存的结果时直接使用缓存。
  PackageParser2: 为 PMS 获取一个包的描述：有缓存就用缓存，否则让 ParsingPackageUtils 读取清单文件。
  ParsingPackageUtils: 逐个标签读取 APK 的清单文件，收集包的权限、组件和 Intent 过滤器。
  AppDataHelper: PMS 中确保每个应用都有数据目录的部分，实际的文件操作交给 installd。
  Installer: system_server 与 installd 之间的桥梁。PMS 自己无权创建应用的数据目录，要通过它来完成。
  Installer$Batch: 汇集许多应用的数据目录创建请求，只用少量 Binder 调用就交给 installd。
  LauncherApps: Launcher 通过它向系统查询哪些 Activity 应当有图标，个人资料和工作资料分别查询。
  LauncherAppsService: 专为 Launcher 提供的系统服务。它列出可启动的 Activity，并在包发生变化时通知 Launcher。
  LauncherAppsService$LauncherAppsImpl: LauncherAppsService 的 Binder 对象。它向 PMS 查询带有 MAIN 和 LAUNCHER 的 Activity，以此答复 Launcher。

  # Activities and tasks in system_server
  ActivityTaskManagerService: 简称 ATMS，管理 Activity 和任务栈的系统服务。启动 Activity 的请求发给它，进程则仍归 AMS 管。
  ActivityTaskManagerService$Lifecycle: 负责创建 ATMS 的一层包装，让 SystemServiceManager 能像启动其他系统服务一样启动它。
  ActivityTaskManagerService$LocalService: ATMS 提供给 system_server 内部的接口，不经过 Binder。AMS 通过它启动 Home，或告知某个进程已 attach、已死亡。
  ActivityTaskManagerService$SleepTokenAcquirerImpl: 为某个原因（如熄屏）申请和释放一块屏幕的 sleep token。只要 token 还被持有，这块屏幕上的 Activity 就保持休眠。
  ActivityTaskManagerService$SleepTokenAcquirer: 为某个原因（如熄屏）申请和释放一块屏幕的 sleep token。只要 token 还被持有，这块屏幕上的 Activity 就保持休眠。
  ActivityClientController: 接收应用就已有 Activity 发来的 Binder 调用，包括已暂停、已空闲等汇报，以及 finish 等请求。
  ActivityStartController: 为每个启动请求提供一个 ActivityStarter。启动 Home、由 PendingIntent 触发等特殊的启动也由它准备。
  ActivityStartController$StartHandler: 处理一条延时消息，执行因禁止切换应用（例如刚按过 Home 键）而被推迟的启动。
  ActivityStarter: 针对一次启动请求，决定是否允许启动、Activity 进入哪个任务栈，以及是否复用已有实例。
  ActivityStarter$Request: 保存一次启动请求的调用方、Intent、选项等信息，并发起从 Intent 到 Activity 的解析。
  BackgroundActivityStartController: 判断应用此刻能否启动 Activity，以免后台应用打断用户。
  ActivityRecord: system_server 为一个 Activity 实例保存的记录，包括 Intent、所在任务栈和生命周期状态。应用创建 Activity 对象之前它就已存在。
  ActivityRecord@11+: system_server 为一个 Activity 实例保存的记录。它跟踪生命周期状态，负责停止和结束该 Activity，同时也是其窗口的容器。
  ActivityRecord$Builder: 收集新建 ActivityRecord 所需的众多参数，在启动请求通过权限检查后创建它。
  ActivityRecord$AddStartingWindow: 为 Activity 申请启动窗口并保存其句柄的 Runnable。它被直接调用，不会投递到其他线程。
  ActivityRecord$AddStartingWindow@11: 为 Activity 创建启动窗口并保存其句柄的 Runnable。它被投递到 android.anim，启动流程因此不必等它。
  TaskRecord: system_server 为一个任务栈保存的记录，按返回的顺序排列其中的 Activity。启动请求有要求时，由它清理或重排这些 Activity。
  Task: 一个任务栈，即最近任务中的一张卡片，也可以是其他任务栈的容器。启动时它会被调到前台，还可能被清理。
  Task@12: 一个任务栈，即最近任务中的一张卡片，也可以是其他任务栈的容器。它还负责暂停即将离开的 Activity，并 resume 栈顶的 Activity。
  TaskFragment: Activity 的容器，也是 Task 的父类。它负责暂停即将离开的 Activity，并 resume 栈顶的 Activity。
  TaskDisplayArea: 屏幕上容纳应用任务栈的区域，维护任务栈的前后顺序。它创建根任务栈，并暂停退到后面的 Activity。
  ActivityStack: 一组任务栈的容器，不过普通应用的任务栈通常独占一个 ActivityStack。其中 Activity 的暂停、resume、停止和结束都由它推进。
  ActivityStack$RemoveHistoryRecordsForApp: 进程死亡后遍历 ActivityStack 里它的 Activity，决定每条记录是保留还是移除。
  ActivityStack@-8: 一组任务栈的容器，普通的全屏应用共用一个 ActivityStack。其中 Activity 的暂停、resume、停止和结束都由它推进。
  ActivityStack@11: 在这个版本上它是 Task 的子类，普通应用的任务栈本身就是一个 ActivityStack。它负责暂停和 resume Activity，停止和结束则交给 ActivityRecord。
  ActivityStack$ActivityStackHandler: 处理 ActivityStack 的超时消息。应用迟迟不汇报暂停、停止或销毁时，系统靠它继续往下走。
  ActivityStackSupervisor: 协调跨 ActivityStack 的工作。它让 Activity 在其进程中启动，没有进程就先申请；新 Activity 空闲后，再停止旧的。
  ActivityStackSupervisor@-9: 替 AMS 统管所有 ActivityStack：查找可复用的任务栈，resume 前台的 ActivityStack，让 Activity 在其进程中启动，没有进程就先申请。
  ActivityStackSupervisor@11: 协调跨 ActivityStack 的工作。它让 Activity 在其进程中启动，没有进程就先申请；之后再让被遮住的 Activity 停止。
  ActivityStackSupervisor$ActivityStackSupervisorHandler: 处理 ActivityStackSupervisor 的排队消息和超时，如 Activity resume 后迟迟不汇报空闲时继续后续流程。
  ActivityTaskSupervisor: 协调跨任务栈的工作。它让 Activity 在其进程中启动，没有进程就先申请；之后再让被遮住的 Activity 停止。
  ActivityTaskSupervisor$ActivityTaskSupervisorHandler: 处理 ActivityTaskSupervisor 的排队消息和超时，如停止被遮住的 Activity，或在 Activity 迟迟不汇报空闲时继续后续流程。
  ActivityDisplay: 按前后顺序保存一块屏幕上的所有 ActivityStack，并为新任务栈查找或创建 ActivityStack。
  RootActivityContainer: 屏幕、ActivityStack 和任务栈这棵树的根。查找可复用的任务栈、resume 栈顶 Activity、启动 Home 等全局操作由它完成。
  RootWindowContainer: 屏幕、任务栈和窗口这棵树的根。查找可复用的任务栈、resume 栈顶 Activity、启动 Home 等全局操作由它完成。
  RootWindowContainer$AttachApplicationHelper: 新进程 attach 时，它在可见的任务栈中找出正等待该进程的 Activity，并让它们启动。
  RootWindowContainer$FinishDisabledPackageActivitiesHelper: 遍历所有 Activity，把已被强行停止或停用的应用的 Activity 结束掉。
  DisplayContent: 代表一块屏幕及其上的所有任务栈和窗口。旋转方向和配置的变化都经过它，Activity 可见性的更新也可能经过它。
  EnsureActivitiesVisibleHelper: 从栈顶向下判断任务栈中哪些 Activity 可见：可见的就显示，必要时先启动；其余的隐藏。
  ResetTargetTaskHelper: 任务栈被要求重置时（如从 Launcher 打开）由它整理：按清单属性和 flag 结束一些 Activity，或在任务栈之间移动它们。
  RecentTasks: 维护最近任务列表，最近使用的排在最前，并清理不必再保留的任务栈。
  WindowProcessController: ATMS 一侧对应用进程及其中 Activity 的记录。它与 AMS 的 ProcessRecord 对应，在两个服务之间传递进程的变化。
  ActivityMetricsLogger: 统计从发起启动到 Activity 窗口绘制完成的耗时。logcat 中的“Displayed”一行就是它写的。

  # From system_server to an activity
  ClientLifecycleManager: system_server 向应用发送生命周期请求的统一出口，请求都装在 ClientTransaction 中。
  ClientLifecycleManager@15+: system_server 向应用发送生命周期请求的统一出口。布局尚未完成时，它把发往同一进程的请求攒进一个 ClientTransaction，以减少 Binder 调用。
  ClientTransaction: system_server 通过一次 Binder 调用发给应用的一组工作，可以包含要执行的各项，以及最终要到达的生命周期状态。
  ClientTransaction@15+: system_server 通过一次 Binder 调用发给应用的一组工作。其中的事务项按顺序执行，可以分属不同的 Activity。
  ClientTransactionHandler: ActivityThread 的父类，规定了事务可以让应用做哪些事。收到的事务由它转交给主线程。
  TransactionExecutor: 在应用主线程上依次执行事务中的各项，并补上中间的生命周期步骤，如 onResume 之前的 onStart。
  ActivityTransactionItem: 针对已有 Activity 的事务项的基类。执行之前，它先找到应用中该 Activity 的记录。
  LaunchActivityItem: 让应用创建 Activity 的事务项，最终调用到 onCreate。它带有 Intent 和保存的状态（如果有）。
  StartActivityItem: 让 Activity 进入 started 状态的事务项，此时它可见，但没有 resume。
  ResumeActivityItem: 让 Activity resume 的事务项，最终调用到 onResume，之后向 system_server 汇报。
  PauseActivityItem: 让 Activity 暂停的事务项，完成后向 system_server 汇报。system_server 通常要等到这个汇报才 resume 下一个 Activity。
  StopActivityItem: 让 Activity 停止的事务项，最终调用到 onStop，之后把给 system_server 的汇报放入消息队列。
  DestroyActivityItem: 让应用销毁 Activity 的事务项：调用到 onDestroy，并移除它的窗口。
  ActivityRelaunchItem: 让应用销毁 Activity 并用保存的状态重新创建的事务 item，例如在旋转之后。
  ActivityConfigurationChangeItem: 把新配置带给无需重建的 Activity 的事务 item，会触发 onConfigurationChanged。
  NewIntentItem: 把新的 Intent 送给被复用的 Activity 的事务项，最终调用到 onNewIntent。
  ActivityResultItem: 把结果送回请求方 Activity 的事务项，最终调用到 onActivityResult。
  TopResumedActivityChangeItem: 通知 Activity 获得或失去 top resumed 状态的事务项。多个 Activity 可以同时处于 resumed，但最顶层的只有一个。
  WindowVisibilityItem: 让应用显示或隐藏 Activity 窗口的事务项。已停止的 Activity 要先 restart 才能显示。
  PendingTransactionActions$StopInfo: 在主线程上执行的 Runnable，向 system_server 汇报 Activity 已停止，并交出它保存的状态。

  # In the app
  ActivityThread: 运行应用的主线程，按 system_server 的指令创建组件并驱动其生命周期。它本身不是线程，system_server 中也有一个。
  ActivityThread$ApplicationThread: system_server 借以调用应用的 Binder 对象。它不是线程：调用在 Binder 线程上到达，大多再转交给主线程。
  ActivityThread$H: ActivityThread 在主线程上的 Handler。system_server 的指令以消息的形式排队，由它逐条分发给对应的方法。
  ActivityThread$Idler: Activity resume 后，主线程第一次空闲时执行。它汇报 Activity 已空闲，系统据此去停止被遮住的 Activity。
  ActivityThread$StopInfo: 在主线程上执行的 Runnable，向 AMS 汇报 Activity 已停止，并交出它保存的状态。
  Looper: 线程从自己的队列中逐条取出消息的循环。主线程完成初始化后就一直在这里运行。
  Instrumentation: 位于框架和应用代码之间，便于测试介入。创建 Activity、调用生命周期回调、发出启动请求都经过它。
  Activity: 应用界面的基类。它持有窗口，负责调用应用重写的生命周期回调，并提供 startActivity 和 finish。
  Activity$RequestFinishCallback: 应用询问 system_server 如何处理返回键时附带的回调。如果 Activity 应当直接结束，它就会被调用，再转到主线程执行。
  ActivityClient: 应用向 system_server 通报 Activity 情况的入口，如已暂停、请求结束。它通过 Binder 调用 ActivityClientController。
  Application: 在进程中代表整个应用的对象。它先于所有 Activity 和 Service 创建，所以应用的全局初始化常放在这里。
  Service: 没有界面的应用组件的基类。和 Activity 一样，启动它也可能需要新建进程。
  ContentProvider: 向其他应用提供数据的组件的基类。它在进程启动时创建，比 Application 的 onCreate 还早。
  ContentProvider$Transport: ContentProvider 的 Binder 对象。它检查调用方的权限，再调用 Provider 自己的方法，如 query。
  ContentResolver: 应用访问 ContentProvider 的入口。它按 URI 的 authority 取得 Provider，发起调用，用完再释放。
  BroadcastReceiver$PendingResult: 接收者正在处理的一条广播的状态。调用它的 finish，就是告诉 AMS 接收者已处理完毕。
  ContextWrapper: 把调用转给另一个 Context（通常是 ContextImpl）的包装类。Activity、Service 和 Application 都继承自它。
  ContextImpl: Context 的真正实现。startService 等调用由它变成对系统服务的请求。
  ContextImpl$ApplicationContentResolver: Context 提供的 ContentResolver。获取和释放 Provider 都交给 ActivityThread，由后者为整个进程统一保管。
  ApplicationPackageManager: 从 Context 拿到的 PackageManager 就是它。它把查询转给 PMS，如某个 Intent 对应哪个 Activity。
  LoadedApk: 在进程中代表一个已加载的应用包，持有它的类加载器和资源。Application 对象由它创建一次，之后一直复用。
  LoadedApk$ReceiverDispatcher: 管理一个动态注册的广播接收者，把收到的广播投递到它的线程，通常是主线程。
  LoadedApk$ReceiverDispatcher$Args: 一条正送往动态注册的接收者的广播。它提供的 Runnable 在接收者的线程上调用 onReceive。
  LoadedApk$ReceiverDispatcher$InnerReceiver: 在 AMS 那里代表动态注册的接收者的 Binder 对象。它把到达的广播交给 ReceiverDispatcher。
  LoadedApk$ServiceDispatcher: 在客户端管理一个 ServiceConnection，把 Service 已连接或已断开的消息转交给它，通常是在主线程上。
  LoadedApk$ServiceDispatcher$InnerConnection: 在 AMS 那里代表一个 ServiceConnection 的 Binder 对象。Service 的 Binder 对象经它送到客户端。
  LoadedApk$ServiceDispatcher$RunConnection: 把所绑定 Service 的消息带到客户端线程的 Runnable，在那里触发 onServiceConnected 等回调。
  LoadedApk$ServiceDispatcher$DeathMonitor: 替客户端监视所绑定 Service 的 Binder 对象。Service 的进程死亡时 Binder 会回调它，进而触发 onServiceDisconnected。
  PendingIntent: 一个 token，让别的应用日后能以创建者的身份发送 Intent。点击通知能打开应用，靠的就是它。
  ActivityThread$ActivityClientRecord: 应用自己为一个 Activity 保存的记录，包括 Intent、状态和 Activity 对象。它靠 token 与 system_server 的 ActivityRecord 对应。
  MessageQueue: 按到期顺序存放一个线程的消息。没有到期的消息时，线程在这里休眠，输入事件或 vsync 可以唤醒它。
  ApplicationLoaders: 按代码路径缓存本进程的类加载器，同一个 APK 就不必打开两次。
  ClassLoaderFactory: 为应用的代码创建类加载器（通常是 PathClassLoader），并设置它查找 native 库的位置。
  PathClassLoaderFactory: 为应用的代码创建 PathClassLoader，并设置它查找 native 库的位置。
  AppComponentFactory: 根据类名创建应用的 Activity 等组件。应用可以在清单文件中指定它的子类，按自己的方式创建。

  # Views, input and drawing
  View: 图标、按钮等所有界面元素的基类。被点击时它调用点击监听器，很多启动就从这里开始。
  View$PerformClick: 手指抬起时 View 投递到主线程的 Runnable，让点击在触摸事件处理完之后再执行。
  KeyEvent: 描述按键（如返回键）的一次按下或抬起，并调用接收方对应的方法，如 Activity 的 onKeyUp。
  ViewRootImpl: 连接一个窗口的 View 树与 WMS。它添加窗口，驱动测量、布局和绘制，并把输入事件交给 View。
  ViewRootImpl$NativePreImeInputStage: 窗口处理按键的第一个阶段。它在任何 View 看到返回键之前，就把它交给最顶层的 OnBackInvokedCallback。
  ViewRootImpl$TraversalRunnable: ViewRootImpl 交给 Choreographer、在下一帧执行的 Runnable，用来开始一轮测量、布局和绘制。
  ViewRootImpl$ViewPostImeInputStage: 窗口输入处理链中的一环，把输入法没有消费的事件交给 View 树。返回键就是这样到达 Activity 的。
  Choreographer: 让线程的输入、动画和绘制跟随屏幕的 vsync 信号进行。Activity 的首帧也要等它来调度。
  Choreographer$CallbackRecord: 在 Choreographer 中排队、等待某一帧执行的一个回调，如窗口的布局和绘制。
  Choreographer$FrameDisplayEventReceiver: 接收屏幕的 vsync 信号，并发出消息，让 Choreographer 处理一帧。
  WindowManagerImpl: Activity 添加窗口时用的 WindowManager。它只是应用中很薄的一层，实际工作交给 WindowManagerGlobal。
  WindowManagerGlobal: 管理一个进程中的窗口，每添加一个窗口就为它创建一个 ViewRootImpl。
  PhoneWindow: Activity 的 Window 对象。它创建 DecorView 和主题所要求的外框，再把应用的布局放进去。
  DecorView: Activity 窗口最顶层的 View。测量、布局和绘制都从它开始，输入事件也由它先交给 Activity。
  LayoutInflater: 把布局 XML 变成 View 树，每个 View 都根据标签名通过反射创建。
  ViewGroup: 可容纳其他 View 的 View 的基类。它把触摸事件、测量和绘制向下传给子 View。
  FrameLayout: 把子 View 层叠放置的 ViewGroup。DecorView 和存放应用内容的容器都是 FrameLayout。
  LinearLayout: 把子 View 排成一行或一列的 ViewGroup。
  TextView: 显示文字的 View，也是 Button 的基类。在本模型中，它代表被绘制或被点击的那个 View。
  InputManagerService: 负责输入的系统服务。它启动 native 层的 InputReader 和 InputDispatcher，并把它们与 WMS 连接起来。
  InputChannel: 窗口接收输入所用的一对 socket 中的一端。这对 socket 在添加窗口时创建。
  InputEventReceiver: 输入通道在 Java 层的一端。native 代码把每个事件交给它，处理完后再由它回报。
  ViewRootImpl$WindowInputEventReceiver: 监听一个窗口的输入通道，把每个事件放入 ViewRootImpl 的队列。
  ViewRootImpl$InputStage: 窗口输入处理链上的一环。每个阶段要么处理事件，要么把它传给下一个阶段。
  DisplayEventReceiver: 线程与 SurfaceFlinger 的 vsync 信号之间的连接。Choreographer 通过它请求信号，每次只请求一个。
  ThreadedRenderer: 用 GPU 绘制窗口。它在主线程上只记录各个 View 的绘制命令，真正执行命令的是 RenderThread。
  HardwareRenderer: ThreadedRenderer 的基类，也是 Java 层通往 RenderThread 的入口。它把记录好的一帧交出去绘制。
  BLASTBufferQueue: 应用内窗口缓冲区队列在 Java 层的句柄。它提供绘制窗口所用的 Surface。

  # Windows in system_server
  WindowManagerService: 简称 WMS，管理所有窗口的大小、层级、Surface 和可见性的系统服务。开机动画也由它结束。
  WindowManagerService$H: 处理 WMS 的排队消息和超时。开机时由它反复检查开机动画是否已结束。
  Session: 应用进程与 WMS 之间的 Binder 会话。应用通过它添加窗口、获取 Surface、汇报绘制完成。
  WindowState: WMS 为一个窗口保存的记录。应用绘制完成后，由它让窗口显示出来。
  WindowStateAnimator: 管理一个窗口的 Surface，并跟踪它的绘制状态。窗口画好后，由它标记为可以显示。
  WindowSurfacePlacer: 执行 WMS 的布局流程：遍历所有窗口，把改动应用到 Surface 上。刚画好的窗口就是在这个过程中显示的。
  AppWindowToken: 在 WMS 中代表一个 Activity，把它的窗口归在一起。它发现窗口绘制完成后，启动窗口就可以移除了。
  AppWindowContainerController: AMS 的 ActivityRecord 与 WMS 的 AppWindowToken 之间的桥梁。启动窗口通过它添加和移除。
  AppWindowContainerController$H: 以消息的形式，把 Activity 窗口已绘制完成的通知从 WMS 传给 ActivityRecord。
  PhoneWindowManager: WMS 的策略类，规定设备的交互行为。Home 等系统按键先由它拦截处理，而不是直接交给应用。
  PhoneWindowManager@-11: WMS 的策略类，规定设备的交互行为。Home 等系统按键先由它拦截处理，启动画面也由它创建。
  PhoneWindowManager$DisplayHomeButtonHandler: 处理一块屏幕上的 Home 键，区分短按、长按和双击；短按就回到 Home。
  PhoneWindowManager$MyOrientationListener: 替窗口策略监听方向传感器，设备转向时让 WMS 更新旋转方向。
  PhoneWindowManager$MyOrientationListener$UpdateRunnable: 带着传感器建议的旋转方向的 Runnable，它让 WMS 更新屏幕的旋转方向。
  DisplayPolicy: WMS 针对一块屏幕的策略，如系统栏的规则。它也跟踪屏幕的亮灭，熄屏期间持有一个 sleep token。
  DisplayRotation: 根据传感器、用户的设置和应用的要求决定一块屏幕的旋转方向，并推动旋转完成。
  DisplayRotation$OrientationListener: 替一块屏幕监听方向传感器，设备转向时让 WMS 更新旋转方向。
  DisplayRotation$OrientationListener$UpdateRunnable: 带着传感器建议的旋转方向的 Runnable，它让 WMS 更新屏幕的旋转方向。
  InputMonitor: WMS 与输入系统之间的纽带。它告知哪些窗口可以接收输入，应用没有及时响应时也由它得到通知。
  InputManagerCallback: 接收输入系统对 WMS 的回调，例如应用没有及时响应事件，或者没有窗口可以接收事件。
  AnrController: 输入超时后，由它确定该归咎于哪个 Activity 或进程，再把 ANR 交给 AMS。
  SplashScreenStartingData: 描述根据应用主题生成的启动窗口，并发起创建。应用画出界面之前由这个窗口顶替。
  SnapshotStartingData: 描述用快照（用户离开任务栈时的画面）做成的启动窗口，并发起创建。
  StartingSurfaceController: 为 Activity 安排启动窗口（启动画面或快照）。它自己不绘制，而是让请求发往 SystemUI。
  StartingSurfaceController$ShellStartingSurface: system_server 持有的句柄，对应由 SystemUI 绘制的启动窗口，留着以便日后请求移除它。
  StartingSurfaceController$StartingSurface: SystemUI 所绘启动窗口在 system_server 中的句柄，之后用它来请求移除该窗口。
  TaskOrganizerController: system_server 中与 SystemUI 的 TaskOrganizer 对接的一端。添加、移除启动窗口的请求经它发出。
  TaskOrganizer: SystemUI 继承这个类来参与任务栈的显示。添加、移除启动窗口的请求从这里进入。
  Transition: 一次过渡（如打开应用），记录参与其中的任务栈和窗口。它结束后，被遮住的 Activity 才可以停止。
  TransitionController: 跟踪正在准备或播放的过渡。动画交给 SystemUI 播放，结束后由它收尾。
  WindowOrganizerController: 供 SystemUI 调整任务栈和窗口的 Binder 接口。过渡动画播放完毕也通过它汇报。
  WindowAnimator: 执行 WMS 在每个动画帧中的工作，并把 Surface 由此产生的变化发给 SurfaceFlinger。
  SurfaceControl: SurfaceFlinger 中一个图层的句柄，用来显示、隐藏或移动该图层。它的静态方法还可以向 SurfaceFlinger 发出其他请求。
  SurfaceControl$Transaction: 汇集对图层的修改，一并发给 SurfaceFlinger，使它们在同一帧生效。
  PhoneWindowManager$PolicyHandler: 执行 PhoneWindowManager 排队的工作和超时处理。开机时，锁屏和各窗口绘制完成的消息由它接收。

  # The launcher, the chooser, Settings and SystemUI
  Launcher: 系统自带 Launcher 的主 Activity。它显示应用图标，点击图标就启动对应的应用。
  QuickstepLauncher: Launcher 类的子类，增加了最近任务和打开应用的动画。点击图标发起的启动先经过它。
  BaseDraggingActivity: Launcher 类的父类。点击图标后，由它加上 NEW_TASK 和动画选项，再调用 startActivity。
  ActivityContext: Launcher 各界面共用的接口，带有默认实现。点击图标后，由它加上 NEW_TASK 和动画选项，再调用 startActivity。
  ItemClickHandler: Launcher 中图标的点击监听器。它判断点的是什么，如果是应用，就让 Launcher 用它的 Intent 启动。
  SecondaryDisplayLauncher: 系统自带 Launcher 为副屏提供的 Home Activity，每块副屏可以各有一个实例。
  ResolverActivity: 系统的选择器。多个 Activity 匹配同一个 Intent 又没有默认项时出现，用户选了哪个就启动哪个。
  ResolverActivity$ItemClickListener: 处理选择器列表的点击：要么直接启动该应用，要么先选中，等用户点“仅此一次”或“始终”。
  FallbackHome: “设置”应用中的临时 Home，在开机后用户存储尚未解锁时显示。用户解锁且找到真正的 Launcher 后，它就自行结束。
  SystemUIService: system_server 开机时启动这个 Service 来拉起 SystemUI，即负责状态栏、导航栏和锁屏的系统应用。
  LauncherModel: 保存 Launcher 的应用和图标数据。它安排在后台加载这些数据，以免占用主线程。
  LoaderTask: Launcher 的后台任务：读取保存的图标布局和应用列表，再交给主线程。
  LauncherModel$LoaderTask: Launcher 的后台任务：读取保存的图标布局和应用列表，再交给主线程。
  IconCache: 为 Launcher 缓存应用的图标和名称，免得每次都从各个应用中重新加载。
  KeyguardService: SystemUI 中的一个 Service，system_server 通过它控制锁屏。

  # The owners of native frames, such as init::main
  native:
    init: 内核启动的第一个用户空间进程。它读取 .rc 脚本，启动其中列出的 native 服务，zygote 就是其中之一。
    Service: init 为 .rc 脚本中的一个程序（如 zygote）保存的记录，负责 fork 并运行它。与应用的 Service 无关。
    app_process: init 用来启动 zygote 的 native 程序。它解析参数，再让 AndroidRuntime 从 ZygoteInit 进入 Java 层。
    AndroidRuntime: 把 zygote 从 C++ 带入 Java：启动虚拟机，注册框架的 JNI 方法，再调用 ZygoteInit.main。
    cmd: am start 背后的命令行程序。它按名字找到系统服务，通过 Binder 把命令参数交给它。
    Parser: 读取 init 的 .rc 脚本，把它们变成服务列表和 action 列表。
    ActionManager: 维护 init 的触发器队列，执行每个触发器引发的 action，每次一条命令。
    Action: .rc 脚本中的一个 on 块，包含触发器和一组命令，如启动某个服务的命令。
    servicemanager: 登记系统各个 Binder 服务名字的 native 程序。任何进程不必查找就能访问它。
    ServiceManager: servicemanager 内部的服务表。它按名字登记服务的 Binder 对象，并交给有权获取的调用方。
    ServiceManager@8: init 中来自 .rc 脚本的服务列表，服务退出时由它处理。与 servicemanager 程序无关。
    IServiceManager: servicemanager 的 C++ 接口，native 程序通过它注册和查找服务。
    installd: 替 system_server 完成其无权执行的应用文件操作的 native 程序，如创建应用的数据目录。
    InstalldNativeService: installd 的 Binder 服务。system_server 中 Installer 发出的调用到达这里。
    bootanimation: 显示开机动画的 native 程序，由 init 应 SurfaceFlinger 的请求启动。
    BootAnimation: 在所有图层之上播放开机动画的线程。每画完一帧，它就读取一个系统属性，看是否该结束。
    AppRuntime: app_process 中 AndroidRuntime 的子类。在 zygote 刚 fork 出的进程里，由它启动 Binder 线程池。
    ProcessState: 进程与 Binder 驱动之间唯一的连接。它打开驱动，映射用于接收调用的内存，并启动线程池。
    IPCThreadState: 负责一个线程与 Binder 驱动的交互：发送调用、等待回复、接收传入的调用。
    PoolThread: 进程 Binder 线程池中的一个线程，始终在等待并执行传入的调用。
    BpBinder: 在 C++ 层代表另一个进程中的 Binder 对象，持有驱动用来识别该对象的句柄。
    BBinder: 可供其他进程调用的对象的 C++ 基类。它把传入的调用交给对象的 onTransact。
    BinderService: 创建 native 服务并把它注册到 servicemanager 的辅助类。
    Looper: native 层的循环，休眠到某个文件描述符有数据为止。servicemanager 在其中等待 Binder 调用。
    EventHub: 从 /dev/input 下的设备（如触摸屏）读取内核的原始事件。
    InputReader: 在 system_server 的专用线程上把设备的原始事件转换成触摸和按键事件，再放入 InputDispatcher 的队列。
    InputDispatcher: 为每个输入事件选出目标窗口，把事件发过去，并跟踪回复。回复太迟就会导致 ANR。
    InputPublisher: InputDispatcher 面向一个窗口的发送端，把每个事件打包成消息，交给该窗口的输入通道。
    InputChannel: InputDispatcher 与窗口之间一对 socket 中的一端。事件发过去，确认传回来，都不经过 Binder。
    NativeInputEventReceiver: 线程的 Looper 发现窗口的输入通道有数据时，由它读出事件，逐个交给 Java 层。
    DisplayEventDispatcher: 线程的 Looper 发现 socket 有数据时，由它读出 vsync 信号，再传向 Choreographer。
    RenderProxy: 主线程持有的窗口渲染器句柄，把请求变成 RenderThread 上的任务。
    DrawFrameTask: 在 RenderThread 上绘制一帧的任务。主线程要等它接收完记录好的绘制命令才能继续。
    CanvasContext: 一个窗口在 RenderThread 上的绘制状态。它让 GPU 把记录好的命令画进窗口 Surface 的缓冲区。
    EglManager: 管理 RenderThread 的 OpenGL 上下文。它交换缓冲区，把画好的一帧送出去。
    Surface: 窗口缓冲区队列的绘制端。渲染器从它取出空的缓冲区，画好后再交还。
    BufferQueueProducer: 缓冲区队列中接收画好的缓冲区并通知消费者的一端。窗口的队列在 Android 11 及以前位于 SurfaceFlinger，从 12 起位于应用内。
    BLASTBufferQueue: 在应用内接收窗口画好的缓冲区，再把它们作为对窗口图层的修改发给 SurfaceFlinger。
    SurfaceComposerClient::Transaction: 对图层的一组修改（如换上新的缓冲区），通过一次 Binder 调用发给 SurfaceFlinger，并同时生效。
    surfaceflinger: 运行 SurfaceFlinger 的 native 程序。它完成初始化，向 servicemanager 注册，然后进入主循环。
    SurfaceFlinger: 系统的合成器。它保存每个窗口的图层，把各图层最新的缓冲区合成为屏幕上的画面。
    BnSurfaceComposer: SurfaceFlinger 的 Binder 接口的 Stub，负责解包调用，如开机已完成的通知。
    SurfaceComposerAIDL: SurfaceFlinger 的第二个 Binder 接口，用 AIDL 定义。它转交开机已完成的通知等调用。
    StartBootAnimThread: SurfaceFlinger 的一个临时线程，负责请 init 启动开机动画，这样主线程就不必等待 init。
    StartPropertySetThread: SurfaceFlinger 的一个临时线程，负责设置用来启动开机动画的系统属性，这样主线程就不必等待 init。
    Client: 一个客户端连接在 SurfaceFlinger 这一端的对象，创建图层的请求经它传入。
    Layer: SurfaceFlinger 为一个 Surface 保存的记录，包括位置、可见性和内容。合成一帧之前，它先取用最新的缓冲区。
    BufferLayer: 内容来自缓冲区的图层，窗口的图层就是如此。合成一帧之前，它先取用最新的缓冲区。
    BufferQueueLayer: 从 SurfaceFlinger 内部的队列获取缓冲区的图层。有缓冲区到达时，它就请求合成新的一帧。
    EventThread: SurfaceFlinger 中的线程，把每个 vsync 信号发给请求过它的各方。
    EventThreadConnection: 一个监听者与 EventThread 之间的连接。vsync 请求经 Binder 传入，信号则经 socket 发出。
    EventThread::Connection: 一个监听者与 EventThread 之间的连接。vsync 请求经 Binder 传入，信号则经 socket 发出。
    MessageQueue::Handler: 在 SurfaceFlinger 的主线程上接收消息，得知该处理新的一帧了。
    Scheduler: 按 vsync 安排 SurfaceFlinger 的每一帧：先让待处理的修改生效，再合成画面。
    CompositionEngine: SurfaceFlinger 中负责合成图层的部分，让每个显示屏各自合成画面。
    Output: 合成的一个输出目标，通常是显示屏。它算出哪些图层在其上可见，再安排合成和送显。
    Display: 代表显示屏的 Output，通过 HWComposer 把完成的一帧送显。
    HWComposer: SurfaceFlinger 与硬件合成器（厂商提供的显示驱动代码）之间的桥梁。在这里送显的一帧，会在屏幕下次刷新时出现。
