format: 1
title:
  en: From Android 8 to 16
  zh: 从 Android 8 到 16
summary:
  en: What changed in a start, and in what Back does.
  zh: 启动流程变了什么，返回键又变了什么。
scenario: cold-start
android: 8
stops:
  - at: send.pause
    text:
      en: >-
        On Android 8 each lifecycle request is a Binder method of its own, such as schedulePauseActivity. And the steps
        take turns: zygote is not asked until the launcher has paused.
      zh: 在 Android 8 上，每种生命周期请求都是一个单独的 Binder 方法，比如 schedulePauseActivity。各步骤也是依次进行的：Launcher 暂停之后才会请求 zygote。
  - android: 9
    at: send.pause
    text:
      en: >-
        Android 9 puts one method, scheduleTransaction, in their place. The request is now an item in a
        ClientTransaction, here a PauseActivityItem.
      zh: Android 9 用一个 scheduleTransaction 取代了这些方法。请求变成 ClientTransaction 中的一项，这里是 PauseActivityItem。
  - android: 10
    at: start.request
    text:
      en: >-
        Android 10 moves activities and tasks out of ActivityManagerService, into ActivityTaskManagerService beside the
        window manager. Processes stay where they were.
      zh: Android 10 把 Activity 和任务栈的管理从 AMS 移到了 ATMS（ActivityTaskManagerService），与 WMS 放在一起。进程仍由 AMS 管理。
  - android: 11
    at: zygote.request
    text:
      en: >-
        Android 11 asks for the process without waiting for the pause. The fork and the launcher's onPause now overlap,
        which shortens a cold start.
      zh: Android 11 请求进程时不再等待暂停完成。fork 与 Launcher 的 onPause 可以同时进行，冷启动因此更快。
  - android: 12
    at: splash.draw
    text:
      en: >-
        Android 12 hands the splash screen to SystemUI, which so gets a column in the diagram. Before, system_server
        drew it itself.
      zh: Android 12 把启动画面交给 SystemUI 绘制，图中因此多了一列。此前它由 system_server 自己绘制。
  - android: 14
    at: attach.finish
    text:
      en: >-
        Android 14 adds a report, finishAttachApplication, for when Application.onCreate has returned. By default
        nothing waits for it yet: the launch has already been sent.
      zh: Android 14 增加了 finishAttachApplication，应用用它报告 Application.onCreate 已经返回。默认情况下还没有谁等这个报告：启动指令早已发出。
  - android: 15
    at: {operation: transaction.gather, label: PauseActivityItem}
    text:
      en: >-
        Android 15 batches transactions. While system_server arranges the start, it gathers the launcher's items: first
        that it is no longer on top, now the pause. Both will leave in one Binder call, where before there were two.
      zh: Android 15 会合并事务。system_server 在安排这次启动的过程中，先把发给 Launcher 的各项攒起来：先是“不再位于最上层”的通知，现在是暂停。两项将通过一次 Binder 调用发出，此前则要两次。
  - at: app.bind
    text:
      en: >-
        Still on Android 15, the new process has attached and is sent bindApplication. Before, the launch followed at
        once, and the record was RESUMED before any of Mail's code ran.
      zh: 仍是 Android 15。新进程已经 attach，system_server 向它发出 bindApplication。此前启动指令会紧随其后，Mail 的代码还没执行，记录就已是 RESUMED。
    predict:
      what: state
      activity: Inbox
      at: callback.applicationOnCreate
      text:
        en: In what state is Inbox's record while Application.onCreate runs?
        zh: Application.onCreate 执行期间，Inbox 的记录处于什么状态？
      why:
        en: >-
          From Android 15 the launch waits by default for finishAttachApplication, so the record is still as it was
          made. If Application.onCreate takes more than about 15 seconds, the start ends in an ANR.
        zh: 从 Android 15 起，启动指令默认要等到 finishAttachApplication 之后才发出，所以记录还是刚创建时的状态。如果 Application.onCreate 超过约 15 秒仍未返回，这次启动会以 ANR 告终。
  - scenario: task-back
    android: 11
    at: action.back
    text:
      en: Now for Back, first on Android 11. Inbox was opened from its icon, and is the only activity in its task.
      zh: 再来看返回键，先看 Android 11。Inbox 是从图标打开的，也是任务栈中唯一的 Activity。
    predict:
      what: state
      activity: Inbox
      why:
        en: Back finishes the root activity, and onDestroy runs. The next tap is a warm start.
        zh: 返回键结束了根 Activity，onDestroy 会执行。下次点击图标是温启动。
  - android: 12
    at: action.back
    text:
      en: The same key on Android 12.
      zh: 同一个按键，这次是 Android 12。
    predict:
      what: decision
      at: back.effect
      choices: [finishesRoot, movesBack, staysHome]
      why:
        en: >-
          From Android 12, Back on a root activity that was opened from its icon only moves the task to the back. Inbox
          is stopped and not destroyed, so the next tap is a hot start, and clean-up in onDestroy does not run.
        zh: 从 Android 12 起，根 Activity 如果是从图标打开的，按返回键只会把任务栈移到后台。Inbox 被停止而不是销毁，所以下次点击是热启动，写在 onDestroy 里的清理也不会执行。
  - android: 16
    at: input.back
    text:
      en: >-
        On Android 16 Back goes to an OnBackInvokedCallback, and an override of onBackPressed is not called. Apps could
        opt in from Android 13; now it is the default for those that target Android 16. Inbox has no callback of its
        own, so the system's runs, and the task still moves to the back.
      zh: 在 Android 16 上，返回键交给 OnBackInvokedCallback 处理，应用重写的 onBackPressed 不会被调用。从 Android 13 起应用可以自行启用这种方式，现在它对以 Android 16 为目标版本的应用默认生效。Inbox 没有注册自己的回调，于是执行系统的回调，任务栈照样移到后台。
