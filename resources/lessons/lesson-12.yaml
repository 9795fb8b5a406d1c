format: 1
title:
  en: Who answers an intent
  zh: 谁来响应 Intent
summary:
  en: How system_server gets from an intent to an activity.
  zh: system_server 如何由一个 Intent 找到 Activity。
scenario: start-implicit
android: 14
stops:
  - at: start.request
    point: {row: start.request}
    text:
      en: >-
        The user has tapped Mail's icon, and the launcher's intent names a package and a class: Inbox. Such an intent is
        explicit. PMS, which has read every app's manifest, only has to look that name up.
      zh: 用户点击了 Mail 的图标，Launcher 发出的 Intent 写明了包名和类名：Inbox。这样的 Intent 是显式的。PMS 读过每个应用的清单，只需按名字查找即可。
  - at: {operation: start.request, step: 2}
    text:
      en: >-
        Now Inbox opens a link. This intent is implicit: it has no class, only the action VIEW and the data
        https://example.com. PMS compares it with the intent filters in the manifests. Just one lists VIEW, that of
        Browser's Page, along with the scheme https and the category DEFAULT.
      zh: 现在 Inbox 要打开一个链接。这个 Intent 是隐式的：没有类名，只有 action VIEW 和数据 https://example.com。PMS 拿它与各清单中的 Intent 过滤器比对。列出 VIEW 的只有 Browser 的 Page，它的过滤器还写了 scheme https 和 category DEFAULT。
    predict:
      what: decision
      at: package.best
      choices:
        - {value: onlyMatch, text: {en: Page is started without asking, zh: 不询问用户，直接启动 Page}}
        - {value: chooser, text: {en: The user is asked to confirm Page, zh: 请用户确认是否使用 Page}}
        - {value: noMatch, text: {en: "Nothing matches, as the intent lacks DEFAULT", zh: 没有匹配，因为 Intent 不带 DEFAULT}}
      text:
        en: The intent has no category. What happens?
        zh: 这个 Intent 不带任何 category。结果会怎样？
      why:
        en: >-
          A filter must accept the intent's action, its data and each of its categories, and may list more. Indeed
          startActivity considers only filters that list DEFAULT. Page passes, and with one match there is nothing to
          ask.
        zh: 过滤器必须接受 Intent 的 action、数据和每一个 category，多列一些也无妨。而且 startActivity 本来就只考虑列出了 DEFAULT 的过滤器。Page 符合条件，匹配又只有一个，也就不必询问。
  - scenario: start-chooser
    at: {operation: package.best, step: 2}
    text:
      en: >-
        In this run Reader is installed too, and its Article has the same filter. A higher priority would settle the
        matter, and so would an earlier “Always” from the user. There is neither, so the intent resolves to a third
        activity: ResolverActivity, the system's chooser.
      zh: 这次运行中还装了 Reader，它的 Article 有同样的过滤器。如果一方优先级更高，或者用户以前选过“始终”，就能分出胜负。两者都没有，于是 Intent 被解析到第三个 Activity：系统的选择器 ResolverActivity。
  - at: action.choose
    act: true
    point: {record: ResolverActivity}
    text:
      en: >-
        The chooser is started like any activity, and has a record and a process of its own. Mail's startActivity
        returned long ago. Neither Browser nor Reader is running yet.
      zh: 选择器和普通 Activity 一样被启动，有自己的记录和进程。Mail 的 startActivity 早已返回，而 Browser 和 Reader 都还没有运行。
  - at: start.asCaller
    text:
      en: >-
        The chooser writes Article's name into the intent, which makes it explicit, and starts it. It does so in Mail's
        name, so that the start is checked against Mail's rights and not the system's.
      zh: 选择器把 Article 的名字写进 Intent，使它变成显式的，然后发起启动。它以 Mail 的身份发起，所以检查的是 Mail 的权限，而不是系统的。
    predict:
      what: stack
      why:
        en: >-
          The chooser finishes once it has passed the intent on. No flag asks for a new task, so Article joins Mail's,
          though it runs in Reader's process. Back leads straight to Inbox.
        zh: 选择器转交 Intent 之后就会结束。没有 flag 要求新建任务栈，所以 Article 虽然运行在 Reader 的进程里，却加入了 Mail 的任务栈。按返回键直接回到 Inbox。
  - scenario: start-not-found
    at: call.failed
    point: {row: package.best}
    text:
      en: >-
        In this run Inbox asks to VIEW a geo: address, and no filter matches. system_server returns an error code, which
        Mail's own process turns into an ActivityNotFoundException. You cannot know what is installed, so catch it, as
        Mail does in these runs. Otherwise the app crashes.
      zh: 这次 Inbox 要 VIEW 一个 geo 地址，没有过滤器能匹配。system_server 返回错误码，Mail 自己的进程再把它变成 ActivityNotFoundException。你无法预知用户装了什么，所以要像这几次运行中的 Mail 一样捕获它，否则应用会崩溃。
  - scenario: start-implicit-private
    at: {operation: action.start, step: 2}
    text:
      en: >-
        Now Mail, which targets Android 14, has a second activity, Compose. It fills the screen, is not exported, and
        has a filter for an action of Mail's own. Inbox starts an implicit intent with just that action.
      zh: 现在，以 Android 14 为目标版本的 Mail 多了一个 Activity：Compose。它是全屏的，没有导出（exported），过滤器里是 Mail 自定义的一个 action。Inbox 发出只带这个 action 的隐式 Intent。
    predict:
      what: state
      activity: Inbox
      why:
        en: >-
          Inbox is never even paused, because the start fails with ActivityNotFoundException. For apps that target
          Android 14, an implicit intent finds only exported activities, even in the same app: any other app could have
          answered it. Name the class or the package instead.
        zh: Inbox 连暂停都没有发生，因为这次启动以 ActivityNotFoundException 失败了。应用以 Android 14 为目标版本时，隐式 Intent 只能找到已导出的 Activity，同一应用内也不例外，因为任何别的应用都可能响应它。应当写明类名或包名。
  - scenario: start-not-exported
    at: call.failed
    point: {row: start.allowed}
    text:
      en: >-
        A name does not open another app's private activity, though. Here Mail names Bank's Transfer, which is not
        exported. It is found, but Binder tells system_server who is calling, and Mail gets a SecurityException. Filters
        say which intents an activity wants; exported says who may start it.
      zh: 不过，写明名字也打不开别的应用的私有 Activity。这里 Mail 指名启动 Bank 的 Transfer，而它没有导出。Activity 找到了，但 Binder 会告诉 system_server 调用方是谁，于是 Mail 收到 SecurityException。过滤器说明 Activity 想要哪些 Intent，exported 才决定谁可以启动它。
