glossary:
  activityRecord:
    term: ActivityRecord
    text: system_server 为任务栈中的一个 Activity 保存的记录。它可以先于 Activity 对象存在，也可以比这个对象乃至进程活得更久。
  activityStack:
    term: ActivityStack
    text: 容纳任务栈的容器，负责推进其中 Activity 的生命周期。Android 11 把它改为 Task 的子类，Android 12 把它并入了 Task。
  activityThread:
    term: ActivityThread
    text: 应用进程的入口类。它的 main 方法运行主线程的消息循环，system_server 的指令由它在主线程上执行。
  affinity:
    term: taskAffinity
    text: Activity 倾向于加入的任务栈的名字，默认是应用的包名。
  ams:
    term: AMS
    text: ActivityManagerService，管理进程、Service 和广播。Android 10 之前，Activity 和任务栈也归它管。
  anr:
    term: ANR
    text: 应用无响应（Application Not Responding）：应用处理输入、广播或 Service 超时，通常是因为主线程被阻塞。系统会询问用户是否关闭它，或者直接杀掉它。
  applicationThread:
    term: ApplicationThread
    text: 一个 Binder 对象，system_server 通过它调用应用进程。它不是线程。
  atms:
    term: ATMS
    text: ActivityTaskManagerService。从 Android 10 起由它管理 Activity 和任务栈，需要进程时向 AMS 申请。
  attach:
    term: attach
    text: 新进程向 system_server 报到，并交出自己的 ApplicationThread。Activity 的 attach 方法是另一回事，它为 Activity 设置 Context 和窗口。
  binder:
    term: Binder
    text: Android 调用其他进程中方法的机制。内核驱动负责传递调用，并告知接收方调用者是谁。
  bootstrapServices:
    term: 引导服务
    text: system_server 分三组启动服务，这是第一组：其余服务都依赖它们，如 AMS 和 PMS。
  boundService:
    term: 绑定服务
    text: 客户端用 bindService 连接、再通过 Binder 对象调用的 Service。除非它同时也被 startService 启动过，否则最后一个客户端解绑后它就结束。
  broadcastReceiver:
    term: 广播接收器 | BroadcastReceiver
    text: 在 onReceive 中接收广播 Intent 的组件。如果它是在清单文件中声明的，系统会在需要时为它启动进程。
  chooser:
    term: 选择器
    text: 系统提供的一个 Activity。多个 Activity 同样匹配某个 Intent、又没有默认项时，由它请用户选择。
  choreographer:
    term: Choreographer
    text: 跟随 vsync 的节奏，在每一帧中依次执行线程的输入、动画和绘制的对象。
  clientTransaction:
    term: 事务 | ClientTransaction
    text: 即 ClientTransaction。从 Android 9 起，system_server 用它向应用下发生命周期操作：要执行的各项，以及最终要到达的状态。从 Android 15 起，发给同一进程的多个请求可以合并在一个事务中。SurfaceFlinger 的一批改动和 Binder 的一次调用也叫事务，与它无关。
  coldStart:
    term: 冷启动
    text: 需要新建应用进程的启动。
  configurationChange:
    term: 配置变更
    text: 屏幕方向、屏幕尺寸、语言等用来选择资源的条件发生了变化。Activity 会因此重建，除非它的 configChanges 列出了所有变化的配置项。
  coreServices:
    term: 核心服务
    text: system_server 分三组启动服务，这是第二组：必不可少、但引导服务用不到的服务，如电池服务。
  decorView:
    term: DecorView
    text: Activity 窗口最顶层的 View。其中是主题所要求的外框，应用自己的布局又放在外框之内。
  directBoot:
    term: 直接启动 | 直接启动（Direct Boot） | Direct Boot
    text: 即 Direct Boot：采用文件级加密的设备开机后、用户存储尚未解锁的阶段。只有标记了 directBootAware 的组件能运行。
  flag:
    term: flag | 标志
    text: Intent 中的开关，只改变这一次启动的放置方式，例如 NEW_TASK、CLEAR_TOP。
  fork:
    term: fork
    text: 复制调用者来创建新进程的系统调用。在某一方写入之前，两者共享内存。
  handler:
    term: Handler
    text: 把消息放入某个线程的队列，并在该线程取到消息时处理它。
  home:
    term: Home
    text: 一个角色，而不是某个应用：响应 HOME Intent 的 Activity，按 Home 键就回到它。通常由 Launcher 担任，开机过程中也可能是 FallbackHome。
  hotStart:
    term: 热启动
    text: Activity 仍然存在、只需回到前台的启动。
  idle:
    term: 空闲
    text: 主线程的队列里没有到期的消息时即为空闲。应用在 resume 之后报告空闲，system_server 随即处理此前推迟的工作。
  init:
    term: init
    text: 第一个用户空间进程，pid 为 1。它启动 .rc 脚本中列出的 native 程序（如 zygote），并维护系统属性。
  inputChannel:
    term: 输入通道
    text: system_server 与一个窗口之间的一对 socket。触摸和按键事件经它发往应用，确认经它传回，都不经过 Binder。
  intent:
    term: Intent
    text: 启动某个组件的请求。可以直接指名组件，也可以用 action、category 和 data 来描述。
  intentFilter:
    term: Intent 过滤器
    text: 组件对自己接受哪些 Intent 的声明，通常写在清单文件中，用 action、category 和 data 描述。声明了 MAIN 和 LAUNCHER 的 Activity 才有图标。
  ipc:
    term: IPC
    text: 进程间通信。进程不能读取彼此的内存，所以由内核在它们之间传递消息。
  launcher:
    term: Launcher
    text: 显示应用图标、点击后启动应用的那个应用。Home 这个角色通常由它担任。
  launchMode:
    term: 启动模式
    text: 清单文件中的一项设置，决定启动时是否复用 Activity 实例，以及它位于哪个任务栈。
  looper:
    term: Looper
    text: 线程从自己的队列中逐条取出消息的循环。
  mainThread:
    term: 主线程
    text: 进程的第一个线程。在应用中，它负责 Activity 回调、输入和绘制。
  oneway:
    term: oneway
    text: 立即返回的 Binder 调用，既不等待接收方，也没有返回值。
  otherServices:
    term: 其他服务
    text: system_server 分三组启动服务，这是引导服务、核心服务之后的第三组，数量最多。WMS 就在其中。
  parcel:
    term: Parcel
    text: 用来打包 Binder 调用的参数或返回值的缓冲区。接收方按写入的顺序读出。
  persistentApp:
    term: 常驻应用
    text: 开机时就启动、进程死亡后会被重新拉起的系统应用，如 SystemUI。
  pms:
    term: PMS
    text: PackageManagerService，掌握已安装的应用及其清单文件，并负责查找与 Intent 匹配的组件。
  property:
    term: 系统属性
    text: 整个系统共用的键值对，如 sys.boot_completed。进程从共享内存中读取它，要修改则须请求 init。
  provider:
    term: ContentProvider
    text: 向其他进程提供数据的组件，在所属进程启动时创建，早于 Application.onCreate。如果请求它时进程还不存在，系统会先启动进程，调用方则要等待。
  proxy:
    term: 代理
    text: 另一个进程中的对象在调用方的替身。它有同样的方法，但每个方法只是打包参数，经 Binder 发给 Stub。
  recents:
    term: 最近任务
    text: 以卡片形式列出最近用过的任务栈的界面，可以点开或划掉。背后的列表由 system_server 维护。
  relaunch:
    term: relaunch
    text: 即重建：销毁 Activity 对象，再为同一条 ActivityRecord 创建一个新的，并把旧对象保存的状态交给它。配置变更或 recreate() 都会引起重建。
  renderThread:
    term: RenderThread | 渲染线程
    text: 应用中用 GPU 进行绘制的线程。主线程只记录要画什么，每一帧再把记录交给它。
  restore:
    term: 恢复
    text: 即 restore：把先前实例保存的状态交给 Activity 的新实例。它与 resume 不是一回事。
  resume:
    term: resume | resumed
    text: 让 Activity 进入可与用户交互的状态，onResume 随之执行。首次启动也要 resume，它与恢复保存的状态无关。
  rootActivity:
    term: 根 Activity | 栈底
    text: 位于任务栈底部的 Activity，通常就是开启这个任务栈的那一个。
  savedState:
    term: 保存的状态
    text: Activity 在 onSaveInstanceState 中写入的内容。重建时由应用直接交给新实例；Activity 停止后 system_server 也保管一份，所以进程死亡也不会丢失。
  servicemanager:
    term: servicemanager
    text: 按名字登记系统各个 Binder 服务的 native 进程。服务在这里注册，使用方在这里查找。任何进程都能通过句柄 0 访问它。
  snapshot:
    term: 快照
    text: 任务栈的快照是用户离开时截下的画面，用作最近任务中的卡片，回来时也可用作启动窗口。
  socket:
    term: socket
    text: 两个进程之间的双向字节流。zygote 通过它接收请求。
  splash:
    term: 启动画面
    text: 根据应用主题生成的启动窗口。它不需要应用的代码，所以进程还不存在时就能显示。从 Android 12 起由 SystemUI 绘制，此前由 system_server 绘制。
  startingWindow:
    term: 启动窗口
    text: 在应用画出自己的窗口之前，系统替它显示的窗口，内容是启动画面或快照。
  stub:
    term: Stub
    text: Binder 接口的接收端。它解包代理发来的数据，调用真正的方法，再打包返回值。
  surfaceFlinger:
    term: SurfaceFlinger
    text: 把所有窗口的图层合成为屏幕画面的 native 进程。应用只是画进缓冲区，由它送上屏幕。
  systemServer:
    term: system_server
    text: 承载大多数系统服务的进程，AMS、PMS 和 WMS 都在其中。
  systemUi:
    term: SystemUI
    text: 负责状态栏、导航栏和锁屏的系统应用。从 Android 12 起，启动窗口也由它绘制。
  task:
    term: 任务栈 | 任务
    text: 即 Task：叠在一起的一组 Activity，在最近任务中显示为一张卡片。按返回键会结束栈顶的 Activity；从 Android 12 起，如果只剩从图标打开的根 Activity，则只把任务栈移到后台。
  token:
    term: token
    text: 用作身份凭证的 Binder 对象，无法伪造。应用和 system_server 靠 Activity 的 token 指明说的是哪一个 Activity。
  trampoline:
    term: 跳板
    text: 只负责启动另一个 Activity、随即结束自己的 Activity。这通常在 onCreate 里完成，用户不会与它交互。
  transition:
    term: 过渡动画 | 转场
    text: 从一个 Activity 或任务栈切换到下一个时的动画。新界面有内容可显示（哪怕只是启动窗口）时才开始。
  usap:
    term: USAP
    text: 未特化的应用进程：由 zygote 提前 fork，需要时再变成某个应用。从 Android 10 起，设备可以维护一个这样的进程池。
  viewRootImpl:
    term: ViewRootImpl
    text: 一个窗口的 View 树与 WMS 之间的纽带。它驱动测量、布局和绘制，并把输入事件交给 View。它本身不是 View。
  vsync:
    term: vsync | VSync
    text: 让绘制与屏幕刷新保持同步的信号。应用有内容要画时，向 SurfaceFlinger 请求下一个信号，收到后才开始这一帧。
  warmStart:
    term: 温启动
    text: 进程已在运行、但需要创建 Activity 的启动。
  watchdog:
    term: Watchdog
    text: system_server 中的一个线程，检查重要的线程和锁是否还有响应。一旦卡住达一分钟，就杀死 system_server，让它重新启动。
  wms:
    term: WMS
    text: WindowManagerService，决定每个窗口的位置、层级和显示时机。窗口里的内容由应用自己绘制。
  zygote:
    term: zygote
    text: 所有应用进程都由它 fork 而来。它已预先加载了 Java 运行时和常用类。
