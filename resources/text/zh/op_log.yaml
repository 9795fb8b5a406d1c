# What the lines of the event log mean.
op:
  log.bootStart:
    log: Android 运行时开始启动。尖括号表示真机测得的值，这里是内核启动以来的毫秒数。
  log.preloadStart:
    log: zygote 开始预加载。<uptime> 表示内核启动以来的毫秒数。
  log.preloadEnd:
    log: zygote 预加载完毕，与上一行的时间差就是其耗时。<uptime> 表示真机测得的时间。
  log.systemRun:
    log: system_server 开始运行。<uptime> 表示内核启动以来的毫秒数。
  log.pmsStart:
    log: PMS 开始扫描已安装的应用包。<uptime> 表示内核启动以来的毫秒数。
  log.pmsSystemScan:
    log: PMS 开始扫描系统自带的应用包。<uptime> 表示内核启动以来的毫秒数。
  log.pmsDataScan:
    log: 系统应用包已扫描完，接下来是 /data/app。与上一行的时间差就是扫描系统应用包的耗时。<uptime> 表示真机测得的时间。
  log.pmsScanEnd:
    log: 所有应用包都已扫描完，还剩权限和数据目录要处理。<uptime> 表示内核启动以来的毫秒数。
  log.pmsReady:
    log: PMS 已扫描完所有应用包，包越多越耗时。<uptime> 表示真机测得的时间。
  log.amsReady:
    log: AMS 已就绪，可以启动应用了。<uptime> 表示内核启动以来的毫秒数。
  log.enableScreen:
    log: 系统要求结束开机动画。<uptime> 表示内核启动以来的毫秒数，常被当作开机耗时。
  log.stopAnimation:
    log: SurfaceFlinger 得知开机已结束。虽然 tag 叫这个名字，WMS 此前已经要求动画退出了。<uptime> 表示内核启动以来的毫秒数。
    log@flingerEndsAnimation: SurfaceFlinger 已要求开机动画退出。<uptime> 表示内核启动以来的毫秒数。
  log.bootAnimationDone:
    log: 开机动画已退出，或者因超时而不再等它。<uptime> 表示内核启动以来的毫秒数。
  log.userState:
    log: 用户 0 进入新状态：1 是已运行但未解锁，2 是正在解锁，3 是已解锁。
  log.procStart:
    log: 进程已 fork。这一行依次是用户、pid、uid、进程名和启动原因。
    differs@9: 从 Android {since} 起，am_proc_start 在 ActivityManager:procStart 线程上写入，而不是在调用线程上。
    differs@hostingTypeNamesTop: 从 Android {since} 起，am_proc_start 在暂停期间就可能写入，其中的启动原因会说明是否为栈顶 Activity。
  log.procBound:
    log: 进程已 attach。与它的 am_proc_start 之间的时间差就是进程启动的耗时。
  log.procStartTimeout:
    log: 进程已 fork，但没有按时 attach。
  log.procDied:
    log: system_server 发现进程已死亡。尖括号表示该进程当时的重要程度，模拟不跟踪这些值。
  log.kill:
    log: system_server 杀死一个进程，原因在行末。<adj> 表示它的 oom_adj 值，模拟不跟踪这个值。
    log@15+: system_server 杀死一个进程，原因写在 <adj> 之后。尖括号表示模拟不跟踪的值，例如 oom_adj。
  log.anr:
    log: 应用无响应（ANR），原因写在末尾。尖括号代表模拟中没有的值。
  log.createTask:
    log: 一个 Activity 作为新建或已清空的任务栈的根 Activity 启动。这一行给出用户和任务栈 id。
    log@11-13: 一个 Activity 作为新任务栈的根 Activity 启动；清空后复用的任务栈不写这一行。这一行给出用户和任务栈 id。
    log@14+: 一个 Activity 作为新任务栈的根 Activity 启动。这一行给出用户，以及任务栈、根任务栈和屏幕的 id。
  log.taskToFront:
    log: 已有的任务栈被调到前台。这一行给出用户和任务栈 id。
  log.createActivity:
    log: 新的 ActivityRecord 加入了任务栈，应用此时还没有创建任何东西。第二个数字在后续日志中标识这条记录。
    differs@11: 从 Android {since} 起，Activity 相关的日志 tag 已改为以 wm_ 开头，而不是 am_。
    differs@logHidesNfcAndRtsp: 从 Android {since} 起，这一行还会隐去 nfc 和 rtsp 地址的细节。
    differs@logHidesEveryPath: 从 Android {since} 起，不论 scheme 是什么，这一行都会隐去 Intent data 的路径。
  log.newIntent:
    log: 已有的 Activity 接收了 Intent，没有新建实例。
  log.restart:
    log: 正在向应用发送启动请求。虽然叫 restart，首次启动也会写这一行，它与 onRestart 无关。
  log.resume:
    log: 正在 resume 已有的实例。新建实例时不会写这一行。
  log.setResumed:
    log: system_server 现在把它视为 resumed Activity。应用的 onResume 稍后才执行。
  log.pause:
    log: system_server 正在要求 Activity 暂停。onPause 执行完后应用会另写一行。
    log@12+: system_server 正在要求 Activity 暂停，原因在行末。onPause 执行完后应用会另写一行。
  log.failedToPause:
    log: 收到了 system_server 并未在等的暂停上报，通常是因为已经超时。
  log.addToStopping:
    log: 该 Activity 已加入稍后停止的列表。
  log.stop:
    log: system_server 正在要求 Activity 停止。
  log.finish:
    log: Activity 正在结束。行末的原因说明是谁要求的；app-request 表示它自己调用了 finish()。
  log.destroy:
    log: system_server 正在销毁 Activity，原因在行末。
  log.launchTime:
    log: 启动完成。<ms> 表示真机测得的值，即从启动请求到首帧的时间。
    log@!timesFromRequest: 启动完成。尖括号表示真机测得的时间，从暂停完成后算到首帧。
    differs@timesFromRequest: 从 Android {since} 起，启动耗时从启动请求算起；此前从暂停完成后、即将创建 Activity 时算起。
  log.onCreate:
    log: 这一行由应用自己在 onCreate 返回后写入。
    log@14+: 这一行由应用自己在 onCreate 返回后写入。<ms> 表示它在真机上的耗时。
    differs@activityLogsCallbacks: 从 Android {since} 起，Activity 的 onCreate 和 onStart 会写入事件日志；此前两者都不记录。
    differs@11: 从 Android {since} 起，onCreate 和 onStart 的日志 tag 已改为以 wm_ 开头，而不是 am_。
  log.onStart:
    log: 这一行由应用自己在 onStart 返回后写入。
    log@14+: 这一行由应用自己在 onStart 返回后写入。<ms> 表示它在真机上的耗时。
  log.onRestart:
    log: 这一行由应用自己在 onRestart 返回后写入。
    log@14+: 这一行由应用自己在 onRestart 返回后写入。<ms> 表示它在真机上的耗时。
  log.onResume:
    log: 这一行由应用自己在 onResume 返回后写入。
    log@14+: 这一行由应用自己在 onResume 返回后写入。<ms> 表示它在真机上的耗时。
  log.onPause:
    log: 这一行由应用自己在 onPause 返回后写入。
    log@14+: 这一行由应用自己在 onPause 返回后写入。<ms> 表示它在真机上的耗时。
  log.onStop:
    log: 这一行由应用自己在 onStop 返回后写入。
    log@14+: 这一行由应用自己在 onStop 返回后写入。<ms> 表示它在真机上的耗时。
  log.onDestroy:
    log: 这一行由应用自己在 onDestroy 返回后写入。
    log@14+: 这一行由应用自己在 onDestroy 返回后写入。<ms> 表示它在真机上的耗时。
  log.onActivityResult:
    log: 这一行由应用自己在 onActivityResult 返回后写下。
  log.onTopGained:
    log: 应用已告知 Activity 它成为 top resumed。
  log.onTopLost:
    log: 应用已告知 Activity 它不再是 top resumed。
  log.serviceRestart:
    log: Service 所在的进程已死亡，它将被重启。最后一个数字是延迟的毫秒数。
  log.taskOnTop:
    log: 某个任务栈（新建或已有）被移到最前面。这一行给出用户和任务栈 id。
    log@14+: 某个任务栈（新建或已有）被移到最前面。这一行给出用户，以及任务栈和屏幕的 id。
    differs@12: 从 Android {since} 起，新任务栈移到最前面也会记入日志，而不只是被调回前台的已有任务栈。
