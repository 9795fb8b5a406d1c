format: 1
title:
  en: Turning the phone
  zh: 旋转屏幕
summary:
  en: Why a rotation replaces an activity, and what survives it.
  zh: 为什么旋转屏幕会换掉 Activity，什么能留下来。
scenario: relaunch-rotate
android: 14
stops:
  - at: action.rotate
    act: true
    point: {record: Message}
    text:
      en: Message lies on Inbox, and the phone is upright. Neither activity says anything about rotation in the manifest.
      zh: Message 压在 Inbox 之上，手机是竖着的。两个 Activity 在清单里都没有针对旋转做任何声明。
  - at: config.global
    point: {record: Message}
    text:
      en: >-
        A rotation is a configuration change: the layouts and sizes that Message loaded may be the wrong ones now.
        Android cannot know where an activity has used them, so it has the activity made anew.
      zh: 旋转屏幕是一次配置变更：Message 之前加载的布局和尺寸可能已经不合适了。Android 无从知道 Activity 把它们用在了哪里，所以干脆让它重新创建。
  - at: send.relaunch
    text:
      en: >-
        This is a relaunch, and system_server asks for all of it in one transaction. The app is to pause, stop and
        destroy Message, and then create and resume a new one, in the same process.
      zh: 这就是重建（relaunch），system_server 只用一个事务就下达了全部要求。应用要暂停、停止并销毁 Message，再在同一个进程里创建一个新的，并让它 resume。
    predict:
      what: state
      activity: Message
      at: {operation: callback.onDestroy, label: Message}
      why:
        en: >-
          The object goes, but the record stays, with its token, its intent and its place in the task. The app reports
          no pause, stop or destroy here, so to system_server Message never left the front.
        zh: 对象没了，记录还在，token、Intent 和在任务栈中的位置都不变。这期间应用不会报告暂停、停止或销毁，所以在 system_server 看来，Message 从未离开前台。
  - at: {operation: callback.onCreate, label: Message}
    point: {record: Message}
    text:
      en: >-
        This Message is a new object, with none of the old one's fields. What it gets is the saved state that the old
        one wrote in onSaveInstanceState. The record has none: in a relaunch the state never leaves the app's process.
      zh: 这个 Message 是新对象，旧对象的字段一个也没带过来。它拿到的是旧对象在 onSaveInstanceState 里保存的状态。记录里并没有这份状态：重建过程中，它从不离开应用的进程。
  - at: callback.onRestoreInstanceState
    text:
      en: >-
        After onStart the same state is offered again. Here views that have an id restore themselves, which is why typed
        text survives a rotation without any code. Your own fields are yours to save. Static fields stay, as the process
        does.
      zh: onStart 之后，同一份状态会再传入一次。有 id 的 View 在这里自行恢复，所以不写任何代码，输入的文字也能在旋转后保留。你自己的字段则要自己保存。进程没有变，所以静态字段都还在。
  - at: action.back
    point: {record: Inbox, field: savedState}
    text:
      en: >-
        Inbox was stopped before the rotation, and has heard nothing of it. Its record does hold saved state, sent with
        the report of that stop in case the process dies. Now the user presses Back.
      zh: Inbox 在旋转之前就已停止，对旋转一无所知。它的记录里倒是有保存的状态，那是报告已停止时附上的，以防进程死亡。现在用户按下返回键。
    predict:
      what: callback
      at: {operation: callback.onDestroy, label: Inbox}
      choices: [Inbox.onRestart, Inbox.onResume, Inbox.onConfigurationChanged]
      text:
        en: Which callback does Inbox get first?
        zh: Inbox 最先收到哪个回调？
      why:
        en: >-
          Inbox is about to be seen, and only now is its configuration compared with the phone's. They differ, so it is
          relaunched. Waiting keeps a rotation quick, however deep the task is. Had the user turned the phone back first,
          there would be nothing to do.
        zh: Inbox 即将显示，它的配置这时才拿来与手机当前的配置比较。两者不同，于是它被重建。这样推迟处理，任务栈再深，旋转也很快。假如用户先把手机转了回去，就根本不必重建。
  - scenario: relaunch-handled
    at: action.rotate
    point: {record: Inbox}
    text:
      en: >-
        In this run Inbox is in front, and its manifest entry has configChanges="orientation|screenSize". The user turns
        the phone.
      zh: 这次运行中 Inbox 在前台，它在清单里声明了 configChanges="orientation|screenSize"。用户转动手机。
    predict:
      what: callback
      choices: [Inbox.onPause, Inbox.onSaveInstanceState, Inbox.onDestroy]
      why:
        en: >-
          Inbox has promised to handle all that changed, so the same object stays and is only told. A rotation also swaps
          width and height, which is why orientation alone is not enough.
        zh: Inbox 承诺自己处理所有变化的配置项，所以对象不变，只会收到通知。旋转还会让宽和高互换，所以只声明 orientation 是不够的。
  - at: device.idle
    text:
      en: >-
        The views are laid out again, but nothing is reloaded: a layout made for landscape is now Inbox's own job. And it
        still has to save its state. A change that it did not list, such as the language, relaunches it, and its process
        can still be killed.
      zh: View 会重新布局，但资源不会重新加载：要换用横屏专用的布局，得由 Inbox 自己动手。而且它仍然需要保存状态：没有声明的变更（比如语言）照样会让它重建，进程也照样可能被杀。
