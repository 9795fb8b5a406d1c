format: 1
title:
  en: How Binder finds a service
  zh: Binder 如何找到服务
summary:
  en: From a service's name to a method that runs in another process.
  zh: 从一个服务的名字，到在另一个进程里执行的方法。
scenario: boot
android: 14
stops:
  - at: manager.main
    point: {lane: servicemanager}
    text:
      en: >-
        To call an object in another process you need a handle to it, a number that the Binder driver gives out. But at
        first you know only a service's name. So init starts servicemanager, even before zygote, to keep the list of
        names.
      zh: 要调用另一个进程里的对象，得先有它的句柄（handle），也就是 Binder 驱动分配的一个编号。可一开始你只知道服务的名字。所以 init 早在 zygote 之前就启动了 servicemanager，由它保管名字列表。
    predict:
      what: mechanism
      at: manager.add
      text:
        en: surfaceflinger wants its name on the list, but has nobody to ask where servicemanager is. How does it get there?
        zh: surfaceflinger 想登记自己的名字，却没处去问 servicemanager 在哪里。它用什么方式联系 servicemanager？
      why:
        en: >-
          servicemanager has told the driver that it is the context manager. That makes it handle 0 in every process, the
          one handle that needs no look-up. So this is an ordinary Binder call, which waits to hear that the name was
          accepted.
        zh: servicemanager 已向驱动登记为 context manager，因此在每个进程里它都是 0 号句柄，这是唯一不用查询的句柄。所以这只是一次普通的 Binder 调用，要等对方答复登记成功才返回。
  - at: {operation: manager.add, label: activity}
    point: {lane: servicemanager}
    text:
      en: >-
        system_server registers its services in the same way, with one addService each. Here AMS becomes “activity”.
        The object itself stays in system_server: servicemanager keeps only the name and a handle.
      zh: system_server 也这样注册它的服务，每个服务一次 addService。这里 AMS 注册为“activity”。对象本身仍在 system_server 里，servicemanager 只保存名字和句柄。
  - scenario: cold-start
    at: app.main
    text:
      en: >-
        Later, the user has tapped Mail, and zygote has forked a process for it. zygote never uses Binder, so the child
        has only just opened the driver. It now has to report to AMS.
      zh: 后来用户点击了 Mail，zygote 为它 fork 出一个进程。zygote 从不使用 Binder，所以子进程刚刚才打开驱动。现在它要向 AMS 报到。
    predict:
      what: hop
      text:
        en: Which of these calls comes first?
        zh: 下面哪个调用最先发生？
      why:
        en: >-
          The new process has inherited no handle to AMS. All that it can reach is handle 0, so it asks servicemanager
          for “activity”, and a handle comes back in the reply.
        zh: 新进程没有继承到 AMS 的句柄，能联系的只有 0 号句柄。于是它向 servicemanager 查询“activity”，句柄随回复一起返回。
  - at: hop.proxy
    layers: [binder]
    text:
      en: >-
        Mail wraps the handle in a proxy, a class generated from AIDL with the same methods as the service. Calling
        attachApplication on it looks like any other call. The diagram now shows the inside of each hop.
      zh: Mail 把句柄包装成一个代理（Proxy）。这个类由 AIDL 生成，方法与服务的完全相同，在它上面调用 attachApplication 看起来和普通调用没有两样。从这里起，图中会显示每次跨进程调用的内部。
  - at: hop.parcel
    text:
      en: >-
        The proxy does none of the work. A pointer would mean nothing in another process, so it writes the interface's
        name and the arguments into a Parcel. Then it calls transact, with a number that stands for the method.
      zh: 代理并不做实际的工作。指针到了别的进程就没有意义，所以它把接口名和参数写进一个 Parcel，再带上代表该方法的编号调用 transact。
  - at: hop.driver
    text:
      en: >-
        The driver, in the kernel, finds the process behind the handle, and copies the Parcel into its memory. It adds
        the caller's uid and pid, so an app cannot pose as another. Mail's main thread sleeps here until the reply.
      zh: 内核中的驱动找到句柄背后的进程，把 Parcel 复制到它的内存里，并附上调用方的 uid 和 pid，所以应用无法冒充别人。Mail 的主线程在这里休眠，直到收到回复。
    predict:
      what: thread
      at: attach.request
      text:
        en: Which thread unpacks the Parcel and runs attachApplication?
        zh: 由哪个线程解开 Parcel 并执行 attachApplication？
      why:
        en: >-
          system_server, like every app, has a pool of Binder threads that wait in the driver. The pool starts with one,
          and grows when all are busy. So calls run side by side, off the main thread, and a service needs locks.
        zh: system_server 和每个应用一样，都有一个 Binder 线程池在驱动里等待。线程池起初只有一个线程，都忙时再增加。所以多个调用会在主线程之外同时执行，服务必须加锁。
  - at: attach.request
    point: {row: attach.request}
    text:
      en: >-
        The stub is the proxy's other half. Its onTransact checks the interface's name, reads the arguments, and calls
        the real method in AMS. A result or an exception goes back in a second Parcel, which wakes Mail.
      zh: Stub 是与代理对应的另一半。它的 onTransact 核对接口名、读出参数，再调用 AMS 中真正的方法。返回值或异常装在另一个 Parcel 里送回，并唤醒 Mail。
  - at: attach.finish
    layers: []
    text:
      en: >-
        Mail calls AMS again, and this time servicemanager is not asked: the process has kept its proxy since its
        first look-up. Common handles, such as “package” and “window”, came along with bindApplication.
        servicemanager only makes the introduction. The calls themselves never pass through it.
      zh: Mail 再次调用 AMS，这回没有去问 servicemanager：第一次查询之后，进程就一直缓存着代理。“package”“window”等常用服务的句柄则已随 bindApplication 一起送来。servicemanager 只负责牵线，调用本身从不经过它。
