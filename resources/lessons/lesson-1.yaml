format: 1
title:
  en: Four processes, two kinds of IPC
  zh: 四个进程，两种 IPC
summary:
  en: Who takes part in starting an app, and how they talk to each other.
  zh: 启动一个应用有谁参与，它们之间如何通信。
scenario: cold-start
android: 14
stops:
  - view: map
    point: {lane: system_server}
    text:
      en: >-
        Each box is a process. The launcher shows the icons, system_server runs the system, and zygote makes new
        processes. SystemUI will draw the splash screen. Mail has no box yet, because it has no process. The arrows will
        appear as you go.
      zh: 每个方框是一个进程。Launcher 显示图标，system_server 管理整个系统，zygote 负责创建新进程，SystemUI 稍后绘制启动画面。Mail 还没有方框，因为它还没有进程。箭头会随着课程逐个出现。
  - act: true
    text:
      en: Here each process that acts is a column, and time runs down. Nothing happens until the user does something.
      zh: 这里每个参与的进程占一列，时间自上而下。用户不操作，就什么也不会发生。
  - at: start.request
    point: {lane: system_server}
    text:
      en: >-
        The launcher is an ordinary app, and cannot start another by itself. It asks system_server through Binder, the
        first kind of IPC, and waits for the answer as it would for any method.
      zh: Launcher 只是普通应用，无法自己启动别的应用。它通过第一种 IPC，即 Binder，向 system_server 发出请求，并像调用普通方法一样等待返回。
  - at: send.pause
    text:
      en: >-
        system_server tells the launcher to pause. This call is oneway, so that a slow app cannot hold the system up.
        Mail still needs a process, and only zygote can make one.
      zh: system_server 通知 Launcher 暂停。这是 oneway 调用，再慢的应用也拖不住系统。Mail 还需要一个进程，而只有 zygote 能创建。
    predict:
      what: mechanism
      at: zygote.request
      text:
        en: How does system_server ask zygote for a process?
        zh: system_server 用什么方式请求 zygote 创建进程？
      why:
        en: >-
          A socket is the second kind of IPC. Binder calls are served by a pool of threads, but fork copies only the
          thread that calls it. A lock that another thread held would stay locked in the child for ever. One thread is
          enough to read a socket.
        zh: socket 是第二种 IPC。Binder 调用要靠线程池处理，而 fork 只复制调用它的那个线程，其他线程持有的锁在子进程里将永远无法释放。读 socket 则只需一个线程。
  - at: fork.app
    point: {lane: com.example.mail}
    text:
      en: >-
        zygote forks, and the copy becomes Mail's process. It inherits a running Java runtime with the framework's
        classes loaded, which is far quicker than starting one. But it holds none of Mail's code yet.
      zh: zygote 执行 fork，复制出的进程就是 Mail 的进程。它继承了已在运行、已加载框架类的 Java 运行时，比从头启动快得多。不过其中还没有任何 Mail 的代码。
    predict:
      what: mechanism
      at: attach.request
      text:
        en: How does the new process report to system_server?
        zh: 新进程用什么方式向 system_server 报到？
      why:
        en: >-
          Once it is a process of its own it may have threads, so it opens Binder. With attachApplication it hands
          system_server the object through which it takes orders from now on.
        zh: 成为独立进程后就可以有多个线程，于是它启用 Binder。它通过 attachApplication 把一个对象交给 system_server，此后的指令都经由这个对象送达。
  - at: callback.onCreate
    point: {record: Inbox}
    text:
      en: >-
        system_server has answered with two orders: bindApplication, which loads the app, and a launch for Inbox. Only
        now does the activity's onCreate run.
      zh: system_server 回了两条指令：用 bindApplication 加载应用，再启动 Inbox。直到这时，Activity 的 onCreate 才开始执行。
  - at: device.idle
    view: map
    point: {row: zygote.request, record: Inbox}
    text:
      en: >-
        Here is the whole launch. The launcher asked, system_server decided, zygote forked, and the app did as it was told.
        Every call between these processes went through Binder, except the one to zygote.
      zh: 这就是整个启动过程。Launcher 请求，system_server 决策，zygote 负责 fork，应用照指令执行。除了发给 zygote 的那一次，图中所有跨进程调用都走 Binder。
