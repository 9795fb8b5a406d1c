format: 1
title:
  en: Four ways to start a process
  zh: 启动进程的四种方式
summary:
  en: An activity, a service, a receiver or a provider can be the cause. What is the same, and who waits?
  zh: 起因可以是 Activity、Service、广播接收器或 ContentProvider。哪些步骤相同，又是谁在等待？
scenario:
  apps:
    - package: com.example.mail
      label: Mail
      application: .MailApp
      activities:
        - {name: .Inbox, launcher: true}
      services:
        - {name: .Sync, process: ":sync"}
      receivers:
        - {name: .Alarm, process: ":alarm"}
    - package: com.example.contacts
      label: Contacts
      application: .ContactsApp
      providers:
        - {name: .People, authorities: com.example.people, exported: true}
  steps:
    - tap: com.example.mail
    - bindService: .Sync
    - broadcast: {receiver: .Alarm}
    - query: com.example.people
android: 14
stops:
  - at: attach.request
    point: {row: zygote.request}
    text:
      en: >-
        An app does not ask for a process. It asks for a component, of which there are four kinds, and AMS starts a
        process if that component has none. The way is always the same: a request to zygote, a fork, and this attach.
        Here the cause is an activity, Inbox. The launcher's startActivity has long returned; it is the user who waits.
      zh: 应用不会直接申请进程。它请求的是四大组件中的某一个，如果这个组件的进程不存在，AMS 就启动一个。过程总是一样的：向 zygote 发请求、fork，再到这里的 attach。这一次的起因是 Activity：Inbox。Launcher 的 startActivity 早已返回，在等的是用户。
  - at: {operation: log.procStart, step: 2}
    text:
      en: >-
        Second, a service. Inbox has called bindService for Sync, which the manifest puts in the process :sync. zygote
        forks as it did before, but AMS logs another reason in am_proc_start: “service”, where Inbox had
        “next-top-activity”. Read this line when you wonder why your app is running.
      zh: 第二种是 Service。Inbox 调用 bindService 绑定 Sync，清单把它放在 :sync 进程里。zygote 照旧 fork，只是 AMS 在 am_proc_start 里记下的原因不同：这次是“service”，Inbox 那次是“next-top-activity”。想知道应用为什么被拉起，就看这一行日志。
  - at: attach.request
    text:
      en: >-
        The new process attaches just as the first did. It does not know what it is for: AMS looks up what has been
        waiting for it, and finds Sync.
      zh: 新进程 attach 的方式和第一个完全一样。它并不知道自己为何而来：是 AMS 查看有哪些组件在等它，找到了 Sync。
    predict:
      what: callback
      process: com.example.mail:sync
      choices: [Sync.onCreate, Sync.onBind, Inbox.onCreate]
      why:
        en: >-
          Whatever the cause, bindApplication comes first. So MailApp.onCreate also runs in a process that will never
          show a screen, and whatever it prepares for one only delays the service.
        zh: 无论起因是什么，bindApplication 总在最前面。所以即使进程永远不显示界面，MailApp.onCreate 也会执行，它为界面所做的准备只会拖慢 Service。
  - at: callback.onServiceConnected
    text:
      en: >-
        Inbox did not wait. bindService returned before there was a process, and the Binder object from onBind arrives
        only now, in a callback. That is why you cannot use a bound service on the line after bindService.
      zh: Inbox 没有等待。进程还不存在时 bindService 就返回了，onBind 给出的 Binder 对象直到现在才通过回调送达。所以不能在 bindService 的下一行就使用绑定服务。
  - at: callback.onReceive
    point: {row: broadcast.request}
    text:
      en: >-
        Third, a broadcast receiver. Inbox has sent a broadcast to Alarm, and the same steps have made the process
        :alarm, for the reason “broadcast”. The sender went on as soon as the broadcast was queued. It is AMS that waits,
        to hear that onReceive is done. If that takes too long, normally a minute, the app has an ANR.
      zh: 第三种是广播接收器。Inbox 向 Alarm 发了一条广播，同样的步骤创建了 :alarm 进程，原因是“broadcast”。广播一入队，发送方就继续往下执行了。在等的是 AMS，它要等到 onReceive 执行完毕的报告。如果耗时太久（通常是一分钟），应用就会 ANR。
  - at: provider.waits
    text:
      en: >-
        Fourth, a content provider. Inbox queries People, in the app Contacts, and the reason will be “content provider”.
        A query has to return its rows, so this time the caller waits: Mail's main thread is blocked while another app
        starts. Contacts also has an Application class, ContactsApp.
      zh: 第四种是 ContentProvider。Inbox 查询 Contacts 应用里的 People，这次的原因将是“content provider”。查询必须返回数据，所以这回调用方要等：在另一个应用启动期间，Mail 的主线程一直阻塞。Contacts 也有自己的 Application 类：ContactsApp。
    predict:
      what: callback
      process: com.example.contacts
      choices: [ContactsApp.onCreate, People.query]
      why:
        en: >-
          A provider needs no order of its own: it is listed in bindApplication, and created before Application.onCreate.
          It is then published to AMS at once, and that ends Mail's wait.
        zh: ContentProvider 不需要单独的指令：它就列在 bindApplication 里，先于 Application.onCreate 创建。随后它立即被发布给 AMS，Mail 的等待就此结束。
  - detail: threads
    at: app.publishProviders
    text:
      en: >-
        Contacts publishes the provider's Binder object, and AMS hands it to Mail. With that, Mail calls Contacts
        directly, and system_server has no part in the query itself.
      zh: Contacts 发布 ContentProvider 的 Binder 对象，AMS 再把它交给 Mail。有了它，Mail 直接调用 Contacts，查询本身不经过 system_server。
    predict:
      what: thread
      at: callback.query
      text:
        en: Which thread runs People.query?
        zh: People.query 在哪个线程上执行？
      why:
        en: >-
          The query is a plain Binder call, and nothing posts it to the main thread. So on a device it can run while
          ContactsApp.onCreate is still at work, and must not rely on it.
        zh: 查询就是一次普通的 Binder 调用，没有谁把它转到主线程。所以在真机上，它可能在 ContactsApp.onCreate 还没执行完时就运行，不能依赖后者。
  - detail: overview
    at: device.idle
    text:
      en: >-
        Four causes, and each time the same fork, attach and bindApplication. startActivity, bindService and
        sendBroadcast return without waiting for the process. Only a provider's caller waits for it, so keep queries off
        the main thread.
      zh: 四种起因，每次都是同样的 fork、attach 和 bindApplication。startActivity、bindService 和 sendBroadcast 都不等进程就返回。只有 ContentProvider 的调用方要等，所以不要在主线程上查询。
