format: 1
title:
  en: From a Binder thread to the main thread
  zh: 从 Binder 线程到主线程
summary:
  en: ApplicationThread, H and ClientTransaction.
  zh: ApplicationThread、H 与 ClientTransaction。
scenario: cold-start
android: 14
detail: threads
stops:
  - at: attach.request
    point: {lane: com.example.mail}
    text:
      en: >-
        Each process is now opened into its threads. Mail's main thread has just handed system_server its
        ApplicationThread. Despite the name that is no thread, but a Binder object.
      zh: 现在每个进程都展开为线程。Mail 的主线程刚把自己的 ApplicationThread 交给 system_server。别被名字误导，它不是线程，而是一个 Binder 对象。
    predict:
      what: thread
      at: app.bind
      text:
        en: Which thread runs ApplicationThread.bindApplication?
        zh: ApplicationThread.bindApplication 在哪个线程上执行？
      why:
        en: >-
          A oneway call is taken by a thread of the process's Binder pool, whatever the main thread is doing. Here the
          main thread is still waiting in attachApplication.
        zh: oneway 调用由进程的 Binder 线程池接收，与主线程在做什么无关。此刻主线程还在 attachApplication 中等待。
  - at: send.launch
    text:
      en: >-
        The launch comes the same way. From Android 9 it is a ClientTransaction: a LaunchActivityItem, and the state to
        end in, resumed. Activities are not thread-safe, so the Binder thread must not touch them.
      zh: 启动指令也走这条路。从 Android 9 起，它是一个 ClientTransaction：一个 LaunchActivityItem，加上最终要到达的状态 resumed。Activity 不是线程安全的，所以 Binder 线程不能直接操作它。
    predict:
      what: mechanism
      at: receive.launch
      text:
        en: How does the transaction reach the main thread?
        zh: 这个事务如何到达主线程？
      why:
        en: >-
          The Binder thread only posts EXECUTE_TRANSACTION to the Handler H. The main thread's Looper takes messages one
          at a time and in order, so BIND_APPLICATION is done before the launch begins.
        zh: Binder 线程只是向名为 H 的 Handler 发送 EXECUTE_TRANSACTION。主线程的 Looper 按顺序逐条处理消息，所以 BIND_APPLICATION 处理完之后，才会开始启动 Activity。
  - at: callback.onCreate
    text:
      en: >-
        TransactionExecutor has run the launch item, and Inbox is created. The only other thing in the transaction is
        the request to be resumed.
      zh: TransactionExecutor 执行了 LaunchActivityItem，Inbox 已创建。事务里剩下的只有“进入 resumed”这一个请求。
    predict:
      what: callback
      choices: [Inbox.onResume, Inbox.onRestart, Launcher.onStop]
      why:
        en: >-
          Nobody asked for onStart. The executor knows the lifecycle, and fills in the states between where the activity
          is and where it must be.
        zh: 没有谁请求过 onStart。TransactionExecutor 了解生命周期，会自动补上当前状态与目标状态之间的各个状态。
  - at: callback.onResume
    text:
      en: >-
        onCreate, onStart and onResume all ran inside one message. Until it returns, the main thread can draw no frame
        and take no touch, which is why slow work here freezes the app.
      zh: onCreate、onStart 和 onResume 都在同一条消息里执行。这条消息返回之前，主线程既不能绘制也不能响应触摸，所以在这里做耗时操作会让应用卡住。
