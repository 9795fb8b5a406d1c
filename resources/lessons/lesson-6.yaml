format: 1
title:
  en: Launch modes and flags
  zh: 启动模式与 flag
summary:
  en: Which instance and which task a start ends up in.
  zh: 一次启动最终落在哪个实例、哪个任务栈。
scenario: task-single-top
android: 14
stops:
  - at: {operation: action.start, step: 3}
    text:
      en: >-
        A task is a stack of activities, and by default each start puts a new instance on top. Search is on top now, and
        starts Search again. Its launch mode is singleTop.
      zh: 任务栈由一个个 Activity 叠成，默认每次启动都在栈顶放一个新实例。现在 Search 位于栈顶，又要启动 Search，而它的启动模式是 singleTop。
    predict:
      what: stack
      why:
        en: >-
          singleTop reuses an instance that is already on top, and gives it the intent in onNewIntent. Anywhere lower in
          the task, it would not count.
        zh: singleTop 会复用已在栈顶的实例，通过 onNewIntent 把 Intent 交给它。实例不在栈顶就不会复用。
  - scenario: task-clear-top
    at: {operation: action.start, step: 3}
    text:
      en: >-
        A flag does for one start what a launch mode does for all. In this run Message lies on Inbox, and starts Inbox
        with CLEAR_TOP.
      zh: 启动模式影响每一次启动，flag 只影响这一次。这次运行中 Message 压在 Inbox 之上，并用 CLEAR_TOP 启动 Inbox。
    predict:
      what: decision
      at: place.clearTop
      choices:
        - {value: cleared, text: {en: "Message is finished, and Inbox is kept", zh: Message 结束，Inbox 保留}}
        - {value: replaced, text: {en: "Both are finished, and a new Inbox is made", zh: 两个都结束，再新建一个 Inbox}}
        - {value: nothingAbove, text: {en: Neither is finished, zh: 两个都不结束}}
      text:
        en: The task already has an instance of Inbox. What becomes of it, and of Message?
        zh: 任务栈中已有一个 Inbox 实例。它和 Message 会怎样？
      why:
        en: >-
          Inbox has the standard mode, which expects each intent in a new instance. So it is finished along with
          Message, and made again. Adding SINGLE_TOP would keep it.
        zh: Inbox 是 standard 模式，每个 Intent 都应由新实例处理，所以它和 Message 一起被结束，然后重新创建。再加上 SINGLE_TOP 就能保留它。
  - scenario: task-affinity
    at: {operation: action.start, step: 2}
    text:
      en: >-
        Now Inbox starts Message with the flag NEW_TASK. Both have the app's usual affinity, which is its package's name.
      zh: 现在 Inbox 带着 NEW_TASK 启动 Message。两者都是应用默认的 affinity，也就是包名。
    predict:
      what: stack
      why:
        en: >-
          NEW_TASK does not always make a task. It looks for one with the activity's affinity, and makes one only if there
          is none. Mail's task has that affinity, so Message joins it.
        zh: NEW_TASK 不一定新建任务栈。它先找 affinity 与该 Activity 相同的任务栈，找不到才新建。Mail 的任务栈正是这个 affinity，所以 Message 加入其中。
  - at: {operation: action.start, step: 3}
    act: true
    text:
      en: Next comes Calendar, again with NEW_TASK. But its manifest entry has a taskAffinity of its own.
      zh: 接着启动 Calendar，同样带 NEW_TASK，但它在清单中声明了自己的 taskAffinity。
  - at: callback.onCreate
    point: {record: Calendar, field: affinity}
    text:
      en: No task has that affinity, so Calendar begins a new one, with its own card in Recents. It still runs in Mail's process.
      zh: 没有任务栈是这个 affinity，于是 Calendar 开启一个新任务栈，在最近任务中有自己的卡片。它仍然运行在 Mail 的进程里。
  - scenario: task-single-instance
    at: {operation: action.start, step: 3}
    point: {record: Call, field: launchMode}
    text:
      en: In this run Inbox has started Call, which is singleInstance and so got a task of its own. Call now starts Message, with no flags.
      zh: 这次 Inbox 启动了 Call，它是 singleInstance，因而独占一个任务栈。现在 Call 启动 Message，不带任何 flag。
    predict:
      what: stack
      why:
        en: >-
          A singleInstance activity shares its task with nothing, so whatever it starts gets NEW_TASK. Message goes by its
          affinity into Mail's task, and Back now leads to Inbox before it leads to Call.
        zh: singleInstance 的 Activity 不与任何 Activity 共用任务栈，所以它启动的都会被加上 NEW_TASK。Message 按 affinity 进入 Mail 的任务栈，此时按返回键先回到 Inbox，然后才是 Call。
  - scenario: task-single-task
    at: {operation: start.request, step: 4}
    text:
      en: >-
        In this run Inbox is singleTask. The user opened Message, pressed Home, and now taps the icon, expecting to go
        on reading.
      zh: 这次运行中 Inbox 是 singleTask。用户打开了 Message，按了 Home 键，现在点击图标，想接着往下读。
    predict:
      what: stack
      why:
        en: >-
          The icon does not mean “go back to the app”. It starts Inbox, and singleTask implies CLEAR_TOP, so Message is
          finished. With a standard root, the task would just come forward as it was.
        zh: 点图标的含义并不是“回到应用”，而是启动 Inbox；singleTask 隐含 CLEAR_TOP，于是 Message 被结束。如果根 Activity 是 standard，任务栈只会原样回到前台。
  - at: callback.onNewIntent
    text:
      en: >-
        Inbox itself survives, and gets the intent in onNewIntent. The user has lost their place, so think twice before
        making the activity behind the icon singleTask.
      zh: Inbox 本身得以保留，并在 onNewIntent 中收到 Intent。但用户丢了刚才的位置，所以把图标对应的 Activity 设为 singleTask 之前要三思。
