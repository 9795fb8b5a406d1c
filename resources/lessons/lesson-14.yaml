format: 1
title:
  en: The splash trampoline
  zh: 作为跳板的闪屏页
summary:
  en: What becomes of an activity that starts another and finishes, all in onCreate.
  zh: 在 onCreate 里启动别的 Activity 并随即结束自己，会发生什么。
scenario:
  apps:
    - package: com.example.mail
      label: Mail
      activities:
        - {name: .Splash, launcher: true, onCreate: [{start: .Inbox}, finish]}
        - {name: .Inbox}
  steps:
    - tap: com.example.mail
    - back
android: 14
stops:
  - at: action.tap
    act: true
    text:
      en: >-
        Many icons lead to an activity that only decides where the user should go, such as to the inbox or to a login.
        That is a trampoline. Mail's is called Splash: in onCreate it starts Inbox, and then calls finish.
      zh: 很多应用的图标指向的 Activity 只负责决定用户该去哪里，比如收件箱还是登录页。这样的 Activity 叫作跳板。Mail 的跳板是 Splash：它在 onCreate 里启动 Inbox，然后调用 finish。
  - at: {operation: callback.onCreate, label: Splash}
    point: {record: Splash}
    text:
      en: >-
        So far this is an ordinary cold start. What the phone shows is not Splash, which has drawn nothing. It is the
        starting window that the system made from Splash's theme.
      zh: 到这里为止都是一次普通的冷启动。手机上显示的并不是 Splash，它还什么都没画。那是系统根据 Splash 的主题生成的启动窗口。
  - at: splash.transfer
    point: {record: Inbox}
    text:
      en: >-
        Still inside onCreate, Splash has called startActivity. Inbox gets a record in the same task, and takes over
        the starting window. So the user sees one splash screen for both activities, with no flicker, until Inbox has
        drawn.
      zh: 还在 onCreate 里，Splash 就调用了 startActivity。Inbox 在同一个任务栈里有了记录，并接手了启动窗口。所以两个 Activity 共用一个启动画面，中间不会闪烁，直到 Inbox 画出第一帧。
  - at: finish.call
    point: {record: Splash, field: finishing}
    text:
      en: >-
        Now Splash calls finish. system_server marks the record, the app marks the object, and onCreate runs on to its
        end. But the launch asked for Splash to be resumed, and a request to pause it is already in the queue.
      zh: 现在 Splash 调用 finish。system_server 给记录做上标记，应用给对象做上标记，onCreate 则继续执行完。可是启动请求要求 Splash 进入 resumed 状态，而且队列里已经有一条暂停它的请求。
    predict:
      what: callback
      choices: [Splash.onStart, Splash.onPause, Splash.onDestroy]
      why:
        en: >-
          The app checks the mark before onStart and before onResume, and skips both. What was never resumed needs no
          onPause. The app reports the pause all the same, and that lets system_server launch Inbox.
        zh: 应用在 onStart 和 onResume 之前都会检查这个标记，于是两个都跳过了。没有 resume 过，也就不需要 onPause。不过应用照样报告已暂停，system_server 这才启动 Inbox。
  - at: {operation: callback.onDestroy, label: Splash}
    text:
      en: >-
        Splash is destroyed only now that Inbox is on the screen, so that cleaning up does not delay the start. It got
        onCreate and onDestroy, and nothing between. So its onDestroy must not count on anything that onStart sets up.
      zh: 直到 Inbox 显示出来，Splash 才被销毁，以免清理工作拖慢启动。它只收到了 onCreate 和 onDestroy，中间什么都没有。所以它的 onDestroy 不能依赖 onStart 里准备的任何东西。
  - at: action.back
    text:
      en: >-
        Inbox is alone in the task, and the user presses Back. From Android 12, Back on a root that was opened from its
        icon only moves the task to the back.
      zh: 任务栈里只剩 Inbox，用户按下返回键。从 Android 12 起，在从图标打开的根 Activity 上按返回键，只会把任务栈移到后台。
    predict:
      what: state
      activity: Inbox
      why:
        en: >-
          Back leads to the launcher, since Splash is gone. But the icon opened Splash, not Inbox, so the rule does not
          apply and Inbox is finished. The trampoline has cost Mail its hot start: the next tap must make both anew.
        zh: Splash 已经不在了，所以返回键回到 Launcher。但图标打开的是 Splash 而不是 Inbox，这条规则不适用，Inbox 被结束了。跳板让 Mail 失去了热启动：下次点击图标，两个 Activity 都得重新创建。
  - scenario:
      apps:
        - package: com.example.mail
          label: Mail
          activities:
            - {name: .Splash, launcher: true, onCreate: [{start: .Inbox}]}
            - {name: .Inbox}
      steps:
        - tap: com.example.mail
        - back
    at: {operation: callback.onPause, label: Splash}
    text:
      en: >-
        In this run Splash forgets to call finish. startActivity alone skips nothing: the pause that it causes waits in
        the queue, so Splash gets onStart and onResume first. Inbox will open, and then the user will press Back.
      zh: 这次运行中 Splash 忘了调用 finish。只调用 startActivity 不会跳过任何回调：它引起的暂停要在队列里排队，所以 Splash 先收到 onStart 和 onResume。接下来 Inbox 会打开，然后用户按返回键。
    predict:
      what: state
      activity: Splash
      at: {operation: device.idle, step: 2}
      text:
        en: After Back, what state will the record of Splash be in?
        zh: 按返回键之后，Splash 的记录会处于什么状态？
      why:
        en: >-
          Splash stayed in the task beneath Inbox, so Back returns to it. It is restarted, not created, so the code in
          onCreate does not run again. The user is left on a screen that leads nowhere.
        zh: Splash 一直留在任务栈里 Inbox 的下面，所以返回键回到了它。它只是经 onRestart 回来，并没有重新创建，onCreate 里的代码不会再执行。用户停在了一个哪儿也去不了的界面上。
  - scenario: app-no-display
    at: {operation: callback.onCreate, label: OpenLink}
    point: {record: OpenLink}
    text:
      en: >-
        A trampoline that should never be seen can use Theme.NoDisplay, as OpenLink does to pass a link on to Compose.
        It gets no window, not even a starting window, so the phone still shows the launcher. It must finish before
        onResume returns, or the system would wait for a frame that never comes. An app that targets Android 6 or later
        crashes if it does not.
      zh: 完全不该露面的跳板可以使用 Theme.NoDisplay，比如这里把链接转交给 Compose 的 OpenLink。它没有窗口，连启动窗口也没有，所以手机上仍是 Launcher。它必须在 onResume 返回之前调用 finish，否则系统会空等永远不来的第一帧。目标版本为 Android 6 及以上的应用，不这样做就会崩溃。
