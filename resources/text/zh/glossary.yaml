glossary:
  activityRecord:
    term: ActivityRecord
    text: system_server 为一个 Activity 实例保存的记录。它可以先于 Activity 对象存在，也可以比进程活得更久。
  activityThread:
    term: ActivityThread
    text: 其 main 方法运行应用主线程的类，在主线程上执行 system_server 的指令。
  affinity:
    term: affinity
    text: Activity 倾向加入的任务的名字，默认是应用的包名。
  applicationThread:
    term: ApplicationThread
    text: system_server 借以调用应用进程的 Binder 对象。它不是线程。
  binder:
    term: Binder
    text: Android 调用其他进程中方法的机制。内核驱动负责传递调用，并告知接收方调用者是谁。
  clientTransaction:
    term: ClientTransaction
    text: 从 Android 9 起，system_server 发给应用的一组生命周期工作：要执行的各项，以及最终要到达的状态。
  coldStart:
    term: 冷启动
    text: 需要新建应用进程的启动。
  directBoot:
    term: 直接启动 | Direct Boot
    text: 开机后用户存储尚未解锁的阶段，只有标记了 directBootAware 的组件能运行。
  fork:
    term: fork
    text: 复制调用者来创建新进程的系统调用。在某一方写入之前，两者共享内存。
  handler:
    term: Handler
    text: 把消息放入某个线程的队列，并在该线程取到消息时处理它。
  hotStart:
    term: 热启动
    text: Activity 仍然存在、只需回到前台的启动。
  intent:
    term: Intent
    text: 启动某个组件的请求。可以直接指名组件，也可以用 action、category 和 data 来描述。
  ipc:
    term: IPC
    text: 进程间通信。进程不能读取彼此的内存，所以由内核在它们之间传递消息。
  launcher:
    term: Launcher
    text: 显示桌面和应用图标的应用。
  launchMode:
    term: 启动模式
    text: 清单中的一项设置，决定启动时是否复用 Activity 实例，以及它位于哪个任务。
  looper:
    term: Looper
    text: 线程从自己的队列中逐条取出消息的循环。
  mainThread:
    term: 主线程
    text: 进程的第一个线程。在应用中，它负责 Activity 回调、输入和绘制。
  oneway:
    term: oneway
    text: 立即返回的 Binder 调用，既不等待接收方，也没有返回值。
  provider:
    term: ContentProvider
    text: 向其他进程提供数据的组件，在所属进程启动时创建。
  savedState:
    term: 保存的状态
    text: Activity 在 onSaveInstanceState 中写入的内容。它由 system_server 保管，进程死亡也不会丢失。
  socket:
    term: socket
    text: 两个进程之间的双向字节流。zygote 通过它接收请求。
  splash:
    term: 启动画面 | 启动窗口
    text: 在应用画出自己的窗口之前，系统替它显示的窗口。
  systemServer:
    term: system_server
    text: 承载大多数系统服务的进程，AMS、PMS 和 WMS 都在其中。
  systemUi:
    term: SystemUI
    text: 负责状态栏、导航栏和锁屏的系统应用。
  task:
    term: 任务
    text: 一个 Activity 栈，用户在最近任务中看到的一张卡片。按返回键会移除栈顶。
  usap:
    term: USAP
    text: 未特化的应用进程：由 zygote 提前 fork，需要时再变成某个应用。
  warmStart:
    term: 温启动
    text: 进程已在运行、但需要创建 Activity 的启动。
  zygote:
    term: zygote
    text: 所有应用进程都由它 fork 而来。它已预先加载了 Java 运行时和常用类。
