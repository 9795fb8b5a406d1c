format: 1
title:
  en: What runs before onCreate
  zh: onCreate 之前发生了什么
summary:
  en: The app's code that runs before any activity does, and in which order.
  zh: 先于任何 Activity 执行的应用代码，以及它们的顺序。
scenario:
  apps:
    - package: com.example.mail
      label: Mail
      application: .MailApp
      activities:
        - {name: .Inbox, launcher: true}
        - {name: .Message, process: ":viewer"}
      providers:
        - {name: .MailProvider}
  steps:
    - tap: com.example.mail
    - start: .Message
android: 14
stops:
  - at: app.bind
    text:
      en: >-
        A new process is only a copy of zygote. bindApplication tells it which app it is to be. Mail has an Application
        class, MailApp, and a content provider, MailProvider.
      zh: 新进程只是 zygote 的副本，bindApplication 告诉它要成为哪个应用。Mail 有一个 Application 类 MailApp，还有一个 ContentProvider，叫 MailProvider。
  - at: callback.attachBaseContext
    text:
      en: The main thread has made the MailApp object. attachBaseContext is its first callback.
      zh: 主线程已创建 MailApp 对象。attachBaseContext 是它收到的第一个回调。
    predict:
      what: callback
      why:
        en: >-
          Providers are created before Application.onCreate. Libraries use that to set themselves up, and each one adds
          to every cold start. A provider cannot rely on anything that Application.onCreate prepares.
        zh: ContentProvider 在 Application.onCreate 之前创建。许多库借此自动初始化，每一个都会拖长冷启动。ContentProvider 不能依赖 Application.onCreate 里准备的任何东西。
  - at: callback.applicationOnCreate
    text:
      en: >-
        Now Application.onCreate runs. The launch of Inbox waits in the same queue, and from Android 15 it is not even
        sent yet. Either way, all the time spent here delays the first screen.
      zh: 现在轮到 Application.onCreate。Inbox 的启动消息正在同一个队列里排队；从 Android 15 起，此时它甚至还没有发出。无论哪种情况，这里花的每一毫秒都会推迟首屏。
  - detail: overview
    at: action.start
    text:
      en: Inbox starts Message, which the manifest puts in a second process, :viewer.
      zh: Inbox 启动 Message，清单文件把它放在第二个进程 :viewer 中。
    predict:
      what: callback
      process: com.example.mail:viewer
      text:
        en: Which onCreate runs first in the new process?
        zh: 新进程里最先执行的是哪个 onCreate？
      why:
        en: >-
          Each process makes an Application object of its own, so its onCreate runs again, with fresh static fields.
          MailProvider is not created here: a provider belongs to one process.
        zh: 每个进程都会创建自己的 Application 对象，所以它的 onCreate 会再执行一次，静态字段也是全新的。MailProvider 不会在这里创建，因为一个 ContentProvider 只属于一个进程。
