# Finding a service, the pool of Binder threads, and the inside of a Binder call.
op:
  lookup.activity:
    text: 进程需要 AMS 的代理，即 IActivityManager。它保存在一个 Singleton 里，所以每个进程只需查找一次。
  lookup.task:
    text: 进程需要 ATMS 的代理，即 IActivityTaskManager。它保存在一个 Singleton 里，所以每个进程只需查找一次。
    text@12+: 进程需要 ATMS 的代理，即 IActivityTaskManager，首次查找后由 Singleton 保存。模拟中假定 Home 应用已经持有它，其他应用则在首次发起启动请求时才查找。
    differs@10: 从 Android {since} 起，应用要用另一个代理 IActivityTaskManager 处理 Activity；此前这些也由 IActivityManager 负责。
    differs@launchAsksForDisplay: 从 Android {since} 起，新进程在为第一个 Activity 创建 Context 时就查找 ATMS，以便询问它所在的显示屏。
    differs@!launchAsksForDisplay: 从 Android {since} 起，Activity 的 Context 改向 ActivityClientController 询问显示屏。这个代理随启动请求一起送来，所以这里不再查找 ATMS。
  lookup.cached:
    ask: 已有“{name}”的代理吗？
    text=yes: 本进程之前查找过“{name}”并保存了代理，所以不必询问 servicemanager。
    text=no: 本进程还没有“{name}”的代理，所以要询问 servicemanager。
  lookup.activityCreate:
    text: 代理分两步得到：先按名字“activity”取得 Binder 对象，再把它包装成接口。
  lookup.activityWrap:
    text: Binder 对象本身只能传送 Parcel。这个对象属于别的进程，所以 asInterface 把它包装成生成的代理（Proxy），由代理提供 IActivityManager 的各个方法。
  lookup.taskCreate:
    text: 代理分两步得到：先按名字“activity_task”取得 Binder 对象，再把它包装成接口。
    differs@10: 从 Android {since} 起，ATMS 是独立的服务，按名字“activity_task”查找。
  lookup.taskWrap:
    text: Binder 对象本身只能传送 Parcel。这个对象属于别的进程，所以 asInterface 把它包装成生成的代理（Proxy），由代理提供 IActivityTaskManager 的各个方法。
    differs@10: 从 Android {since} 起，应用的启动请求经由 IActivityTaskManager 代理发出；此前经由 IActivityManager。
  lookup.get:
    text: 系统服务按名字查找，这里是“{label}”。ServiceManager 先查本进程的缓存，但其中没有它。
  lookup.miss:
    text: 通过 Binder 调用把名字发给 servicemanager。它自己无需查找，因为在每个进程里它的句柄都是 0。
  lookup.commonServices:
    text: system_server 挑出几乎每个应用都要用的服务，把它们的 Binder 对象随 bindApplication 一起送去，省得应用逐个询问 servicemanager。隔离进程只能得到极少几个。
  lookup.fillCache:
    text: 随调用送来的服务存入 ServiceManager 的缓存。缓存只在这里填充一次，以后查到的结果不会加入。
  lookup.package:
    text: 进程取得 PMS 的代理。“package”已随 bindApplication 送来，就在缓存里，所以不必询问 servicemanager。
  lookup.window:
    text: Activity 会用到 WMS，所以进程先备好它的代理。“window”就在缓存里，不必询问 servicemanager。在真机上代理会被保存，只有第一次使用才会查缓存。
  pool.start:
    text: Binder 线程池起初只有一个线程。驱动会按需要求增加线程，应用中上限为 15 个，system_server 中为 31 个。
  pool.join:
    text: 新线程加入线程池，在驱动中休眠，直到有调用到来。模拟中用这一个线程代表整个线程池。
  hop.proxy:
    caption: 代理（Proxy）
    text: 看似普通的调用，其实调用的是代理（Proxy），它只负责把调用打包发往另一个进程。Proxy 和 Stub 由同一个 AIDL 接口生成，所以双方的打包格式一致。
  hop.parcel:
    caption: Parcel
    text: 进程之间无法读取对方的对象，所以要把调用写入 Parcel：先写接口名，再写参数。这一步代表所有这些写入。
  hop.transact:
    text: BinderProxy 代表另一个进程中的对象。传给它的是 Parcel、方法的编号，以及表示是否为 oneway 调用的标志。
  hop.native:
    text: native 代码把调用交给驱动。随后线程休眠，直到答复到来；如果是 oneway 调用，则只等驱动收下数据。
  hop.driver:
    caption: 驱动
    text: 内核中的 Binder 驱动把数据拷贝一次，放进接收方映射好的内存，并唤醒那边的一个线程。调用方的 uid 由驱动填写，所以无法伪造。
  hop.thread:
    caption: Binder 线程
    text: 接收方 Binder 线程池中的一个线程被唤醒，接下这次调用。它不是主线程，所以主线程再忙，调用也能得到处理。
  hop.manager:
    caption: 主线程
    text: servicemanager 没有 Binder 线程池，由它唯一的线程逐个处理调用。
  hop.java:
    text: 被调用的是 Java 对象，所以调用从 native 代码进入虚拟机。如果抛出异常，异常会写入答复；oneway 调用则只记入日志。
  hop.stub:
    caption: Stub
    text: Stub 与 Proxy 相对应。它核对接口名，从 Parcel 读出参数，再调用编号所对应的真正方法。
