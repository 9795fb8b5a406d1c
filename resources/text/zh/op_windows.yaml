# Starting windows and the first frame.
op:
  splash.show:
    text: 应用绘制出界面可能需要一段时间。启动窗口可以填补这段空白，让用户立刻看到反馈。
  splash.type:
    ask: 用哪种启动窗口？
    text=splash: "{activity} 还没有可显示的内容，所以先用启动画面顶替。它根据应用的主题生成，不需要运行应用代码。"
    text=snapshot: "{activity} 所在的任务栈还在运行，于是先用用户离开时的快照顶替，直到它画出内容。"
    text=notNeeded: "{activity} 在前台任务栈中打开，进程也已在运行。让当前界面留到它绘制完即可。"
    text=notForThis: 半透明的 Activity 没有启动画面，否则会挡住本应透过 {activity} 看到的内容。
    text=notForThis@homeHasNoSplash: Home 和半透明的 Activity 都没有启动画面，{activity} 正属于此类。
    text=screenNotEnabled: 屏幕仍由开机动画占据，所以不为 {activity} 创建启动窗口。
    text=noSnapshot: "{activity} 只能用快照做启动窗口，而现在没有合适的快照。Home 被应用遮住时，系统不会给它拍快照。"
    text=wallpaperInUse: "{activity} 要显示壁纸，而屏幕上现有的窗口也在显示壁纸。这时它和半透明的 Activity 一样不算不透明窗口，所以没有启动画面。"
    differs@recyclesTask: 从 Android {since} 起，任务栈回到前台时先选定启动窗口，再进行 resume；此前顺序相反。另外，CLEAR_TOP 清空任务栈也算切换任务栈，因此有启动画面。
    differs@homeHasNoSplash: 从 Android {since} 起，Home 不再有启动画面。
    differs@firstHomeIsUnprepared: 从 Android {since} 起，第一个 Home Activity 根本不考虑启动窗口。
    differs@loneActivityGetsSplash: 从 Android {since} 起，被清空的任务栈里唯一的 Activity 和新任务栈的一样，也有启动画面。
    differs@secondRootGetsSnapshot: 从 Android {since} 起，运行中的任务栈再启动一个根 Activity 的实例时，最多只用快照。
    differs@switchCountsFromRequest: 从 Android {since} 起，在需要先移到前台的任务栈里新建 Activity 也算切换任务栈，因此有启动窗口。
    differs@snapshotRuleIsWider: 从 Android {since} 起，加入运行中任务栈的半透明 Activity 也至多得到快照，即使它自己的进程还没启动。
  splash.add:
    text: system_server 自己为 {activity} 创建启动窗口。这在动画线程上进行，不耽误启动流程。
    text@splashInSystemUi: 直接在当前线程上请求 {activity} 的启动窗口，因为绘制由另一个进程完成。
    differs@splashInSystemUi: 从 Android {since} 起，启动窗口已交给 SystemUI 绘制，不再由 system_server 自己在 android.anim 上绘制。
  splash.draw:
    text: 请 SystemUI 绘制 {activity} 的启动窗口。SystemUI 一直在运行，所以应用就绪之前窗口就能显示。
    differs@splashInSystemUi: 从 Android {since} 起，启动窗口已交给 SystemUI 绘制，不再由 system_server 自己在 android.anim 上绘制。
  splash.remove:
    text: 应用自己的窗口已有内容，不再需要启动窗口了。
  splash.dismiss:
    text: 通知 SystemUI 移除启动窗口，露出应用的首帧。
    differs@splashInSystemUi: 从 Android {since} 起，启动窗口已属于 SystemUI，所以要通知它来移除。
  window.add:
    text: Activity 的 View 树得到一个 ViewRootImpl，它把 View 与 WMS 连接起来，并驱动布局和绘制。
  window.requestLayout:
    text: 现在并不绘制，只是预约在屏幕的下一个 VSync 信号时做第一次遍历。
  window.addToDisplay:
    text: 应用向 WMS 登记 {activity} 的窗口，并用 Activity 的 token 证明自己有权这样做。窗口此时还没有 Surface。
  frame.traverse:
    text: VSync 信号到来，{activity} 的 View 开始测量、布局和绘制。在此之前它们在屏幕上没有任何内容。
    post: 向 Choreographer 预约 {activity} 的绘制，它会在下一个 VSync 信号时执行。
  frame.relayout:
    text: 应用向 WMS 请求窗口的尺寸，以及用于绘制的 Surface。
    reply: 应用拿到了 Surface。它直接在上面绘制，像素不经过 system_server。
  frame.draw:
    text: View 被绘制到 Surface 上。渲染线程的工作和 SurfaceFlinger 没有建模。
  frame.complete:
    caption: 一帧绘制完成
    text: 渲染线程画完了这一帧，它的回调开始运行。到这时才有内容可以上报。渲染过程本身没有建模。
    post: 渲染线程画完这一帧后，会把这条消息插到主线程队列的最前面。模拟中从这里发出。
    differs@9: 从 Android {since} 起，首帧由渲染线程的回调上报；此前由主线程等这一帧画完再上报。
    differs@10: 从 Android {since} 起，渲染线程的回调把上报交给主线程。
    differs@14: 从 Android {since} 起，首帧又改为在渲染线程的回调里上报。
  frame.finish:
    text: 应用汇报 {activity} 已画完首帧。WMS 在此之前一直隐藏该窗口，不让用户看到画了一半的界面。
    differs@12: 从 Android {since} 起，finishDrawing 已是 oneway 调用，应用不必等它返回。
  window.place:
    caption: "{label}：摆放 Surface"
    text: WMS 遍历所有窗口，让改动一并生效。{activity} 已绘制的窗口现在可以显示了。
  window.show:
    text: "{activity} 自己的窗口现在显示出来。只要上面没有开机动画、锁屏之类的遮挡，用户就能看到它。"
  window.drawn:
    text: "{activity} 的记录得知窗口已绘制完成。启动耗时就计算到这一刻。"
    differs@10: 从 Android {since} 起，WMS 通过普通调用汇报窗口已绘制；此前是向 android.display 发消息。
  transition.end:
    caption: 过渡动画结束
    caption@-9: 新窗口已可见
    text: 新 Activity 的入场动画结束了。如果还有被遮住的 Activity 在等待停止，它现在已完全不可见，可以停止了。
    text@-9: 新 Activity 的窗口绘制完成且动画结束后才算可见。如果还有被遮住的 Activity 在等待停止，现在可以停止了。
    text@14+: 这个版本的过渡动画由 SystemUI 播放，它汇报动画已结束（它那一侧没有建模）。如果还有被遮住的 Activity 在等待停止，现在可以停止了。
    differs@10: 从 Android {since} 起，被遮住的 Activity 等自己的退场动画结束才停止；此前等的是新窗口汇报可见，而这发生在新窗口的动画之后。
    differs@14: 从 Android {since} 起，Activity 之间的过渡动画由 SystemUI 播放，结束时由它向 system_server 汇报。
  metrics.drawn:
    text: Activity 的首帧已绘制，启动计时到此结束。
    differs@launchTimeNeedsProcessSwitch: 从 Android {since} 起，“Displayed”耗时由 ActivityMetricsLogger 给出，而不是 ActivityRecord。起初，进程已有 Activity 在显示时不计时。
    differs@!launchTimeNeedsProcessSwitch: 从 Android {since} 起，即使进程已有 Activity 在显示，也会统计启动耗时。
  metrics.report:
    caption: "{label}：记录启动耗时"
    text: 启动耗时在另一个线程上写入，以免日志拖慢 WMS。logcat 中“Displayed”一行的数字就是它。
    differs@10: 从 Android {since} 起，启动耗时改在另一个线程上记录，起初是 android.bg；此前是就地记录。
    differs@!launchTimeNeedsProcessSwitch: 从 Android {since} 起，即使进程已有 Activity 在显示，也会记录启动耗时。
    differs@12: 从 Android {since} 起，启动耗时已改在 android.fg 上记录。
    differs@14: 从 Android {since} 起，logcat 的“Displayed”行除了 Activity 和启动耗时，还会写出用户。
