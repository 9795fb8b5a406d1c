# From a layout to pixels: content, vsync, RenderThread, SurfaceFlinger's frames and the launcher's icons.
op:
  content.set:
    text: "{activity} 为窗口设置要显示的内容。这一步只是建立 View 对象树，还没有测量，也没有绘制。"
  content.installDecor:
    text: 内容得有地方放，所以窗口先建好自己外层的那些 View。这件事只做一次。
  content.createDecor:
    text: 创建 DecorView。它是窗口中所有 View 的根，之后交给 WindowManager 的就是它。
  content.generateLayout:
    text: 根据主题为窗口选一个外层布局，比如带不带标题栏。其中有容器 android.R.id.content，应用的布局就放在这里。
  content.inflate:
    text: 把应用的布局 XML 变成 View 对象。这在主线程上进行，所以布局越大，启动越慢。模拟假定布局只有一个根和一个子 View。
  content.createView:
    text: 一个 XML 标签对应一个 View。标签只给出类名，所以对象通过反射创建。
  content.inflateChildren:
    text: 内层的标签逐层按同样的方式加载，View 树的结构因此与 XML 一致。
  vsync.schedule:
    text: 把遍历交给 Choreographer，由它请求下一个 vsync，也就是屏幕的帧信号。这样绘制就与屏幕刷新同步。
  vsync.request:
    caption: 请求下一个 vsync
    text: 应用向 SurfaceFlinger 请求一次 vsync，但不等待。请求一次才发一次信号，所以没有内容要画的应用不会被唤醒。
  vsync.signal:
    caption: 发出 vsync
    text: 该开始新的一帧了，SurfaceFlinger 向请求过的应用发出信号。信号走 socket，不经过 Binder。这个线程的实际名字因版本而异。
  vsync.receive:
    caption: vsync 到达
    text: 主线程的 Looper 监听着这个 socket，所以 vsync 会唤醒它。Choreographer 并不在这里绘制，而是为这一帧发一条消息。
  render.run:
    caption: 渲染这一帧
    text: RenderThread 是应用自己进程里的线程，它把录制好的命令变成像素。这样主线程就能去做别的事。
    text@staysForGpu: RenderThread 是应用自己进程里的线程，它把录制好的命令变成像素。在这个版本上，主线程要等首帧全部画完才上报。
    post: 这一帧进入 RenderThread 的队列。真实的主线程会等到显示列表被取走；模拟略去了这段短暂的等待。
    post@staysForGpu: 这一帧进入 RenderThread 的队列。主线程先在这里等显示列表被取走，之后再等这一帧画完；模拟把两次等待合成了一次。
    differs@!staysForGpu: 从 Android {since} 起，主线程不再等 RenderThread 画完首帧。
  render.sync:
    text: 趁主线程停着，RenderThread 取走显示列表。此后 View 再变化，也不会影响这一帧。
  render.draw:
    caption: 用 GPU 绘制
    text: 显示列表被回放成 GPU 命令，画进窗口 Surface 的一块缓冲区。获取空缓冲区的过程没有画出。
  render.swap:
    text: 这一帧的命令已全部发出。缓冲区交回 Surface 的队列，以便显示。
  render.blast:
    text: 缓冲区队列就在应用自己的进程里。所以 BLASTBufferQueue 再把缓冲区取出来，放进发给 SurfaceFlinger 的事务。
    differs@12: 从 Android {since} 起，窗口的缓冲区队列位于应用进程，缓冲区通过事务送到 SurfaceFlinger；此前队列位于 SurfaceFlinger。
  render.queue:
    caption: 提交缓冲区
    text: "{activity} 的缓冲区进入 SurfaceFlinger 中的队列。传递的只是句柄，不是像素。此时还看不到内容，因为 WMS 让图层显示之前，它一直是隐藏的。"
    text@12+: 一个事务把 {activity} 的缓冲区句柄带给 SurfaceFlinger。此时还看不到内容，因为 WMS 让图层显示之前，它一直是隐藏的。模拟假定 WMS 没有要求由它来转交缓冲区。
    differs@12: 从 Android {since} 起，窗口的缓冲区队列位于应用进程，缓冲区通过事务送到 SurfaceFlinger；此前队列位于 SurfaceFlinger。
    differs@13: 从 Android {since} 起，携带缓冲区的事务是 oneway 调用，RenderThread 不必等 SurfaceFlinger。
  flinger.createLayer:
    caption: 创建图层
    text: SurfaceFlinger 为窗口创建一个图层（Layer），因为屏幕画面就是由图层合成的。新图层起初是空的，也是隐藏的。
  flinger.transaction:
    caption: 提交图层改动
    text: 告诉 SurfaceFlinger 显示哪些图层、放在哪里。改动合成一个事务送来，这样它们会在同一帧里一起生效。
    text@14+: 用一个事务告诉 SurfaceFlinger 显示哪些图层、放在哪里，让改动在同一帧里一起生效。在过渡动画中，真实的事务要经 SystemUI 转交，这一段没有建模。
  flinger.frame:
    caption: "{label}：开始新的一帧"
    caption@13+: vsync 到来，开始新的一帧
    text: SurfaceFlinger 在自己的 vsync 到来时醒来，在一帧里处理此前收到的所有改动。模拟只画出其中少数几帧，不会画出动画的每一帧。
    text@16+: SurfaceFlinger 在自己的 vsync 到来时醒来，在一帧里处理此前收到的所有改动。模拟只画出其中少数几帧，并假定过程与 Android 15 相同。
    post: SurfaceFlinger 不会立刻重绘，而是预约在下一个 vsync 处理一帧；在那之前到达的其他改动也一并处理。
  flinger.latch:
    caption: 取用新的缓冲区
    text: 有新缓冲区的图层把它取作当前内容。这一帧用哪些内容来合成，就此确定。
  flinger.compose:
    caption: 合成图层
    text: 把可见的图层按上下顺序叠成一幅画面。每个应用只画自己的窗口，所以完整的屏幕画面到这里才出现。
    differs@12: 从 Android {since} 起，SurfaceFlinger 在同一帧里直接调用合成；此前要再发一条 REFRESH 消息。
    differs@13: 从 Android {since} 起，SurfaceFlinger 的一帧分为 commit 和 composite 两步。
  flinger.present:
    caption: 画面上屏
    text: 这一帧交给硬件合成器（HWC），屏幕在下一次刷新时把它显示出来。用户到这时才能看到变化，所以模拟的屏幕也在这一步更新。
  icons.start:
    text: Launcher 开始加载图标。这要读数据库，还要调用 system_server，所以交给另一个线程去做。模拟假定此前还没有加载过。
  icons.load:
    caption: "{label}：加载图标"
    text: 加载线程收集 Launcher 要显示的内容。主线程不等它，所以主屏幕可能比图标先出现。
    text@16+: 加载线程收集 Launcher 要显示的内容。主线程不等它，所以主屏幕可能比图标先出现。模拟假定这些步骤与 Android 15 相同。
  icons.workspace:
    text: Launcher 从自己的数据库读出主屏幕上各项内容的位置。用户最先看到的是这些，所以先加载。把结果交给主线程的过程没有画出。
  icons.allApps:
    text: 接着加载所有应用的列表。Launcher 得去查询，因为装了哪些应用是由 PMS 掌握的。
  icons.ask:
    text: Launcher 通过 LauncherApps 查询，这是系统提供给 Launcher 的 API。每个用户资料（profile）查一次；模拟中只有一个。
  icons.query:
    caption: 查询可启动的 Activity
    text: system_server 查找带有 MAIN action 和 LAUNCHER category 的 Activity。图标对应的是 Activity，所以一个应用可以有多个图标，也可以没有。
  icons.add:
    text: 为 {label} 取得标题和图标。它们经由缓存获取，这样就不必每次都从应用里读。
  icons.bind:
    caption: "{label}：显示应用列表"
    text: 加载好的应用列表交给主线程，因为只有它能修改 Launcher 的 View。随后还会加载快捷方式和小部件，这里没有画出。
