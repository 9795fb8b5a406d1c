window:
  notSet: 未设置
  close: 关闭
  cancel: 取消
  dismiss: 知道了
  more: 更多
  release: Android 版本
  speed: 播放速度
  phases: 阶段
  diagram: 时序图
  layer.title: 细节层
  layer.input: 输入：从触摸到点击
  layer.graphics: 图形：从 vsync 到屏幕
  layer.binder: Binder：每次调用的内部
  misconception: 常见说法：%1
  counter: 第 %1 行，共 %2 行
  counterAndStep: "%1 · 步骤 %2"
  classPurpose: "%1：%2"
  noSuchStep: 没有第 {step} 步；共有 {count} 步，从 0 开始计数
  warning: 场景第 {step} 步：{message}
  command:
    play: 播放
    pause: 暂停
    stepForward: 下一步
    stepBack: 上一步
    nextPhase: 下一阶段
    previousPhase: 上一阶段
    nextDifference: 下一处差异
    previousDifference: 上一处差异
    first: 第一步
    last: 最后一步
    faster: 加快
    slower: 放慢
    overview: 概览
    threads: 线程
    calls: 调用
    zoomIn: 放大
    zoomOut: 缩小
    zoomToFit: 显示整个流程
    travellingMessages: 显示消息传递动画
    stillMessages: 关闭消息传递动画
    resetZoom: 恢复缩放
    search: 搜索步骤
    pick: 选择场景
    openFile: 打开文件…
    save: 保存
    saveAs: 另存为…
    undo: 撤销
    redo: 重做
    edit: 编辑
    compare: 对比
    exportDiagram: 导出
    language: English
    light: 浅色主题
    dark: 深色主题
    largerText: 增大字号
    smallerText: 减小字号
    hideSidebar: 隐藏阶段和设备
    showSidebar: 显示阶段和设备
    hideInspector: 隐藏检查器
    showInspector: 显示检查器
    hideSide: 隐藏手机和记录
    showSide: 显示手机和记录
    resetLayout: 重置布局
    present: 演示模式
    stopPresenting: 退出演示
    shortcuts: 键盘快捷键
    quit: 退出
  keys:
    debugging: 调试
    moving: 单步与播放
    looking: 视图
    working: 场景
    note: ↑、↓ 以及翻页笔的 Page Up、Page Down 也能单步。Tab 在控件之间移动，Enter 按下控件。
  debug:
    stepOver: 单步跳过
    stepInto: 单步进入
    stepOut: 单步跳出
    stepBackOver: 反向跳过
    cause: 跳到起因
    peer: 跳到返回或调用
    breakHere: 在此方法设断点
    breakpoints: 断点
    runForward: 下一个断点
    runBack: 上一个断点
    bookmark: 书签与笔记
    nextBookmark: 下一个书签
    previousBookmark: 上一个书签
  breakpoints:
    method: 在方法处暂停
    state: 状态变化时暂停
    at: "断点：{what}"
    changed: "断点：{what} 的状态改变"
    kind: 每次遇到时暂停
  bookmarks:
    prompt: 为这一步写笔记（可选）
    add: 添加书签
    update: 更新笔记
    remove: 删除书签
    absent: "{operation}（本次运行中没有）"
    lost: "被移除的步骤上的书签也一并移除了。撤销即可恢复。"
  kind:
    idle: 空闲
    action: 操作
    call: 调用
    callback: 生命周期回调
    binder: Binder 调用
    oneway: oneway Binder 调用
    socket: Socket
    fork: fork
    message: Handler 消息
    input: 事件
    reply: 返回
    post: 消息入队
    branch: 判断
    log: 事件日志
    update: 记录更新
    throw: 异常
    death: 进程死亡
  picker:
    search: 搜索场景
    searchSteps: 搜索方法和讲解
    nothing: 没有匹配的结果
  file:
    openTitle: 打开场景、应用或日志
    drop: 拖入场景、APK、清单文件、日志或错误报告即可打开
    known: 场景、应用和日志
    scenarios: 场景
    all: 所有文件
    qtCatalogue: qtbase_zh_CN
    moreRemarks: ……另有 {count} 条，可用“launchscope show”查看。
    saveTitle: 保存场景
    notLocal: "{url} 不是本机文件。请先保存到本机再打开。"
    saved: 已保存到 {file}
    reloaded: 文件已在别处修改，已重新加载。
    reloadedOverEdits: 文件已在别处修改，已重新加载。撤销可找回未保存的更改。
  unsaved:
    title: 要保存更改吗？
    text: “%1”有尚未保存的更改。
    discard: 放弃更改
    discardTitle: 要放弃你的更改吗？
    displaced: "重新加载“%1”时替换了你未保存的更改。取消后再撤销即可找回。"
  rewrite:
    title: 保存会丢失文件中的部分内容
    text: 保存会重写整个文件：注释会被丢弃，引用的清单文件会被直接写入其中。
    anyway: 仍然保存
    elsewhere: 另存为其他名称
  draft:
    title: 恢复未保存的更改？
    offer: launchscope 上次没有正常关闭。你对“{title}”的更改已保留，时间是 {time}。
    restore: 恢复
    later: 下次再问
    failed: 无法在 {folder} 中保留更改的副本，程序崩溃时这些更改会丢失。
  package:
    title: 这个应用的包名是什么？
    text: 清单文件没有写包名，它就是 build.gradle 中的 applicationId。不填则使用 com.example.app。
    use: 继续
  lane:
    foldCall: 折叠或展开这个调用
    openHop: 展开或收起这次 Binder 调用
    foldPhase: 折叠或展开这个阶段
    showAll: 全部展开并显示
    showChain: 高亮因果链
    hideChain: 取消高亮因果链
    menu: 当前行和泳道的菜单
    hide: 隐藏这条泳道
    hidden: 已隐藏的泳道：%1
    folded: 已折叠的类：%1
    foldMinor: 折叠次要的类
    foldClass: 把 %1 并入调用方
    toggleClasses: 展开或合并它的各个类
    strip: 整张图的缩略图
    moveLeft: 左移这条泳道
    moveRight: 右移这条泳道
    toggleThreads: 展开或收起线程
    kill: 杀死 %1
  compare:
    with: Android %1 对比
    close: 退出对比
    noEdit: 场景还没有修改过，没有可对比的修改前版本。
    tasks: "%1的任务栈"
    onlyOne: 没有其他版本能运行这个场景，无法对比。
    same: 另一侧已经是这个版本，请选择其他版本。
  inspector:
    task: 任务栈 {id}
    tasks: 任务栈（前台在上）
    noTasks: 这一步还没有任务栈。
    tree: 容器树
    cards: 卡片
    homeStack: Home
    rootTask: 根 Task
    loose: 不在任务栈中
    services: Service
    connections: Service 连接
    broadcasts: 广播
    providers: Provider
    processes: 进程
    server: 服务端
    client: 应用端
    unforked: 尚未 fork
    earlier: 本次运行之前
    goToCause: 跳到引起它的那一步
    noRecord: 还没有 ActivityRecord。
    serverTrack: system_server
    clientTrack: 应用
    fresh: 新建
    more: 另有 %1 项
    goToChange: 跳到设置该状态的那一步
    call: 调用
    messages: 消息队列 (%1)
    log: 事件日志
    arguments: 参数
    stack: 调用栈
    noStack: 这一步没有代码在运行。
    noMessages: 没有等待处理的消息。
    noLog: 到目前为止还没有日志。
    delay: "{ms} ms 后"
  field:
    type: 类型
    display: 屏幕
    affinity: taskAffinity
    component: 组件
    intent: intent
    flags: flags
    state: 状态
    clientState: 应用端状态
    token: token
    task: 任务栈
    launchMode: 启动模式
    process: 进程
    launchedBy: 启动方
    finishing: finishing
    savedState: 已保存状态
    resultTo: 结果返回给
    pid: pid
    uid: uid
    startedFor: 启动原因
    startCount: 启动次数
    sender: 发送方
    receivers: 接收方
    authority: authority
    clients: 客户端
  device:
    bootPhase: 启动阶段 {phase}
    userState: 用户状态 {state}
    title: 设备
    back: 返回
    home: Home
    recents: 最近任务
    noRecents: 没有最近任务
    swipe: 划掉
    chooser: 打开方式
    unlock: 解锁
    startActivity: 启动 Activity…
    finish: finish()
    wake: 亮屏
    rotate: 旋转屏幕
    screenOff: 熄灭屏幕
    screenOn: 点亮屏幕
    more: 更多手机操作
    crash: 让应用崩溃
    startFromBackground: 从后台启动…
    dialog:
      hasStopped: "“{app}”已停止运行"
      keepsStopping: "“{app}”屡次停止运行"
      notResponding: "“{app}”没有响应"
      close: 关闭应用
      wait: 等待
    branched: 场景从这里分叉，之后的步骤已移除。撤销即可恢复。
    tooMany: 一个场景最多只能有 {count} 步。
    start:
      cold: 冷启动
      warm: 温启动
      hot: 热启动
    screen:
      "off": 屏幕未点亮
      asleep: 屏幕已熄灭
      bootAnimation: 开机动画
      starting: 手机正在启动…
      lockScreen: 已锁定
      splash: 启动窗口
      error: 没有可显示的界面
  start:
    title: 启动 Activity
    component: 组件
    implicit: 隐式 Intent
    service: Service %1
    action: Action
    data: Data URI（可选）
    from: 启动来源
    caller:
      activity: Activity
      shell: Shell
      notification: 通知
      installer: 安装器
    by: 发起调用的 Activity
    resumed: 前台的 Activity
    flags: Intent flags
    forResult: 需要返回结果
    go: 启动
  step:
    setResult: 设置返回结果
    busy: 阻塞主线程
    bindService: 绑定 Service
    unbindService: 解绑 Service
    broadcast: 发送广播
    query: 查询 ContentProvider
    forceStop: 强行停止应用
    wait: 等待一段时间
    milliseconds: 毫秒
    target:
      setResult: 结果码
      bindService: Service
      unbindService: Service
      broadcast: Receiver 或 Action
      query: Authority
      forceStop: 应用
    noneDeclared: 还没有应用声明这类组件，可以在“编辑”中添加。
    noneBound: 这一步还没有已绑定的 Service。
    caller: 调用方
    go: 执行
  editor:
    title: 场景
    close: 关闭编辑器
    device: 标题和设备设置
    apps: 应用
    faults: 故障注入
    steps: 步骤
    addApp: 添加应用
    addActivity: 添加 Activity
    addComponent: 添加其他组件
    addCallback: 添加回调
    addCallbackOrFilter: 添加回调或 Intent Filter
    addStart: 添加要启动的 Activity
    attributesOf: "%1 的属性"
    addFault: 添加故障
    addStep: "添加步骤"
    refused: "未做这项修改。{cause}"
    remove: 移除 %1
    moveUp: 上移 %1
    moveDown: 下移 %1
  export:
    title: 导出时序图
    titleComparison: 导出版本对比
    format: 格式
    heading: 标题
    scope: 范围
    whole: 全部
    phase: 一个阶段
    range: 指定区间
    from: 从第
    to: 到
    view: 视图
    numbered: 给箭头编号
    language: 语言
    colours: 配色
    light: 浅色
    dark: 深色
    greyscale: 灰度
    paper: 纸张
    slide: 16:9 幻灯片
    explanations: 包含讲解
    phasePerPage: 每页一个阶段
    deck: 讲课用：先全景图，再逐阶段的幻灯片
    page: 一个文件，可在任何浏览器中离线单步浏览，含全部视图和两种语言。打开时的样子由这里的选项决定。
    lessonPage: 把整节课连同问题写成一个文件，任何浏览器都能打开。
    split: 拆分为多个文件
    lanes: 泳道
    copyImage: 复制图片
    copyAs: 复制 %1
    save: 导出…
    pages: 共 {count} 页，这是第一页。
    files: 共 {count} 个编号文件，这是第一个。
    wrote: 已写入 {file}
    wroteParts: 已写入 {count} 个文件，第一个是 {file}。
    replaceTitle: 替换这些文件？
    occupied: 本次导出会替换这些已有的文件：%1
    replace: 替换
    cancelled: 已取消，没有改动任何文件。
    copied: 已复制到剪贴板。
