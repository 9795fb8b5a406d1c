format: 1
title:
  en: Process death
  zh: 进程被杀之后
summary:
  en: What is left of an app that was killed, and how the user gets back to it.
  zh: 应用被杀之后还剩下什么，用户如何回到它。
scenario: process-death
android: 14
stops:
  - at: {operation: report.stopped, step: 3}
    point: {record: Message, field: savedState}
    text:
      en: >-
        Mail has Message on top of Inbox, and the user has gone home. Each activity sent its saved state along when it
        reported that it had stopped. system_server keeps that in the ActivityRecord.
      zh: Mail 的任务栈里 Message 压在 Inbox 之上，用户已按 Home 键离开。每个 Activity 在报告已停止时都附上了保存的状态，system_server 把它存在 ActivityRecord 里。
  - at: death
    text:
      en: >-
        The process is killed, as it would be when memory runs short. There is no callback, not even onDestroy.
        system_server learns of it from Binder.
      zh: 进程被杀了，内存不足时就会这样。没有任何回调，连 onDestroy 也没有。system_server 通过 Binder 得知此事。
    predict:
      what: state
      activity: Message
      why:
        en: >-
          The Activity objects are gone, but a record that has saved state stays in its task. DESTROYED here only means
          that it has no object for now.
        zh: Activity 对象没有了，但保存过状态的记录仍留在任务栈中。这里的 DESTROYED 只表示它暂时没有对应的对象。
  - at: {operation: callback.applicationOnCreate, step: 5}
    text:
      en: >-
        The user has tapped the icon, whose intent names Inbox. A new process has started, with every static field and
        singleton empty.
      zh: 用户点了图标，图标的 Intent 指向 Inbox。新进程已经启动，所有静态字段和单例都是空的。
    predict:
      what: callback
      why:
        en: >-
          The task comes forward as it was, and only what will be seen is launched. So Message is rebuilt from its saved
          state in a process where Inbox has never run. Code that counts on Inbox having run breaks here.
        zh: 任务栈原样回到前台，只有看得见的 Activity 才会启动。所以 Message 是在一个从未运行过 Inbox 的进程里，凭保存的状态重建的。假定 Inbox 已运行过的代码就会在这里出错。
  - at: {operation: callback.onCreate, label: Inbox}
    point: {record: Inbox}
    text:
      en: >-
        Inbox stayed a bare record until the user pressed Back. Rebuilding on demand keeps the return quick, however
        deep the task is.
      zh: 在用户按返回键之前，Inbox 一直只是一条记录。按需重建，任务栈再深也能很快回到前台。
