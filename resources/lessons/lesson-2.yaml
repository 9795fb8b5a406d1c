format: 1
title:
  en: From power-on to the launcher
  zh: 从开机到 Launcher
summary:
  en: What happens between the power button and the home screen.
  zh: 从按下电源键到出现主屏幕，中间发生了什么。
scenario: boot
android: 14
stops:
  - at: init.main
    text:
      en: >-
        The kernel starts one program, init. It reads its .rc files and starts the native services that they list,
        zygote among them. servicemanager will keep the names of Binder services, and surfaceflinger will put pictures
        on the screen.
      zh: 内核只启动一个程序：init。它读取 .rc 文件，启动其中列出的 native 服务，其中有 zygote、保管 Binder 服务名字的 servicemanager，以及负责把画面送上屏幕的 surfaceflinger。
  - at: animation.main
    point: {lane: bootanimation, row: property.control}
    text:
      en: >-
        The boot animation is a process too. Once surfaceflinger has set up the display, it asks for the animation by
        setting the property ctl.start, and init forks it. It is native code, so it can play before system_server even
        exists.
      zh: 开机动画也是一个进程。surfaceflinger 初始化好显示之后，通过设置属性 ctl.start 请求启动它，再由 init fork 出来。它是 native 程序，所以 system_server 还不存在时就能播放。
  - at: zygote.preload
    point: {lane: zygote}
    text:
      en: >-
        zygote starts the Java runtime, and loads the classes and resources that nearly every app needs. This is done
        once: each process that it forks shares them.
      zh: zygote 启动 Java 运行时，并加载几乎所有应用都要用的类和资源。这件事只做一次，它 fork 出的每个进程都共享这些内容。
  - at: fork.server
    point: {lane: system_server}
    text:
      en: >-
        zygote's first child is system_server, which it forks without being asked. The activity, package and window
        managers will all live in this one process.
      zh: zygote 的第一个子进程是 system_server，不用谁来请求，zygote 会主动 fork 它。AMS、PMS 和 WMS 都将运行在这一个进程里。
  - at: server.ready
    text:
      en: >-
        The services are up, so system_server looks for an activity that answers the HOME intent. But with file-based
        encryption the user's storage is still locked, and only apps made for direct boot can run.
      zh: 服务都已就绪，system_server 开始查找能响应 HOME Intent 的 Activity。但在采用文件级加密的设备上，用户的存储此时还没解锁，只有支持直接启动（Direct Boot）的应用才能运行。
    predict:
      what: callback
      at: callback.onCreate
      choices:
        - {value: FallbackHome.onCreate, text: {en: "FallbackHome, in Settings", zh: Settings 中的 FallbackHome}}
        - {value: Launcher.onCreate, text: {en: The launcher, zh: Launcher}}
        - {value: ResolverActivity.onCreate, text: {en: The chooser between homes, zh: 选择 Home 的选择器}}
      text:
        en: Which activity is created first?
        zh: 最先创建的是哪个 Activity？
      why:
        en: >-
          The launcher needs the user's data, so it does not count yet. That leaves FallbackHome, a nearly empty screen
          in Settings. It says that the phone is starting, and waits.
        zh: Launcher 需要用户数据，所以暂时不在候选之列。剩下的只有 Settings 里的 FallbackHome，一个几乎空白的界面。它提示手机正在启动，然后等待。
  - at: {operation: broadcast.send, label: USER_UNLOCKED}
    text:
      en: >-
        The boot animation has ended, and since no PIN is set, the user's storage is unlocked at once. FallbackHome was
        waiting for this broadcast, and asks again who is home. Now two activities match.
      zh: 开机动画已结束；由于没有设置 PIN，用户的存储随即解锁。FallbackHome 等的就是这个广播，它再次查询谁是 Home。这次有两个 Activity 匹配。
    predict:
      what: decision
      at: package.best
      choices: [priority, preference, chooser]
      text:
        en: What settles which of the two is home?
        zh: 由什么决定两者中谁是 Home？
      why:
        en: >-
          FallbackHome gives itself the priority -1000, so any real launcher beats it and the user is never asked.
          Seeing that it has lost, it finishes.
        zh: FallbackHome 把自己的优先级设为 -1000，任何真正的 Launcher 都能胜过它，也就不必询问用户。它发现自己落选，便调用 finish。
  - at: {operation: fork.app, label: com.android.launcher3}
    text:
      en: >-
        With FallbackHome finishing there is nothing left to show, so system_server starts home once more. The launcher
        gets its process like any app: a request on the socket, and a fork.
      zh: FallbackHome 一结束就没有界面可显示了，于是 system_server 再次启动 Home。Launcher 获得进程的方式和普通应用一样：一次 socket 请求，一次 fork。
  - at: {operation: callback.onResume, label: Launcher}
    text:
      en: The launcher is resumed. Soon it will draw its first frame and report that it is idle.
      zh: Launcher 已经 resume，很快就会绘制第一帧并报告空闲。
    predict:
      what: state
      activity: FallbackHome
      text:
        en: When the boot is over, what is the state of FallbackHome?
        zh: 开机完成后，FallbackHome 处于什么状态？
      why:
        en: >-
          FallbackHome is destroyed once the launcher is idle, and its record is removed. So a boot starts home twice,
          and Back can never lead to the first one.
        zh: Launcher 空闲后，FallbackHome 被销毁，记录也随之移除。可见一次开机会启动两次 Home，而且按返回键不可能回到第一个。
