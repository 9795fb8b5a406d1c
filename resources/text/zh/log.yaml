cli:
  log:
    summary: 列出 logcat 日志中的开机过程和各次启动及其耗时
    file: logcat 日志文件，- 表示标准输入
    android: 使用哪个版本的模型（默认：根据日志推断）
    progress: 已读取 {size} MiB
    noOptions: 日志没有可选择的步骤或包名，不能与 --step 或 --package 一起使用
log:
  release:
    exact: 日志来自 Android {earliest}。
    between: 日志来自 Android {earliest} 至 {latest}。
    from: 日志来自 Android {earliest} 或更高版本。
    until: 日志来自 Android {latest} 或更低版本。
    unknown: 无法从日志判断系统版本。
    assumed: "{finding}使用 Android {modelled} 的模型。"
    standIn: "{finding}该版本未建模，以 Android {modelled} 代替。"
    overridden: "{finding}按你的选择使用 Android {modelled} 的模型。"
  nothing: 日志中没有开机过程，也没有 Activity 启动。
  noEvents: 缺少 events 缓冲区，大部分关键节点因此缺失。完整抓取的命令：{command}
  omitted: 只列出了 {limit} 次启动，另有 {count} 次未列出。拆分文件后即可查看。
  omittedBoots: 只列出了 {limit} 次开机，另有 {count} 次未列出。拆分文件后即可查看。
  cutLines: 有 {count} 行被截断或折行，第一处在第 {line} 行。名称和时间可能不完整；请把日志直接保存到文件。
  member: 行号对应压缩包中的 {file}。
  failedBecause: 启动失败，结果码 {code}（{name}）：{meaning}
  failedWithCode: 启动失败，结果码 {code}
  failure:
    START_CLASS_NOT_FOUND: 没有已安装且已启用的这个 Activity
    START_INTENT_NOT_RESOLVED: 没有 Activity 与该 Intent 匹配
    START_FORWARD_AND_REQUEST_CONFLICT: 调用方既要求返回结果，又要转发结果
    START_PERMISSION_DENIED: 调用方无权启动它
    START_NOT_ACTIVITY: 该 PendingIntent 不是用于 Activity 的
    START_CANCELED: 启动被取消，例如它的 PendingIntent 已被取消
    START_NOT_VOICE_COMPATIBLE: 该 Activity 不支持语音交互
    START_NOT_CURRENT_USER_ACTIVITY: 该 Activity 不属于当前用户
    START_SWITCHES_CANCELED: 当时不允许切换应用
    START_RETURN_LOCK_TASK_MODE_VIOLATION: 设备已锁定在另一个任务栈上
    START_ABORTED: 系统放弃了这次启动且不告知调用方，从后台启动时就是如此
    session: 发起请求的语音或助理会话已隐藏或未激活
  clockJumped: 设备时钟发生跳变，跨越跳变的耗时未知。
  bootHeading: 开机（从内核启动开始计时）
  launch: "{number}. {component}：{kind}，{outcome}"
  line: 第 {line} 行
  measuredAt: 实测：{ms} ms（第 {line} 行）。
  measuredUntimed: 已记录（第 {line} 行）。
  measuredOnly: 标有行号的行来自设备日志，其余均来自模型。
  kind:
    cold: 冷启动
    warm: 温启动
    hot: 热启动
    unknown: 类型未知
  outcome:
    displayed: 已显示
    resumed: 已 resume，未记录显示耗时
    finished: 首帧之前已 finish
    died: 进程已死亡
    failed: 启动失败
    incomplete: 日志中没有结尾
  displayedIn: "{outcome}，耗时 {ms} ms"
  total: "{outcome}（总计 {ms} ms）"
  fullyDrawn: "{outcome}，完全绘制耗时 {ms} ms"
  span:
    requestToProcess:
      name: 请求到 fork
      meaning: 从 START 这一行到应用进程 fork 完成，其间前台 Activity 被暂停。
    processToFrame:
      name: fork 到首帧
      meaning: 进程启动、创建 Application 和 Activity 并完成绘制。只有 events 缓冲区才能区分这几段。
    requestToFrame:
      name: 请求到首帧
      meaning: 前台 Activity 暂停，这个 Activity 完成创建或 resume，然后绘制。只有 events 缓冲区才能区分这几段。
    fullyDrawn:
      name: 到完全绘制
      meaning: 从首帧到应用调用 reportFullyDrawn。
    pause:
      name: 暂停
      meaning: 前台 Activity 执行 onPause。
    processStart:
      name: 进程启动
      meaning: fork 出的进程初始化运行时，并 attach 到 system_server。
    bind:
      name: 绑定
      meaning: 从 attach 到 system_server 发出启动请求。只有当 system_server 等待应用完成时（从 Android 14 起可以如此），ContentProvider 和 Application.onCreate 才计入这一段。
    create:
      name: 创建
      meaning: 从发出启动请求到 onResume 返回。冷启动时还包括应用尚未做完的 bindApplication。
    resume:
      name: resume
      meaning: 已有的 Activity 执行 onRestart、onStart 和 onResume。
    firstFrame:
      name: 首帧
      meaning: 窗口完成测量、布局和绘制。
  pane:
    waited: 绑定耗时很长，说明这台设备等待了 finishAttachApplication；在支持这一点的版本上，模型也同样等待。
    modelledLine: 来自模型
    title: 设备日志
    reading: 正在读取日志… %1%
    close: 关闭日志
    boot: 开机
    bootEnd: 最后一个节点在 {ms} ms
    chart: 时间花在哪里
    bootChart: 相邻节点之间的耗时
    notLogged: 日志中没有
    measured: 设备实测
    modelled: 时间和带底色的行为实测，其余均来自模型。
    assumedCold: 无法从日志判断启动类型，泳道按冷启动显示。
    onlyCold: 模型只在开机时启动这个 Activity，所以泳道显示的是冷启动，而这一次并不是。
    reordered: 部分时间不是递增的，因为各线程并行执行，而模型只显示其中一种可能的顺序。
    setUp: 准备步骤，日志中没有
    empty: "{file}：{remarks}\n图中显示的仍是“{title}”，与这份日志无关。"
    assumedEnd: 日志没有记录到这次启动的结尾，泳道显示的是正常情况下的后续流程。
    unplaced: 日志中有、但泳道上没有对应步骤：{tags}
    untimed: 有记录
    detached: 泳道显示的已不是这个流程。再次选择它即可查看时间。
# The actions of a logged launch's flow, none of which is taken from the log.
op:
  action.start:
    caption=assumed: 假定的起因：Launcher 发起请求
    text=assumed: 无论真实的调用方是谁，模型都让前台 Activity 请求 {subject}，而设备上没有能响应它的 Activity。
  action.boot:
    caption=assumed: 假定的起因：设备开机
    text=assumed: Home Activity 由系统自己启动，第一次是在开机时，所以模型显示一次开机。实际起因可能不同，比如切换用户。
  action.tap:
    caption=assumed: 假定的起因：点击图标
    text=assumed: 无论实际由谁发起，模型都从图标启动 {subject}。在设备上它可能根本没有图标。
    caption=setUp: 准备步骤（日志中没有）：打开 {subject}
    text=setUp: 日志中没有这一步。模型打开 {subject}，只是为了进入能发生日志中那种启动的状态。
  action.home:
    caption=assumed: 假定的起因：用户按 Home 键
    text=assumed: 无论实际起因是什么，模型都用 Home 键回到 Home Activity。
    caption=setUp: 准备步骤（日志中没有）：按 Home 键
    text=setUp: 日志中没有这一步。热启动需要后台已有实例，所以模型先留下一个。
  action.finish:
    caption=assumed: 假定的起因：前台的 Home Activity 结束
    text=assumed: 日志显示 Home 是在已运行的进程中创建的。为此模型先结束前台的 Home Activity，系统随后重新启动 Home。实际起因可能不同。
    caption=setUp: 准备步骤（日志中没有）：结束 Activity
    text=setUp: 日志中没有这一步。温启动需要进程还在而 Activity 不在，所以模型先结束它。
  action.kill:
    caption=setUp: 准备步骤（日志中没有）：杀死进程 {subject}
    text=setUp: 日志中没有这一步。冷启动要求 {subject} 没有在运行，而在模拟设备上它正在运行。
