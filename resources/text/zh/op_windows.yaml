# Starting windows and the first frame.
op:
  splash.show:
    text: 应用绘制出界面可能需要一段时间。启动窗口可以填补这段空白，让用户立刻看到反馈。
  splash.type:
    ask: 用哪种启动窗口？
    text=splash: "{activity} 还没有可显示的内容，所以先用启动画面顶替。它根据应用的主题生成，不需要运行应用代码。"
    text=snapshot: "{activity} 所在的任务栈还在运行，于是先用用户离开时的快照顶替，直到它画出内容。"
    text=notNeeded: "{activity} 在前台任务栈中打开，进程也已在运行。让当前界面留到它绘制完即可。"
    text=notForThis: 半透明或没有窗口的 Activity 没有启动画面，否则会挡住本应透过 {activity} 看到的内容。
    text=notForThis@homeHasNoSplash: Home、半透明的和没有窗口的 Activity 都没有启动画面，{activity} 正属于此类。
    text=screenNotEnabled: 屏幕仍由开机动画占据，或者已经关闭。启动窗口不会被人看到，所以不为 {activity} 创建。
    text=noSnapshot: "{activity} 只能用快照做启动窗口，而现在没有合适的快照。Home 被应用遮住时，系统不会给它拍快照。"
    text=wallpaperInUse: "{activity} 要显示壁纸，而屏幕上现有的窗口也在显示壁纸。这时它和半透明的 Activity 一样不算不透明窗口，所以没有启动画面。"
    text=takenOver: 任务栈中另一个 Activity 已有启动窗口，且尚未绘制。{activity} 直接接管它，用户只会看到一个启动窗口，而不是两个。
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
  window.addView:
    text: 把 Activity 的 DecorView 交给 WindowManager，让它成为一个窗口。这仍在应用自己的进程里，system_server 还不知道这个窗口。
  window.createRoot:
    text: 每个窗口都有一个 ViewRootImpl。它把 View 与 WMS 连接起来，并驱动布局、绘制和输入。
  window.add:
    text: ViewRootImpl 接管 View 树。它先预约第一次遍历，然后才向 WMS 登记窗口。
  window.requestLayout:
    text: 现在并不绘制，只是预约在屏幕的下一个 vsync 信号时做第一次遍历。
  window.addToDisplay:
    text: 应用向 WMS 登记 {activity} 的窗口，并用 Activity 的 token 证明自己有权这样做。窗口此时还没有 Surface。
  window.willShow:
    text: "{activity} 为获取结果启动了另一个 Activity，所以应用先询问它到底会不会被看到。如果不会，就等下一次 resume 再添加窗口。"
    differs@12: 从 Android {since} 起，这个询问发给 ActivityClientController。
  window.createRenderer:
    text: 为窗口创建渲染器，它是通往 RenderThread 的桥梁，有了它才能用 GPU 绘制。模拟假定硬件加速已开启。
  window.barrier:
    text: 在主线程的队列里放一个同步屏障。排在它后面的普通消息要等到遍历开始，这样就不会耽误这一帧。
  window.openChannel:
    text: 为窗口建立输入通道，也就是一对 socket。一端留给 InputDispatcher，另一端交给应用，所以触摸和按键不需要 Binder 调用。
  window.listen:
    text: 应用让主线程的 Looper 监听输入通道的这一端，这样发给该窗口的事件就能唤醒主线程。
  window.makeVisible:
    text: DecorView 添加时是不可见的，现在被设为可见。用户仍然看不到它，因为它还没有绘制。
  frame.traverse:
    text: vsync 到来，{activity} 的 View 开始测量、布局和绘制。在此之前它们在屏幕上没有任何内容。
    post: Choreographer 把 {activity} 的这一帧作为异步消息发出，这样它就能越过挡住普通消息的同步屏障。
    text@!drawsOnNewSurface: vsync 到来，开始遍历 {activity} 的 View。在这个版本上，新的 Surface 需要两次遍历：第一次测量和布局，第二次才绘制。
  frame.relayout:
    text: 应用向 WMS 请求窗口的尺寸，以及用于绘制的 Surface。
    reply: 应用拿到了 Surface。它直接在上面绘制，像素不经过 system_server。
  frame.attach:
    text: 第一次遍历时，每个 View 都会得知自己已属于一个窗口。onAttachedToWindow 在这里执行，所以晚于 onResume。
  frame.measure:
    caption: 测量 View
    text: 从根开始，每个 View 算出自己想要多大。测量排在最前，因为窗口的尺寸可能取决于它。得知尺寸后的第二次测量没有画出。
  frame.measureFrame:
    text: DecorView 是一个 FrameLayout。它先测量子 View，因为自己的大小可能取决于它们。
  frame.measureColumn:
    text: 纵向的 LinearLayout 依次测量子 View，并累加高度。模拟假定用的是这种布局，并以两层代表整棵树。
  frame.createSurface:
    text: 窗口即将可见，却还没有 Surface，于是 WMS 为它创建一个。不可见的窗口用不着 Surface。
  frame.createQueue:
    text: 应用为新图层创建缓冲区队列。它用来绘制的 Surface 就是这个队列的一端。
    differs@12: 从 Android {since} 起，窗口的缓冲区队列位于应用进程，缓冲区通过事务送到 SurfaceFlinger；此前队列位于 SurfaceFlinger。
  frame.layout:
    caption: 布局 View
    text: 尺寸已经确定，现在可以给每个 View 安排位置了。第一次布局之前，View 的 getWidth 返回 0。
  frame.layoutDecor:
    text: DecorView 摆放自己的子 View，它们再各自摆放下一层。这里以一层代表整棵树。
  frame.newSurface:
    ask: Surface 是新建的吗？
    text=yes: 在这个版本上，拿到新 Surface 的那次遍历并不绘制。首帧还要再等一个 vsync。
    differs@drawsOnNewSurface: 从 Android {since} 起，拿到新 Surface 的那次遍历会直接绘制；此前要留给第二次遍历。
  frame.again:
    text: 这次跳过了绘制，所以再预约一次遍历来完成它。
    differs@10: 从 Android {since} 起，拿到新 Surface 的那次遍历会直接绘制；此前要留给第二次遍历。
  frame.draw:
    text: 开始绘制 View，分两个阶段：主线程只录制要画什么，再由 RenderThread 把它变成像素。
  frame.render:
    text: 窗口启用了硬件加速，所以绘制由渲染器接手。它先录制各个 View，再把结果交给 RenderThread。
  frame.record:
    caption: 录制绘制命令
    text: 各个 View 的 draw 方法开始执行，但并不产生像素。命令被录进显示列表（display list），RenderThread 不需要 View 就能回放。
  frame.recordChild:
    text: 父 View 让子 View 各自录制。每个 View 都有自己的显示列表，所以之后只需重录有变化的那些。这里以一层代表各层。
  frame.recordView:
    text: View 的 onDraw 开始执行，它拿到的 Canvas 只是记下每次调用。这里以一个 TextView 代表所有 View。
  frame.sync:
    caption: 交给 RenderThread
    text: 主线程把这一帧交给 RenderThread。它在这里等显示列表被取走，以免列表中途被改动。
  frame.complete:
    caption: 一帧绘制完成
    text: RenderThread 画完了这一帧，它的回调开始运行。到这时才有内容可以上报。
    post: RenderThread 画完了这一帧，把上报交给主线程去做。
    differs@9: 从 Android {since} 起，首帧由渲染线程的回调上报；此前由主线程等这一帧画完再上报。
    differs@10: 从 Android {since} 起，渲染线程的回调把上报交给主线程。
    differs@14: 从 Android {since} 起，首帧又改为在渲染线程的回调里上报。
  frame.finish:
    text: 应用汇报 {activity} 已画完首帧。WMS 在此之前一直隐藏该窗口，不让用户看到画了一半的界面。
    differs@12: 从 Android {since} 起，finishDrawing 已是 oneway 调用，应用不必等它返回。
  window.place:
    caption: "{label}：摆放 Surface"
    text: WMS 遍历所有窗口，让改动一并生效。{activity} 已绘制的窗口现在可以显示了。
  window.placeAgain:
    caption: "{label}：重新摆放 Surface"
    text: 该显示的内容变了，比如启动窗口已就绪，或者另一个窗口到了最上面。于是 WMS 再遍历一次所有窗口。这里以一次代表实际的多次。
  window.commit:
    text: 应用已汇报绘制完成，窗口的绘制状态于是变为 READY_TO_SHOW，再变为 HAS_DRAWN。只有这样的窗口，图层才能显示。
  window.show:
    text: WMS 从现在起认为 {activity} 的窗口已显示。屏幕此时还没有变化：还要先通知 SurfaceFlinger，再由它把新的一帧送上屏幕。
  window.drawn:
    text: "{activity} 的记录得知窗口已绘制完成。启动耗时就计算到这一刻，比画面真正上屏略早。"
    differs@10: 从 Android {since} 起，WMS 通过普通调用汇报窗口已绘制；此前是向 android.display 发消息。
  window.animate:
    caption: "{label}：更新图层"
    text: 在这个版本上，图层的显示和隐藏要等到 WindowAnimator 的下一帧，这样改动就与窗口动画同步。
    differs@9: 从 Android {since} 起，已绘制窗口的图层在摆放 Surface 时就设为显示；此前要等 WindowAnimator 的下一帧。
    differs@16: 从 Android {since} 起，显示已绘制窗口的图层和发出改动，都在 WindowAnimator 的一帧里完成。
  window.apply:
    caption@15: "{label}：提交改动"
    text: WMS 已把对图层的改动收集在一个事务里。现在把它发出去，因为只有 SurfaceFlinger 能改变屏幕画面。
    text@15: WindowAnimator 在下一帧把收集好的图层改动发出去，因为只有 SurfaceFlinger 能改变屏幕画面。模拟假定 removePrepareSurfaceInPlacement 开关是关闭的。
    differs@15: 从 Android {since} 起，图层改动在 WindowAnimator 的下一帧才发出；此前摆放完 Surface 就发出。
    differs@16: 从 Android {since} 起，显示已绘制窗口的图层和发出改动，都在 WindowAnimator 的一帧里完成。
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
