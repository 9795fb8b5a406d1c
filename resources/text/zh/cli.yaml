cli:
  summary: 逐步演示 Android 如何开机进入 Launcher、如何启动应用。不带命令时打开窗口。
  examples: |-
    示例：
      launchscope cold-start --android 10
      launchscope lesson-1
      launchscope run cold-start --detail threads
      launchscope run app/src/main/AndroidManifest.xml
      launchscope run --help
  list:
    summary: 列出内置场景
  run:
    everyState: JSON 中给出每一步之后的状态，而不只是每个场景步骤之后的
    summary: 输出场景的执行过程
  show:
    summary: 将场景或清单文件输出为可编辑的场景文件
  option:
    help: 显示本帮助
    version: 显示版本
    verbose: 在标准错误中输出程序的运行日志
    lang: 语言（默认跟随系统）
    scenario: 内置场景名、场景文件、APK 或 AndroidManifest.xml
    package: 应用 ID，用于清单文件
    android: Android 版本：{releases}（默认用场景指定的版本，否则用最新版本）
    listAndroid: 不列出该版本无法运行的场景
    detail: 详细程度（默认 overview）
    layer: 同时显示这一层：输入如何到达、一帧如何绘制，或每次 Binder 调用的内部。可重复
    format: 输出格式（默认 text）
    step: 打开后定位到这一步，编号与 run 的输出一致
  heading:
    usage: 用法
    anyOptions: 选项
    anyCommand: 命令
    arguments: 参数
    required: (必填)
    options: 选项
    commands: 命令
  error: launchscope：{message}
  warning: launchscope：警告：{message}
  seeHelp: 用法请见 launchscope --help。
  notModelled: 尚未模拟 Android {release}，可选版本：{releases}
  optionBeforeCommand: "{option} 应写在命令之后"
  unknownCommand: 没有 {word} 这个命令，是否想输入 {command}？
  noDisplay: 没有可用的图形界面，改以文本输出流程
  noWayland: 当前是 Wayland 会话，需要 Qt 的 Wayland 插件（Debian 中为 qt6-wayland）
  isLog: "{file} 是日志；可用 'launchscope log' 列出、用 'launchscope export' 绘图，或在窗口中打开"
  cannotPrint: 无法写入标准输出
  windowFailed: 无法显示窗口；scripts/install-deps 可安装所需的 QML 模块
report:
  title: "{title}（Android {android}）"
  misconception: 常见误解：{text}
  tasks: 结束时的任务栈（前台在前）
  task: 任务栈 {id}（{type}）
  noTasks: 没有任务栈。
  recents: 最近任务（最新的在前，数字是任务栈编号）
  connections: 已绑定的 Service（括号内是客户端）
  broadcasts: 正在分发的广播（括号内是 Receiver）
  providers: ContentProvider（括号内是客户端）
  landscape: 屏幕处于横屏。
  exception: 最后一步抛出了 {exception}
  kind:
    call: 调用
    binder: binder
    oneway: oneway
    socket: socket
    fork: fork
    message: 消息
    input: 输入
    reply: 返回
    post: 投递
    branch: 判断
    log: 日志
    update: 更新
    throw: 异常
    death: 死亡
