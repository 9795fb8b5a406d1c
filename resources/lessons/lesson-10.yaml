format: 1
title:
  en: From Android 8 to 14
  zh: 从 Android 8 到 14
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
  - android: 13
    at: zygote.request
    text:
      en: >-
        By Android 13, SystemUI draws the splash screen, and the process is asked for without waiting for the pause. The
        fork and the launcher's onPause now overlap.
      zh: 到了 Android 13，启动画面改由 SystemUI 绘制，请求进程也不再等待暂停完成。fork 与 Launcher 的 onPause 可以同时进行。
  - scenario: task-back
    android: 10
    at: action.back
    text:
      en: Now for Back, first on Android 10. Inbox was opened from its icon, and is the only activity in its task.
      zh: 再来看返回键，先看 Android 10。Inbox 是从图标打开的，也是任务栈中唯一的 Activity。
    predict:
      what: state
      activity: Inbox
      why:
        en: Back finishes the root activity, and onDestroy runs. The next tap is a warm start.
        zh: 返回键结束了根 Activity，onDestroy 会执行。下次点击图标是温启动。
  - android: 14
    at: action.back
    text:
      en: The same key on Android 14.
      zh: 同一个按键，这次是 Android 14。
    predict:
      what: decision
      at: back.effect
      choices: [finishesRoot, movesBack, staysHome]
      why:
        en: >-
          On this release, Back on a root activity that was opened from its icon only moves the task to the back. Inbox
          is stopped and not destroyed, so the next tap is a hot start, and clean-up in onDestroy does not run.
        zh: 在这个版本上，根 Activity 如果是从图标打开的，按返回键只会把任务栈移到后台。Inbox 被停止而不是销毁，所以下次点击是热启动，写在 onDestroy 里的清理也不会执行。
