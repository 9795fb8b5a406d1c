format: 1
title:
  en: Opened from the installer
  zh: 从安装器打开
summary:
  en: The same tap on the icon, on Android 10 and 11.
  zh: 同样是点击图标，在 Android 10 和 11 上各会怎样。
scenario:
  apps:
    - package: com.example.mail
      label: Mail
      activities:
        - {name: .Inbox, launcher: true}
        - {name: .Message}
  steps:
    - start: {activity: com.example.mail/.Inbox, from: installer}
    - start: .Message
    - home
    - tap: com.example.mail
android: 10
stops:
  - at: start.request
    text:
      en: >-
        This is Android 10. The user presses Open in the installer. Its intent is MAIN and LAUNCHER for Inbox, like the
        icon's, but it also names the package. The new task remembers that intent.
      zh: 这是 Android 10。用户在安装器里点了“打开”。它的 Intent 和图标的一样，是指向 Inbox 的 MAIN 加 LAUNCHER，但还多带了包名。新任务栈会记住这个 Intent。
  - at: {operation: start.request, step: 4}
    text:
      en: >-
        The user has opened Message and gone home, and now taps the icon. system_server will find Mail's task, and
        compare the icon's intent with the one that it remembers.
      zh: 用户打开 Message 后按了 Home 键，现在点击图标。system_server 会找到 Mail 的任务栈，并把图标的 Intent 与任务栈记住的那个比较。
    predict:
      what: stack
      why:
        en: >-
          The icon's intent names no package, so the two differ. That counts as a new request, and a second Inbox goes
          on top. To the user it looks as if the app had restarted.
        zh: 图标的 Intent 不带包名，所以两者不同。这被当作一次新的请求，栈顶又放了一个 Inbox。在用户看来，就像应用重启了。
  - android: 11
    at: {operation: start.request, step: 4}
    text:
      en: Here is the same tap on Android 11. Again the installer's intent names the package, and the icon's does not.
      zh: 同样的点击，这次是 Android 11。安装器的 Intent 仍然带包名，图标的仍然不带。
    predict:
      what: decision
      at: place.verdict
      choices: [otherIntent, sameIntent, singleTop]
      text:
        en: Is a new Inbox made, and why?
        zh: 会新建一个 Inbox 吗？为什么？
      why:
        en: >-
          From Android 11 a package that only repeats the activity's own makes no difference. The intents count as the
          same, and the task just comes forward.
        zh: 从 Android 11 起，包名如果就是 Activity 所在的包，带不带都不影响比较。两个 Intent 被视为相同，任务栈只是回到前台。
  - at: device.idle
    text:
      en: >-
        The user is back in Message. Apps that also run before Android 11 guard against the trap in onCreate: if the
        launcher's intent arrives and isTaskRoot() is false, they call finish().
      zh: 用户回到了 Message。要兼容 Android 11 之前版本的应用，通常在 onCreate 里防范：收到的是 Launcher 的 Intent 而 isTaskRoot() 为 false 时，直接调用 finish()。
