format: 1
title:
  en: Launch modes and flags
  zh: 启动模式与 flag
summary:
  en: Why the icon clears what is above a singleTask root.
  zh: 为什么点图标会清掉 singleTask 根 Activity 之上的界面。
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
      choices: [cleared, replaced, nothingAbove]
      text:
        en: The task already has an instance of Inbox. Does only what is above it go, or the instance too?
        zh: 任务栈里已有一个 Inbox 实例。是只结束它上面的 Activity，还是连这个实例一起结束？
      why:
        en: >-
          Inbox has the standard mode, which expects each intent in a new instance. So it is finished along with
          Message, and made again. Adding SINGLE_TOP would keep it.
        zh: Inbox 是 standard 模式，每个 Intent 都应由新实例处理，所以它和 Message 一起被结束，然后重新创建。再加上 SINGLE_TOP 就能保留它。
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
