format: 1
title:
  en: From setContentView to pixels
  zh: 从 setContentView 到像素
summary:
  en: What it takes for a layout to appear on the screen.
  zh: 一个布局要经过哪些步骤才会出现在屏幕上。
scenario: cold-start
android: 14
detail: threads
layers: [graphics]
stops:
  - at: content.installDecor
    point: {row: content.set}
    text:
      en: >-
        Mail is starting, and Inbox calls setContentView in onCreate. Its window first makes a DecorView, which holds
        all its views. Inside goes a frame that the theme picks, with an empty place for the app's content.
      zh: Mail 正在启动，Inbox 在 onCreate 中调用 setContentView。它的窗口先创建 DecorView，也就是所有 View 的根，再放入由主题决定的外框，其中为应用的内容留着一个空位。
  - at: content.inflate
    text:
      en: >-
        LayoutInflater reads the layout's XML, makes a View for each tag by reflection, and hangs the tree in that
        place. From now on findViewById works.
      zh: LayoutInflater 读取布局 XML，通过反射为每个标签创建一个 View，再把整棵树挂到那个空位上。从此 findViewById 就能用了。
    predict:
      what: callback
      at: callback.onResume
      choices:
        - {value: Inbox.onResume, text: {en: Inbox's onResume, zh: Inbox 的 onResume}}
        - {value: View.onMeasure, text: {en: The views' onMeasure, zh: 各个 View 的 onMeasure}}
        - {value: View.onLayout, text: {en: The views' onLayout, zh: 各个 View 的 onLayout}}
        - {value: View.onDraw, text: {en: The views' onDraw, zh: 各个 View 的 onDraw}}
      text:
        en: Which of these runs first?
        zh: 下面哪个最先执行？
      why:
        en: >-
          setContentView only makes objects. At onResume nothing has been measured or drawn, so a view's width is still
          0. Look at the phone: that is the splash screen, which SystemUI drew.
        zh: setContentView 只是创建对象。到 onResume 时还什么都没有测量和绘制，所以 View 的宽度仍是 0。看看手机：那是 SystemUI 画的启动画面。
  - at: window.addToDisplay
    point: {row: vsync.request}
    text:
      en: >-
        Only after onResume does the DecorView get a ViewRootImpl, which adds the window to WMS. It does not draw at
        once. It has asked SurfaceFlinger for the next vsync, the beat of the display, so that any number of changes
        cost one frame.
      zh: onResume 之后，DecorView 才有了 ViewRootImpl，由它把窗口添加到 WMS。它并不马上绘制，而是已向 SurfaceFlinger 请求下一个 vsync，也就是屏幕刷新的节拍。这样无论改动多少次，都只需画一帧。
  - at: frame.measure
    point: {row: vsync.receive}
    text:
      en: >-
        The vsync has come, and Choreographer runs a traversal of the tree, in three passes. Measure finds how large
        each view wants to be. Then, once WMS has given the window its size and a surface, layout puts each view in its
        place.
      zh: vsync 到了，Choreographer 开始遍历 View 树，共分三趟。measure 算出每个 View 想要多大；等 WMS 给出窗口的尺寸和 Surface 之后，layout 再确定每个 View 的位置。
  - at: frame.record
    text:
      en: The third pass is draw. Each view says on a Canvas what it looks like, with calls such as drawText.
      zh: 第三趟是 draw。每个 View 用 drawText 之类的调用，在 Canvas 上描述自己的样子。
    predict:
      what: thread
      at: render.draw
      text:
        en: Which thread has the GPU turn those calls into pixels?
        zh: 由哪个线程让 GPU 把这些调用变成像素？
      why:
        en: >-
          onDraw only records the calls in a display list. RenderThread, in the app's own process, takes the lists and
          drives the GPU. The main thread waits for the handover, but not for the drawing.
        zh: onDraw 只是把这些调用记录到显示列表（display list）里。应用自己进程中的 RenderThread 接过列表并驱动 GPU。主线程只等交接完成，不等绘制。
  - at: render.queue
    text:
      en: >-
        The pixels go into a buffer, which is handed to SurfaceFlinger. They are not copied: the memory is shared, and
        only a handle travels. Yet the phone still shows the splash screen.
      zh: 像素被画进一块缓冲区，再交给 SurfaceFlinger。像素不会被复制：内存是共享的，传递的只是一个句柄。可是手机上显示的仍然是启动画面。
    predict:
      what: hop
      at: frame.finish
      text:
        en: Which call sets off the change from the splash screen to Inbox?
        zh: 从启动画面切换到 Inbox，最初是由哪个调用引发的？
      why:
        en: >-
          A buffer alone shows nothing. WMS keeps a new window hidden until the app reports that it has drawn, so that
          the user never sees it half done.
        zh: 光有缓冲区还显示不出来。在应用报告绘制完成之前，WMS 一直隐藏着新窗口，免得用户看到画了一半的界面。
  - at: flinger.transaction
    point: {row: splash.dismiss}
    text:
      en: >-
        WMS has told SystemUI to take the splash screen away, and now sends SurfaceFlinger a transaction that shows
        Inbox's layer. WMS decides what is seen and where, but never touches the app's pixels. The phone has not changed
        yet.
      zh: WMS 已通知 SystemUI 撤下启动画面，现在又向 SurfaceFlinger 提交一个事务，让 Inbox 的图层显示出来。WMS 决定显示什么、显示在哪里，但从不接触应用的像素。手机屏幕此时还没有变化。
  - at: flinger.present
    point: {lane: surfaceflinger}
    text:
      en: >-
        At its own next vsync, SurfaceFlinger takes each layer's newest buffer, composes them, and presents the result.
        Only now does the phone show Inbox, well after onResume. On a real phone the splash screen's exit is an
        animation of several frames; here it takes one.
      zh: 等到自己的下一个 vsync，SurfaceFlinger 取出每个图层最新的缓冲区，合成后送去显示。直到这时手机上才出现 Inbox，而 onResume 早已过去。真机上启动画面的退场是一段多帧的动画，这里简化为一帧。
