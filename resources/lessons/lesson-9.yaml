format: 1
title:
  en: When onStop comes
  zh: onStop 何时到来
summary:
  en: What the activity that was left has to wait for, on Android 10 and 11.
  zh: 被切走的 Activity 要等什么：Android 10 与 11。
scenario: process-idle-timeout
android: 10
stops:
  - at: {operation: callback.onPause, label: Launcher}
    text:
      en: >-
        This is Android 10. The launcher is paused at once, but its onStop is put off so as not to compete with the
        start. It is due once the transition has ended and the new activity's main thread runs out of work.
      zh: 这是 Android 10。Launcher 立即被暂停，但为了不和启动争抢资源，它的 onStop 被推迟，要等过渡动画结束，并且新 Activity 的主线程空闲下来。
  - at: fault
    text:
      en: >-
        Inbox is resumed, but its message queue does not run empty, as when a view keeps posting work. So it does not
        report idle in time. A ten-second timeout is running.
      zh: Inbox 已经 resume，但消息队列迟迟排不空，比如某个 View 在不停地 post。所以它无法及时报告空闲。一个十秒的超时正在计时。
    predict:
      what: state
      activity: Launcher
      at: frame.finish
      text:
        en: Nine seconds later, just before the timeout, what is the state of the launcher's record?
        zh: 九秒之后、超时即将触发之前，Launcher 的记录处于什么状态？
      why:
        en: >-
          Inbox has drawn and hides the launcher, but nothing more happens. The launcher stays PAUSED and gets no
          onStop. Only the timeout, which is the next step, makes system_server go on.
        zh: Inbox 已绘制并遮住了 Launcher，但此后再无动静。Launcher 一直停在 PAUSED，收不到 onStop。直到下一步的超时，system_server 才继续往下走。
  - at: {operation: callback.onStop, label: Launcher}
    text:
      en: >-
        Here is onStop at last. Whatever an activity releases in it was held all that time, and the cause lay in another
        activity.
      zh: onStop 终于来了。本该在其中释放的资源一直被占着，而原因却在另一个 Activity 身上。
  - android: 11
    at: fault
    text:
      en: Now the same busy Inbox on Android 11. It does not report idle in time here either.
      zh: 同样忙碌的 Inbox，这次是 Android 11。它同样无法及时报告空闲。
    predict:
      what: state
      activity: Launcher
      at: idle.timeout
      text:
        en: Nine seconds later, just before the timeout, what is the state of the launcher's record?
        zh: 九秒之后、超时即将触发之前，Launcher 的记录处于什么状态？
      why:
        en: >-
          The launcher was stopped long before. From Android 11 it is enough that the transition has ended and Inbox is
          visible, so a busy main thread no longer causes the ten-second delay.
        zh: Launcher 早就停止了。从 Android 11 起，只要过渡动画结束、Inbox 已经可见就可以停止它，所以主线程再忙也不会造成这十秒的延迟。
