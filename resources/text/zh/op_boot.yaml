# From init to the launcher.
op:
  init.main:
    text: 内核启动 1 号进程 init。它读取 .rc 脚本并启动其中列出的 native 守护进程。这里只显示与启动 Launcher 有关的几个。
  init.startZygote:
    text: .rc 脚本把 zygote 声明为一个服务。init 为它创建 socket，并在它死亡时重启它。
  init.forkZygote:
    text: init fork 出子进程并执行 app_process，它就是 zygote。system_server 和所有应用都将是它的副本，所以它做的准备只需做一次。
  zygote.runtime:
    text: native 代码搭建 Java 世界：先启动虚拟机，再通过 JNI 调用 ZygoteInit.main。
  zygote.startVm:
    text: ART 启动。应用会继承这个运行中的虚拟机，不必各自再启动一个。
  zygote.registerNatives:
    text: 把框架的 native 方法绑定到对应的 C++ 函数，Java 代码才能使用 Binder、图形等功能。
  zygote.main:
    text: 这是开机后的第一段 Java 代码。它先预加载，再 fork 出 system_server，然后一直处理 fork 请求。
  zygote.openSocket:
    text: zygote 接管 init 为它创建的 socket。之所以用 socket，是因为 Binder 需要线程池，而 fork 只复制调用它的那个线程。
    differs@!socketBeforePreload: 从 Android {since} 起，zygote 先预加载再打开 socket；此前顺序相反。
  zygote.preload:
    text: zygote 加载几乎每个应用都要用的类、资源和库。子进程在写入之前一直共享这些内存页，每个应用因此既省时间又省内存。
  zygote.preloadClasses:
    text: 现在就加载并初始化数千个框架类，应用便不必再做。
  zygote.preloadResources:
    text: 框架常用的 Drawable 和颜色只加载一次，供所有应用共享。
  zygote.preloadLibraries:
    text: 加载常用的 native 库，子进程 fork 出来就能直接使用。
  zygote.gc:
    text: zygote 在第一次 fork 之前先做一次 GC，否则每个子进程都会继承这些垃圾对象。
  zygote.forkServer:
    text: zygote 主动 fork 出 system_server，不需要 socket 请求：平时发这类请求的就是 system_server，而它此刻还不存在。
  fork.server:
    text: system_server 作为 zygote 的副本诞生，使用系统 uid 1000。管理 Activity、窗口和应用包的服务都将运行在其中。
    myth: “ActivityThread.attach(true) 属于 zygote。”实际上，它在这个新进程中运行，用来创建系统 Context。应用调用的是 attach(false)，zygote 两者都不调用。
  zygote.loop:
    text: zygote 从此在 socket 上休眠，只有收到创建进程的请求时才醒来。
  child.server:
    text: 子进程改名为 system_server，并为系统服务的代码创建类加载器；zygote 没有加载过这些代码。
  server.main:
    text: system_server 在主线程上分组、依次启动各个服务，因为后面的服务依赖前面的。
  server.maxThreads:
    text: 所有应用都要调用 system_server，所以它把 Binder 线程池的上限从通常的 15 提高到 31。
  server.context:
    text: 系统服务和应用一样需要 Context，所以 system_server 也创建一个 ActivityThread，并以系统模式 attach。
  server.bootstrap:
    text: 最先启动的是引导服务：数量不多，但其余服务都依赖它们，AMS 和 PMS 就在其中。
  watchdog.make:
    text: 创建 Watchdog，它记录着 system_server 离不开的那些线程。
    differs@10: 从 Android {since} 起，SystemServer 在启动任何服务之前就创建 Watchdog；此前是 AMS 的构造函数创建的。
  watchdog.start:
    caption: 启动 Watchdog
    text: 各服务都启动之后，Watchdog 的线程才启动，所以更早发生的卡死不会被发现。
    text@watchdogStartsFirst: Watchdog 的线程先于所有服务启动，这样开机早期的死锁也能被发现。
    differs@watchdogStartsFirst: 从 Android {since} 起，Watchdog 先于所有服务启动；此前要到 systemReady 中才启动。
  watchdog.run:
    caption: 监视卡死的线程
    text: Watchdog 每 30 秒检查一次重要线程是否响应、关键的锁能否拿到。60 秒没有响应就杀死 system_server，因为重启总比整机卡死好。这些检查没有建模。
    text@15+: Watchdog 每 15 秒检查一次重要线程是否响应、关键的锁能否拿到。60 秒没有响应就杀死 system_server，因为重启总比整机卡死好。这些检查没有建模。
    post: Watchdog 有自己的线程，其他线程卡死时它仍能运行。
  watchdog.init:
    text: Watchdog 拿到 AMS，并注册重启请求的接收器。这一步必须等 AMS 创建之后才能做。
  services.start:
    caption: 启动 {label}
    text: SystemServiceManager 通过反射创建 {label}，把它加入接收启动阶段通知的列表，再调用它的 onStart。
    text=Installer: Installer 是 system_server 与 installd 之间的桥梁，PMS 需要它，所以启动得很早。和大多数服务一样，它只是本进程中的一个对象：SystemServiceManager 通过反射创建它，再调用 onStart。
    text=PowerManagerService: PowerManagerService 管理唤醒锁，决定设备何时休眠。其他服务需要它，所以启动得很早。
    text=DisplayManagerService: DisplayManagerService 掌握设备有哪些屏幕。它排在 PMS 之前，因为 PMS 需要默认屏幕的参数。
    text=UserManagerService: UserManagerService 管理设备上的用户和资料（profile）。应用按用户运行和存储数据，所以后面许多服务都要查询它。
    text=BatteryService: BatteryService 跟踪电量和充电状态，供系统和应用据此作出反应。
    text=WebViewUpdateService: WebView 由可更新的应用包提供，所以需要这个服务来决定应用从哪个包加载它。
    text=NotificationManagerService: NotificationManagerService 管理应用发出的通知。它不负责绘制，绘制由 SystemUI 完成。
    text=LauncherAppsService: 这个服务告诉 Launcher 有哪些 Activity 可以启动。Launcher 之后会查询它来填充图标列表。
  services.makeInstaller:
    text: 通过反射调用构造函数，并传入系统 Context。同一个方法因此能启动任何类的服务。
  services.startInstaller:
    text: Installer 不发布任何服务；它是客户端，要查找 installd。如果 installd 还没就绪，它会每秒重试一次。
  services.makeTaskManager:
    text: 反射创建的是一个小的 Lifecycle 包装类，再由它创建 ATMS。ATMS 已经继承了 Binder Stub，无法再继承 SystemService。
    differs@10: 从 Android {since} 起，system_server 会创建 ATMS，Activity 和任务栈都移交给了它。
  services.startTaskManager:
    text: ATMS 以“activity_task”为名发布自己，应用启动 Activity 时查找的就是这个名字。
    differs@10: 从 Android {since} 起多了 Binder 服务“activity_task”；此前应用通过“activity”启动 Activity。
  services.makeActivityManager:
    text: 反射创建的是一个小的 Lifecycle 包装类，再由它创建 AMS。AMS 已经继承了 Binder Stub，无法再继承 SystemService。
  services.startActivityManager:
    text: AMS 注册电量统计等辅助服务（未显示）。它自己的名字要到 setSystemProcess 中才发布。
  services.makePower:
    text: 通过反射创建 PowerManagerService。在 onStart 发布它之前，其他进程还访问不到它。
  services.startPower:
    text: PowerManagerService 以“power”为名发布自己，应用的 PowerManager 调用的就是它。
  services.makeDisplay:
    text: 通过反射创建 DisplayManagerService。它此时还不知道任何屏幕，所以接下来的启动阶段要等待默认屏幕。
  services.startDisplay:
    text: DisplayManagerService 开始查找默认屏幕，并以“display”为名发布自己。
  services.makeUsers:
    text: 反射创建的只是一个包装类，UserManagerService 通过它接收启动阶段的通知。
  services.startUsers:
    text: 包装类取得 UserManagerService 的唯一实例，以“user”为名发布，供其他进程查询用户信息。
  services.makeBattery:
    text: 和引导服务一样，BatteryService 也通过反射创建。
  services.startBattery:
    text: BatteryService 开始监听电池的变化，并以“battery”为名发布自己。
  services.makeWebView:
    text: 通过反射创建这个服务。它只负责管理，WebView 本身运行在应用中。
  services.startWebView:
    text: 这个服务监听应用包的变化，因为 WebView 可能随之更换，并以“webviewupdate”为名发布自己。
  services.makeNotifications:
    text: 通过反射创建 NotificationManagerService。大部分初始化留给 onStart。
  services.startNotifications:
    text: NotificationManagerService 完成初始化，并以“notification”为名发布自己，应用才能发出通知。
  services.makeLauncherApps:
    text: 通过反射创建这个服务，它再创建供 Launcher 调用的 Binder 对象。
  services.startLauncherApps:
    text: 这个服务以“launcherapps”为名发布，在任何 Launcher 运行之前就已就位。
  services.publish:
    text: 到目前为止，这个服务只是 system_server 中的一个对象。以“{label}”为名发布之后，其他进程才能调用它。
  services.add:
    text: 把名字“{label}”和服务的 Binder 发给 servicemanager。它永远是 0 号句柄，所以无需先查找。
  server.startTaskManager:
    caption: 启动 ActivityTaskManagerService
    text: ATMS 管理 Activity 和任务栈。它与 WMS 共用一把锁，因为两者的状态总是一起变化。
    differs@10: 从 Android {since} 起，Activity 和任务栈归 ATMS 管理；此前归 AMS。
  server.startActivityManager:
    caption: 启动 ActivityManagerService
    text: AMS 管理进程、Service、广播和 ContentProvider。向 zygote 请求进程的就是它。
    text@-9: AMS 管理 Activity 和任务栈，也管理进程、Service、广播和 ContentProvider。向 zygote 请求进程的就是它。
  server.startPackageManager:
    caption: 启动 PackageManagerService
    text: PMS 读取每个已安装应用包的清单文件，本设备共有 {count} 个包。此后无需运行任何应用就能解析 Intent。
    myth: “解析 Home 要通过 Binder 跨进程调用。”实际上，PMS 就创建在 system_server 中，AMS 通过普通调用就能访问它。
  scan.begin:
    text: 整个扫描都在 PMS 的构造函数中完成。开机要等它结束，因为后面的服务需要知道安装了什么。
  scan.readSettings:
    text: packages.xml 记录着上次运行时安装了什么，每个应用因此能沿用原来的 uid。首次开机时没有这个文件。
  scan.system:
    text: 先扫描系统自带的应用包，这样才能认出 /data/app 中哪些包是它们的更新。
    differs@13: 从 Android {since} 起，系统应用包由 InitAppsHelper 扫描；此前由 PMS 的构造函数直接扫描。
  scan.data:
    text: 接着扫描后来安装的应用包，包括系统应用的更新。
    differs@13: 从 Android {since} 起，/data/app 由 InitAppsHelper 扫描；此前由 PMS 的构造函数直接扫描。
  scan.directory:
    caption: 扫描 {label}
    text: 解析并登记 {label} 中的每个应用包。
    text=/system: 解析并登记设备自带的应用包。这一步代表许多目录，如 /system/framework、/system/priv-app、/system/app 以及厂商的目录。
    text=/data/app: 解析并登记用户安装的应用包。每次开机都要做一遍，因为解析 Intent 所用的表只存在于内存中。
  scan.submit:
    text: 把 {label} 交给有四个线程的线程池，多个应用包就能同时解析。模拟中按先后顺序显示。
  scan.parse:
    text: 线程池中的一个线程解析应用包。真机上有缓存的结果就直接使用；模拟假定没有缓存。
    post: 应用包进入线程池的队列。真机上主线程会直接去提交下一个。
  scan.manifest:
    text: 从 {label} 的 AndroidManifest.xml 中读出权限、组件及其 intent-filter。包里的代码不会运行。
  scan.take:
    text: 主线程取出下一个解析好的应用包，没有就等待。只有解析是并行的，登记要逐个进行。
  scan.commit:
    caption: 登记 {label}
    text: "{label} 连同它的组件（Activity {activities} 个、Service {services} 个、ContentProvider {providers} 个）被登记到解析 Intent 所用的表中。这里只统计模拟中有的组件，接收器不计在内。"
  scan.appData:
    text: 核心应用马上就要运行，所以现在就让 installd 准备它们的数据目录。其他应用的目录随后在另一个线程上准备，这里没有显示。
  scan.writeSettings:
    text: 把结果写入 packages.xml，下次开机就能知道哪些东西变了。
  server.publish:
    text: AMS 以“activity”为名注册到 servicemanager，其他进程才能找到它并通过 Binder 调用。
  server.phase:
    caption: 启动阶段 {label}
    text=100 WAIT_FOR_DEFAULT_DISPLAY: 启动阶段（boot phase）告诉已启动的服务现在可以依赖什么。这个阶段等待默认屏幕就绪，PMS 需要它。
    text=200 WAIT_FOR_SENSOR_SERVICE: 等待并行启动的传感器服务，因为 WMS 需要它。
    text=480 LOCK_SETTINGS_READY: 各服务现在可以读取锁屏设置了。
    text=500 SYSTEM_SERVICES_READY: 各服务现在可以调用 PowerManagerService、PMS 等基础的系统服务了。
    text=520 DEVICE_SPECIFIC_SERVICES_READY: 各服务现在可以调用设备厂商添加的服务了。
    text=550 ACTIVITY_MANAGER_READY: AMS 已就绪，各服务现在可以发送广播了。
    text=600 THIRD_PARTY_APPS_CAN_START: 各服务现在可以启动和绑定应用，也必须准备好接受应用的调用。
    text=1000 BOOT_COMPLETED: 最后一个阶段告诉各服务：用户可以使用设备了。它不是那个同名广播，广播要等到用户解锁之后。
    differs@deviceSpecificBootPhase: 从 Android {since} 起多了启动阶段 520，表示设备厂商添加的服务已就绪。
    differs@sensorBootPhase: 从 Android {since} 起，等待传感器服务有了专门的启动阶段 200。
  server.core:
    text: 接着启动核心服务，如电池服务和使用情况统计服务。它们同样必不可少，只是引导服务不依赖它们。这里只显示其中两个。
  server.other:
    text: 然后是数量最多的其他服务：窗口、输入、网络等等。这一组启动到最后，系统宣告就绪。
  server.providers:
    text: 安装系统自己的 ContentProvider，尤其是 SettingsProvider，因为许多服务启动时要读取设置。
  server.makeInput:
    text: InputManagerService 先于 WMS 创建，因为 WMS 要靠它把触摸和按键事件送到窗口。
  server.startWindowManager:
    caption: 启动 WindowManagerService
    text: WMS 启动。它为每个窗口分配 Surface 和位置，之后还负责结束开机动画。
  server.buildWindowManager:
    caption: 构造 WMS
    text: WMS 在 android.display 线程上构造，这样它的 Handler 就属于该线程。主线程在此期间等待。
    post: runWithScissors 发出消息，然后阻塞，直到它执行完。
  server.setWindowManager:
    text: 把 WMS 交给 AMS，因为 AMS 启动时 WMS 还不存在。两者都在本进程中，互相调用不经过 Binder。
  server.buildPolicy:
    caption: 初始化 PhoneWindowManager
    text: 窗口策略在 android.ui 线程上初始化，这样它的 Handler 和对话框都属于该线程。调用线程在此期间等待。
    post: runWithScissors 发出消息，然后阻塞，直到它执行完。
    differs@policyAfterWindowManager: 从 Android {since} 起，窗口策略在 WMS 构造完成之后才初始化，而不是在它的构造函数里。
  server.startInput:
    text: InputReader 和 InputDispatcher 线程启动。窗口此时还收不到输入：要到开机动画结束时才启用分发。
  server.ready:
    text: 系统服务都已启动，现在可以创建应用进程了：先是支持直接启动（Direct Boot）的常驻应用，再是 Home。用户尚未解锁，所以这时的 Home 通常只是占位用的 FallbackHome。
    myth@-9: “systemReady 经由 resumeHomeStackTask 启动 Home。”实际上，它直接调用 startHomeActivityLocked。那条调用链在没有任何 Activity 时才会走到，比如 FallbackHome 结束之后。
    myth@10+: “开机时由 LocalService.startHomeActivity 启动 Home。”实际上，该方法用于切换用户；systemReady 调用的是 startHomeOnAllDisplays。
  server.readyCallback:
    text: systemReady 在同一线程上回调 SystemServer，让其余服务在 Home 运行之前做好准备。
  server.startSystemUi:
    text: 状态栏和锁屏由 SystemUI 这个应用绘制。系统通过启动它的一个 Service 把它拉起来。
    text@systemUiAfterReady: 状态栏和锁屏由 SystemUI 这个应用绘制。它是常驻应用，进程通常已经在创建了；启动这个 Service 才让它开始工作。
    differs@systemUiAfterReady: 从 Android {since} 起，SystemUI 的 Service 已改在 systemReady 之后启动，而不是在它内部。
  server.apex:
    text: 可更新的 APEX 模块自行声明的服务最后启动，以免平台依赖随时可能被替换的代码。
    differs@13: 从 Android {since} 起，system_server 还会启动第四组服务，即 APEX 模块声明的服务。
  server.loop:
    text: 主线程已启动完所有服务，此后只处理消息。system_server 的大部分工作在其他线程上进行。
  boot.check:
    text: 前台 Activity 已经空闲，初步说明有内容可以显示了。于是开机开始收尾。
    text@10+: 所有 resumed 的 Activity 都已空闲，初步说明有内容可以显示了。于是开机开始收尾。
  boot.finishLater:
    caption: "{label}"
    caption=Runnable: Runnable：完成开机
    text: 开机收尾放在 Handler 线程上进行，以免占住调用方和它持有的锁。它尝试完成开机，并要求启用屏幕。
    differs@10: 从 Android {since} 起，开机由 android.display 上的 Runnable 完成；此前是 ActivityManager 线程上的 FINISH_BOOTING_MSG。
  boot.factoryError:
    caption: 显示工厂测试错误
    text: 没有可运行的工厂测试，于是显示错误对话框。不会再有 Activity 进入空闲，所以在这里直接结束开机。
  boot.finish:
    text: finishBooting 会被调用两次：一次在有内容可显示时，一次在开机动画结束后。两个条件缺一不可。
  boot.animationDone:
    ask: 开机动画结束了吗？
    text=no: 动画还盖着屏幕，所以 finishBooting 只记下自己被调用过就返回了。
    text=yes: WMS 已报告动画结束，这一次 finishBooting 才真正执行。
  boot.enableScreen:
    text: 通知 WMS：已经有内容可以取代开机动画了。
  boot.awaitScreen:
    text: WMS 记下系统已启动。结束动画还要等两件事：锁屏绘制完成，以及接替动画的窗口绘制完成。
  boot.timeout:
    caption: 30 秒：不再等待窗口
    text: 30 秒已过，WMS 强制启用屏幕。它不再等窗口绘制，也不等动画退出，只有锁屏这个条件仍须满足。
    post: 设下 30 秒的期限，以免某个窗口一直不绘制，导致动画永远播放。
  boot.policyBooted:
    text: 窗口策略把开机结束当作一次亮屏。所以锁屏（Keyguard）必须重新报告绘制完成，即使没有设置锁屏也一样。
  boot.keyguardTimeout:
    caption: 5 秒：不再等待锁屏
    text: 锁屏 5 秒内没有答复，窗口策略就当它已绘制完成，继续往下走。模拟中，如果询问时 SystemUI 还没启动，就会这样。
    post: 给锁屏 5 秒时间，以免 SystemUI 不答复而卡住开机。
  boot.callKeyguard:
    text: 锁屏运行在 SystemUI 中，所以窗口策略通过一个代理类访问它，并传入用于答复的回调。
  boot.askKeyguard:
    caption: 询问锁屏是否已绘制
    text: 要求 SystemUI 在锁屏绘制完成后报告。这是 oneway 调用，system_server 不会因为一个应用而阻塞。SystemUI 内部的工作没有建模。
  boot.keyguardReply:
    caption: 锁屏已绘制
    text: SystemUI 报告锁屏已绘制完成，或者无需显示。这是结束开机动画的条件之一。
  boot.keyguardDrawn:
    caption: 记下锁屏已绘制
    text: 窗口策略记下答复并取消超时，然后给其他窗口最多 1 秒去绘制；模拟中直接继续。
  boot.windowsDrawn:
    caption: 完成亮屏
    text: 窗口策略的等待结束，亮屏就算完成了。它让 WMS 再次尝试结束动画。
  boot.windowShown:
    text: 有窗口第一次显示出来。结束动画等的也许正是它，所以要求再试一次。
  boot.retry:
    caption: "{label}：再试一次"
    text: 结束动画所等的条件有了变化，于是 WMS 重新检查一遍。
  boot.stopAnimation:
    text: WMS 尝试结束开机动画。锁屏和可见窗口都必须已绘制完成，否则先返回，以后再试。条件满足后，它要求动画退出，并轮询直到动画退出。
    text@-8: WMS 尝试结束开机动画。锁屏和可见窗口都必须已绘制完成，否则先返回，以后再试。条件满足后，它让 SurfaceFlinger 结束动画，并轮询直到动画退出。
  boot.checkKeyguard:
    text: 询问窗口策略锁屏是否已绘制，以免动画结束时露出本该被锁屏遮住的内容。
  boot.keyguardReady:
    ask: 锁屏绘制完了吗？
    text=no: 窗口策略还没有记下锁屏的答复，动画继续播放。询问刚刚发出，所以第一次尝试到此为止。
    text=yes: 锁屏已经报告，或者等待已超时，它不再妨碍动画结束。
    myth=no: “Launcher 空闲，开机动画就结束。”实际上，第一个空闲的 Activity（通常是 FallbackHome）只是让收尾开始，还要等锁屏和可见窗口都绘制完成。
  boot.checkWindows:
    text: 每个可见窗口都必须已绘制，有壁纸的话壁纸也一样，否则用户会看到残缺的画面。模拟只检查栈顶 Activity。
  boot.windowsReady:
    ask: 窗口绘制完了吗？
    text=no: 还没有绘制好的窗口可以接替动画，所以动画继续播放。等下一个窗口显示出来，或者 30 秒期限到了，会再试一次。
    text=yes: 可见窗口已在动画下面绘制完成，动画可以退出了。真机还要等壁纸，这一点没有建模。
  boot.setExit:
    text: WMS 把 service.bootanim.exit 设为 1。它不直接杀死动画，动画因此可以正常收尾。
    differs@9: 从 Android {since} 起，WMS 自己设置 service.bootanim.exit；此前交给 SurfaceFlinger 设置。
  boot.checkAnimation:
    text: WMS 读取 init.svc.bootanim，init 用这个属性表示动画进程是否在运行。它从共享内存读取，不必调用 init。
  boot.animationRuns:
    ask: 动画还在运行吗？
    text=yes: 已经要求动画退出，但它的进程还在。这是最后一个要等的条件，WMS 稍后再来查看。
    text=no: init 显示动画已停止，再没有要等的了。WMS 启用输入分发，并通知 AMS。
  boot.animationGone:
    caption: 开机动画已结束
    text: WMS 再次查看，发现开机动画已退出。用户第一次看到窗口，AMS 也可以完成开机了。
    post: 动画不会主动汇报，所以 WMS 只能轮询，真机上每 200 毫秒一次。
    post@11+: 动画不会主动汇报，所以 WMS 只能轮询，真机上每 50 毫秒一次。
  boot.tellFlinger:
    text: WMS 的等待已经结束，它通知 SurfaceFlinger 开机完成。
    text@flingerEndsAnimation: WMS 通知 SurfaceFlinger 开机完成。动画由 SurfaceFlinger 发起，现在也由它来结束。
  boot.isFactoryTest:
    ask: 是工厂测试模式吗？
    text=yes: 低级工厂测试模式下，开机到此为止。用户不会解锁，也不发送开机广播，普通应用因此不会干扰测试。
    text=no: 这是正常开机，接下来启动用户。
  user.booted:
    text: 系统已经启动，现在轮到用户。用户有自己的一组状态，因为它的存储是单独加密的。
  user.setState:
    caption: 用户进入 {label}
    text=RUNNING_LOCKED: 用户已在运行，但只能读取设备加密（DE）存储，所以只能使用支持直接启动（Direct Boot）的组件。
    text=RUNNING_UNLOCKING: 用户存储的密钥已可用，即将通知各系统服务。
    text=RUNNING_UNLOCKED: 用户存储已解锁。所有应用都可以运行了，包括 Launcher。
  user.broadcast:
    caption: 广播 {label}
    text=LOCKED_BOOT_COMPLETED: 闹钟等支持直接启动（Direct Boot）的应用不必等 PIN 码就能得知设备已开机。这里只显示场景中声明的接收器。
    text=USER_UNLOCKED: 运行中的应用得知用户存储已解锁。如果 FallbackHome 在运行，它等的就是这个广播。只有动态注册的接收器能收到它，其他这类接收器没有建模。
    text=BOOT_COMPLETED: 这是普通应用监听的开机广播。它要等解锁，但不等 Launcher，Launcher 此时可能还在启动。这里只显示场景中声明的接收器。
  user.hasCredential:
    ask: 要等用户输入 PIN 码吗？
    text=yes: 这里假定设备使用文件级加密（FBE）：用户存储的密钥受 PIN 码保护，系统无法自行解锁。BOOT_COMPLETED 只能等待，不支持直接启动（Direct Boot）的 Launcher 也一样。
    text=no: 用户存储没有 PIN 码保护，系统立即将其解锁。
  user.checkCredential:
    text: LockSettingsService 校验 PIN 码，用它解锁用户存储，再通知 AMS 解锁用户。
  user.unlock:
    text: 解锁开始。它分几步进行，确保系统服务先准备好，再通知应用。
  user.prepare:
    caption: "{label}：开始解锁"
    text: 准备应用的存储需要读写磁盘，所以放到另一个线程上，不阻塞调用方。
    differs@9: 从 Android {since} 起，用户存储在 android.fg 上准备；此前在调用线程上完成。
  user.tellServices:
    text: 解锁还在进行时就先通知系统服务，让它们能在应用来调用之前加载用户数据。
  user.unlocked:
    text: 系统服务已准备好，用户正式解锁，并通知各应用。
  user.tellUnlocked:
    text: 通知各系统服务解锁已经完成。此时 USER_UNLOCKED 广播已经发出。
    differs@11: 从 Android {since} 起，解锁完成时会再通知一次系统服务；此前只在解锁开始时通知。
  user.announce:
    caption: "{label}：通告开机完成"
    text: BOOT_COMPLETED 从 android.fg 发出。应用小部件（AppWidget）的广播也从这个线程发出，这样可以保证它排在后面。
    differs@10: 从 Android {since} 起，BOOT_COMPLETED 从 android.fg 发出；此前由完成解锁的线程直接发送。
  broadcast.process:
    text: 广播发出时只是入队。现在队列把 USER_UNLOCKED 投递给 FallbackHome 注册的接收器。
  broadcast.send:
    text: USER_UNLOCKED 到达设置应用的进程。这是 oneway 调用，接收器再慢也不会阻塞 system_server。
  broadcast.receive:
    caption: "{label}：onReceive"
    text: FallbackHome 的接收器在主线程上运行。用户已经解锁，它要看看有没有真正的 Home 可以接替自己。
  fallback.resolve:
    text: FallbackHome 询问 PMS：Home Intent 现在解析到谁？用户解锁前查不到的 Launcher 这次也算在内。
    reply: PMS 返回最合适的 Home：{label}。
  fallback.hasHome:
    ask: 有真正的 Home 了吗？
    text=yes: 解析到了别的 Home，于是 FallbackHome 结束自己。它并不启动 Launcher；system_server 发现没有可显示的 Activity 时会去启动。
    text=no: FallbackHome 仍是唯一的 Home，所以它继续留着。真机上它会每 500 毫秒再查一次；模拟只查一次。
  home.atBoot:
    text: 为每块可以显示 Home 的屏幕启动 Home。
    differs@10: 从 Android {since} 起，开机时为每块可以显示 Home 的屏幕启动 Home；此前 startHomeActivityLocked 只管主屏。
  home.findFactoryTest:
    text: 工厂测试模式下由测试应用取代 Home，所以系统要先找到它。
  home.factoryTest:
    ask: 有工厂测试应用吗？
    text=yes: 有系统应用能处理 FACTORY_TEST，凡是该启动 Home 的地方都会改为启动它。
    text=no: 没有系统应用能处理 FACTORY_TEST。普通应用不被信任，所以只能显示错误。
  home.start:
    text: 系统在屏幕 {display} 上启动 Home。它不写死任何 Launcher，而是解析一个 Intent，所以用户可以换用别的 Launcher。
    differs@10: 从 Android {since} 起，Home 按屏幕逐个启动；此前由 ActivityManagerService.startHomeActivityLocked 启动。
    differs@11: 从 Android {since} 起，Home 已改为按显示区域（TaskDisplayArea）启动，一块屏幕可以有多个显示区域。
  home.intent:
    text: 代表 Home 的 Intent 是 {intent}。
  home.resolve:
    text: 询问 PMS 哪个 Activity 响应 Home Intent。PMS 就在本进程中，所以只是普通调用。
  home.lookUp:
    text: Intent 里已经写明了测试应用，所以只需查出它的 Activity。
  home.resolveSecondary:
    text: 副屏需要带 SECONDARY_HOME 类别的 Activity。优先选主屏 Launcher 自带的那个，让两块屏幕风格一致。
  home.secondary:
    ask: 现在能在副屏启动 Home 吗？
    text=yes: 用户已解锁，副屏可以启动 Home 了。
    text=no: 用户解锁之前，副屏不启动 Home。解锁时会再试一次。
    text=no@!unlockStartsHome: 用户解锁之前，副屏不启动 Home。等 Home 进程更换时，比如 Launcher 接替 FallbackHome，系统会再试一次。
    differs@12: 从 Android {since} 起，用户一解锁，副屏就会启动 Home；此前要等到 Home 进程更换。
  home.allowed:
    ask: 可以启动 Home 吗？
    ask=launchMode: 这个 Home 为何不能启动？
    text=yes: 没有理由拒绝 {activity}，于是像启动其他 Activity 一样启动它。
    text=noHome: 没有 Activity 响应 Home Intent。系统记下日志，什么也不启动。开机时这意味着不会有 Activity 空闲，开机动画会一直播放。
    text=factoryTest: 设备处于工厂测试模式却没有测试应用。不启动 Home，让错误信息留在屏幕上。
    text=instrumented: "{activity} 的进程正在运行 Instrumentation 测试。系统不去启动它，以免干扰测试。"
    text=launchMode: "{activity} 的启动模式是 singleTask 或 singleInstance。副屏的 Home 需要每块屏幕一个实例，所以它被拒绝。"
    myth@-9: “app == null || app.instr == null 判断 Launcher 是否在运行。”实际上，它判断的是 Home 进程没有在运行 Instrumentation 测试；运行中的 Launcher 同样能通过。
  home.launch:
    text: 把 {label} 交给 ActivityStarter。从这里起，Home 走的路径与其他 Activity 相同。
  home.afterUnlock:
    text: 用户解锁之前，有的屏幕无法启动 Home。现在为仍然空着的屏幕补上。
    differs@unlockStartsHome: 从 Android {since} 起，用户解锁本身就会为每块仍然空着的屏幕启动 Home。
  home.changed:
    text: 一个新进程成了 Home 进程，它也许能为其他屏幕提供 Home。系统为仍然空着的屏幕再试一次。
    differs@secondaryHome: 从 Android {since} 起，Home 进程一旦更换，就会为每块仍然空着的屏幕启动 Home。
  home.pressed:
    caption: "{label}：回到 Home"
    text: Home 键的处理放到窗口策略自己的线程上，以免耽误输入分发。
    differs@homeKeyStartsHome: 从 Android {since} 起，Home 键在 android.ui 上沿系统专用路径启动 Home；此前是在输入线程上调用普通的 startActivity。
  home.fromKey:
    text: 窗口策略带用户回到 Home。它先暂停应用切换，免得被离开的应用马上把自己拉回前台，再像启动其他 Activity 一样用 Intent 启动 Home。
