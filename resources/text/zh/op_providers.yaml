# Queries to content providers.
op:
  action.query:
    caption: 查询 {label}
    text: Activity 查询 authority 为 {label} 的 ContentProvider。与启动或绑定不同，查询会阻塞所在线程，直到得到结果。
  call.query:
    text: 应用只知道 Provider 的 authority：{authority}。ContentResolver 先取得 Provider，再向它发起查询。
  provider.acquire:
    text: ActivityThread 保存着本进程正在使用的 Provider，只有手头没有时才去问 system_server。
  provider.existing:
    text: 进程先在自己的和仍然持有的 Provider 中查找，找到就能省去一次 Binder 调用。
  provider.known:
    ask: 手头有这个 Provider 吗？
    text=own: "{authority} 的 Provider 就在本进程中。查询只是普通的方法调用，system_server 并不知情。"
    text=held: 本进程在之前的查询中取得的 {authority} 的 Provider 还在，不必再问 system_server。
    text=no: 本进程没有 {authority} 的 Provider，只能去问 system_server。
  provider.request:
    text: "{sender} 向 AMS 索要 {authority} 的 Provider。它要的只是 Provider 的 Binder 对象，查询本身并不发到这里。"
    reply: 调用方的线程一直阻塞到现在。它得到的是装有 Provider 的 Binder 对象的 holder；取不到 Provider 时是 null；被拒绝时是 SecurityException。
    reply@providerWaitInClient: 调用不等 Provider 就返回，所以只有它已经发布，holder 中才有 Binder 对象。authority 不存在时返回 null，被拒绝时是 SecurityException。
  provider.state:
    ask: Provider 就绪了吗？
    text=published: "{authority} 的 Provider 已经发布，调用方可以立即得到它。这个连接会被记下，因为它的进程正在被使用。"
    text=launching: "{authority} 的 Provider 正在启动，但还没发布。不需要再启动什么，调用方等着就行。"
    text=noProcess: "{authority} 的 Provider 还没有就绪的进程，所以要请求启动一个。进程在启动时创建自己的 Provider，调用方只能等着。"
    text=notFound: 找不到 {authority} 的 Provider。这不会抛异常，调用方只会得到 null。
    text=notExported: "{authority} 的 Provider 属于别的应用且未导出。还没启动任何进程，调用方就被拒绝了。"
    text=locked: 用户尚未解锁，而 {authority} 对应的 ContentProvider 不支持直接启动（direct boot），所以找不到它。
  provider.waits:
    caption=inServer: system_server 等待 {provider}
    caption=inClient: 调用方等待 {provider}
    text=inServer: system_server 的一个 Binder 线程等待 {provider} 发布，这次等待本身没有时限。其间调用方卡在调用中，所以在主线程上查询会让应用卡住。
    text=inServer@providerWaitIsLimited: system_server 的一个 Binder 线程等待 {provider} 发布，最多等 20 秒。其间调用方卡在调用中，所以在主线程上查询会让应用卡住。
    text=inClient: 返回的 holder 是空的，于是调用方自己的线程等待 {provider} 发布，最多等 20 秒。这样不占用 system_server 的线程，但在主线程上查询仍会让应用卡住。
    differs@providerWaitIsLimited: 从 Android {since} 起，等待 Provider 最多 20 秒；此前这次等待本身没有时限。
    differs@providerWaitInClient: 从 Android {since} 起，调用方在自己的进程中等待 Provider；此前是在调用之中，由 system_server 的 Binder 线程等待。
  provider.published:
    text: Provider 已发布，逐个通知正在等它的客户端。
    differs@12: 从 Android {since} 起，发布 Provider 时会逐个通知等待的客户端；此前只是唤醒在 system_server 中等待的线程。
  provider.failed:
    text: 这个 Provider 不会再发布了。通知它的客户端，免得它们继续空等。
    differs@12: 从 Android {since} 起，Provider 启动失败时要通知等待的客户端，因为它们不再在 system_server 中等待。
  provider.notify:
    text: 客户端收到 {provider} 的 Binder 对象，或者得知等不到了。调用在 Binder 线程上到达，所以能唤醒正在等待的线程。
    differs@12: 从 Android {since} 起，需要等待的 Provider 通过单独的 oneway 调用送达，而不是作为 getContentProvider 的返回值。
  provider.keep:
    text: 客户端保存 Provider 的代理并做引用计数，之后的调用就不必再查找。虽然方法叫这个名字，这里并不创建 Provider。
  provider.askInstall:
    text: 这个进程是在用户解锁前启动的，当时没有创建 {provider}。现在存储已经可读，于是通知它创建这个 ContentProvider。
  provider.whenUnlocked:
    differs@9: 从 Android {since} 起，由 UserController 安装那些等待解锁的 ContentProvider；之前由 ActivityManagerService 的 Handler 完成。
  provider.receiveInstall:
    text: 主线程创建并发布 {provider}，就像进程启动时本该做的那样。
  provider.query:
    text: 对 {authority} 的查询由客户端直接发给 Provider。AMS 只负责牵线，不经手任何数据。
    reply: 客户端得到 Cursor，它的线程终于可以继续了。模拟的应用会立即关闭 Cursor。
  callback.query:
    text: Provider 处理查询：调用方在别的进程时，它在 Binder 线程上执行，否则就在调用方的线程上执行。多个查询可能同时进行，所以这段代码必须线程安全。
    myth: “Application.onCreate 执行完之后，Provider 才会被查询。”实际上，它在那之前就已发布，而来自其他进程的查询用不到主线程，可能在 Application.onCreate 之前或执行期间就运行。
  provider.none:
    caption: query 返回 null
    text: 没能取得 {label} 的 Provider，query 返回 null，不抛异常。不判空就使用 Cursor 的代码会崩溃。
  provider.denied:
    text: Provider 未导出，system_server 的拒绝在这里以异常抛出。模拟的应用会捕获它；不捕获的应用会崩溃。
  provider.release:
    text: 本进程已不再使用 {provider}，于是丢弃它的代理。下次查询又得去问 system_server。
    post: Cursor 已关闭，这是对 {provider} 的最后一处使用。释放工作交给主线程的一条消息去做。
    post@retainsProviders: Cursor 已关闭，但 {provider} 会再保留一秒。查询常常接连发生，否则下一次又得去问 system_server。
    differs@retainsProviders: 从 Android {since} 起，客户端用完 Provider 后会再保留一秒；此前是立即释放。
  provider.remove:
    text: 客户端告诉 AMS 自己已经用完，Provider 的进程不再因它而保持较高的优先级。Provider 本身只要进程还在就一直存在。
    differs@11: 从 Android {since} 起，模拟把 removeContentProvider 当作 oneway 调用，客户端不再等待。这一变化具体发生在哪个版本是假定的。
  provider.publishTimeout:
    text: "{name} 已经 attach，却没有按时发布 Provider。还有客户端在等，所以 system_server 放弃这个进程。"
    post: 有客户端在等，所以 {name} 必须在 10 秒内发布 Provider。发布后这条消息就会取消。
  provider.removeProcess:
    text: 进程被杀死，不会弹出 ANR 对话框。等待它的 Provider 的客户端得到 null。
  provider.again:
    ask: 再次启动 {provider} 吗？
    text=yes: 进程还没发布 {provider} 就死了，而客户端还在等，所以再启动一次。模拟最多重试三次；这个版本本身并不计次数。
    text=yes@11+: 进程还没发布 {provider} 就死了，而客户端还在等，所以再启动一次，最多重试三次。
    text=no: "{provider} 的进程已被放弃，或者死亡次数太多。等待的客户端得到 null。"
