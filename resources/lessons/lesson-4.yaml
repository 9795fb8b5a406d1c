format: 1
title:
  en: The life of an ActivityRecord
  zh: ActivityRecord 的一生
summary:
  en: Its states, and what makes a start cold, warm or hot.
  zh: 它的各个状态，以及冷启动、温启动和热启动的区别。
scenario: hot-start
android: 14
stops:
  - at: task.match
    point: {record: Inbox}
    text:
      en: >-
        system_server never sees an Activity object. It keeps an ActivityRecord for each instance, such as the one
        with the ring. The record for Inbox exists before Mail even has a process. A start that needs a new process is
        cold.
      zh: system_server 从不接触 Activity 对象，它为每个实例保存一个 ActivityRecord，圈出的就是其中一个。Inbox 的记录在 Mail 有进程之前就已存在。需要新建进程的启动叫冷启动。
  - at: attach.request
    text:
      en: >-
        The new process has attached, so on this release the launch can be sent, though none of Mail's code has run yet.
        From Android 15 it waits until Application.onCreate has returned.
      zh: 新进程已经 attach。Mail 的代码还一行都没有执行，但在这个版本上已经可以发出启动指令了。从 Android 15 起，则要等 Application.onCreate 返回。
    predict:
      what: state
      activity: Inbox
      at: send.launch
      text:
        en: system_server sends the launch. In what state does it leave Inbox's record, before the app has answered?
        zh: system_server 发出启动指令后、应用尚未回应时，Inbox 的记录被置为什么状态？
      why:
        en: >-
          The record says what system_server has decided, and does not wait for the app. So it is RESUMED before
          onCreate has begun.
        zh: 记录反映的是 system_server 的决定，并不等待应用。所以 onCreate 还没开始，它就已经是 RESUMED。
  - at: action.home
    act: true
    point: {record: Inbox}
    text:
      en: >-
        The record now has two tracks: what system_server decided, and what the app did about it later. Above each change
        stands its cause.
      zh: 记录上现在有两条轨道：一条是 system_server 的决定，一条是应用随后的执行。每次变化的上方写着它的起因。
  - at: send.pause
    text:
      en: Home starts the launcher, which will cover Inbox. First Inbox is told to pause.
      zh: Home 键启动的是 Launcher，它将盖住 Inbox。首先要通知 Inbox 暂停。
    predict:
      what: state
      activity: Inbox
      why:
        en: >-
          The record goes through PAUSING, PAUSED and STOPPING to STOPPED. From Android 11 PAUSED is set at once,
          because the launcher asks to resume without waiting, but STOPPED waits for the app's report. The process and
          the Activity object both remain.
        zh: 记录依次经过 PAUSING、PAUSED、STOPPING，最后到 STOPPED。Launcher 声明了不等暂停完成就 resume，所以从 Android 11 起 PAUSED 是立即设置的；STOPPED 则要等应用报告。进程和 Activity 对象都还在。
  - at: action.tap
    text:
      en: The user taps the icon again.
      zh: 用户再次点击图标。
    predict:
      what: callback
      process: com.example.mail
      why:
        en: "Nothing has to be made: the same object is restarted and resumed. That is a hot start."
        zh: 什么都不用创建，同一个对象重新 start 并 resume。这就是热启动。
  - scenario: warm-start
    at: {operation: action.tap, step: 3}
    text:
      en: >-
        Here is another run. This time Inbox has called finish, so its record and its object are gone, while its process
        lives on. The user taps the icon.
      zh: 再看另一次运行。这回 Inbox 调用过 finish，记录和对象都没有了，但进程还活着。用户点击图标。
    predict:
      what: callback
      process: com.example.mail
      why:
        en: >-
          A new record and a new Activity are made, but there is no fork and no Application.onCreate. That is a warm
          start.
        zh: 要新建记录和 Activity，但不需要 fork，也不会执行 Application.onCreate。这就是温启动。
