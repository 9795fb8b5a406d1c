caption:
  fork: fork
  reply: 返回
  post: 投递 {label}
  throw: 抛出 {label}
  death: 进程死亡（{label}）
explain:
  reply: 调用返回，{process} 的 {thread} 线程不再阻塞，继续执行。
  post: "{label} 进入消息队列。发送方不等待；队列所在的线程空闲时才会处理这条消息。"
  log: 设备在这里向事件日志写入 {label}，可以用 adb logcat -b events 查看。
outcome:
  "yes": 是
  "no": 否
  zygoteRefuses: zygote 拒绝 fork
  attachTimeout: 新进程卡住
  pauseTimeout: 忙得无法暂停
  slowPause: 暂停很慢
  idleTimeout: 迟迟不空闲
  launchFailure: 进程死亡
  staysHome: 什么也不做
  finishes: 结束它
  finishesRoot: 结束根 Activity
  movesBack: 把任务栈移到后台
  conflict: 否，有冲突
  system: 是，调用方是系统
  sameApp: 是，同一应用
  exported: 是，已导出
  notExported: 否，未导出
  factoryTest: 否，工厂测试模式
  noHome: 否，没有 Home
  instrumented: 否，正在插桩测试
  launchMode: 它的启动模式
  noMatch: 没有
  onlyMatch: 唯一的匹配项
  priority: 优先级最高
  preference: 已保存的默认项
  chooser: 优先级并列
  added: 是
  dropped: 否
  asked: 是，Intent 自带
  document: 是，要打开文档
  noCaller: 是，没有调用方 Activity
  callerAlone: 是，调用方是 singleInstance
  noTask: 没有合适的
  root: 由它开启的那个
  affinity: taskAffinity 相同
  instance: 它的实例所在的那个
  otherRoot: 根 Activity 不同
  notSearched: 不找，MULTIPLE_TASK
  callersTask: 调用方的任务栈
  noInstance: 任务栈中没有它的实例
  replaced: 连实例一起结束
  nothingAbove: 它上面没有别的
  cleared: 结束它上面的全部
  clearTask: 是，先清空任务栈
  nothingToReorder: 是，没有可前移的
  reordered: 否，移到栈顶
  singleTop: 否，它已在栈顶
  sameIntent: 否，Intent 相同
  otherIntent: 是，Intent 不同
  onlyBroughtForward: 否，只把任务栈调到前台
  newInstance: 是，没有可复用的
  existingInstance: 否，复用已有实例
  clearTaskOnLaunch: clearTaskOnLaunch
  finishOnTaskLaunch: finishOnTaskLaunch
  movesOut: 移出
  movesIn: 移入
  wasFinishing: 否，本就在结束
  restorable: 是，可以恢复
  stateNotNeeded: 是，stateNotNeeded
  noState: 否，没有保存状态
  dead: 是，但它已死亡
  notFound: 否，找不到
  inBackground: 否，应用在后台
  running: 是
  processOnly: 否，只有进程在
  noProcess: 否，进程也不在
  zygote: 主 zygote
  appZygote: 应用自己的
  webView: WebView 的
  poolOff: 否，进程池未开启
  notForThis: 这次不适用
  starting: 还没有
  afterNextIsDrawn: 等下一个绘制完
  afterNextIsIdle: 等下一个空闲
  atOnce: 立即
  noActivity: 已无 Activity，回 Home
  alreadyResumed: 已是 resumed
  stillPausing: 等暂停完成
  pauseFirst: 先暂停前一个
  resumeInstance: 是，实例还在
  launch: 需要先启动
  cold: 冷启动
  warm: 温启动
  hot: 热启动
  splash: 启动画面
  snapshot: 快照
  notNeeded: 不需要
  remove-task: 被用户划掉
  remove-hidden-task: 用户已无法回到它
  recent-task-trimmed: 已移出最近任务
  screenNotEnabled: 否，还在开机或已灭屏
  noSnapshot: 否，没有可用的快照
  wallpaperInUse: 否，壁纸正被占用
  afterTransition: 等转场结束后
  bindTimeout: Application.onCreate 卡住
  afterResumeIsIdle: 等下一个空闲后
  callerFinishing: 是，调用方正在结束
  takenOver: 接管已有的
  asleep: 否，屏幕已关闭
  forceStopped: 否，已被强行停止
  oldTarget: 是，目标版本较旧
  started: 是，仍处于已启动状态
  bound: 是，还有客户端绑定
  crashedTwice: 否，已崩溃两次
  exempt: 不受此限
  onStart: onStart
  onResume: onResume
  privileged: 是，它有特权
  visibleWindow: 是，它有可见窗口
  gracePeriod: 是，还在宽限期内
  visibleTask: 是，它的任务栈可见
  boundByVisible: 是，被可见的应用绑定
  unchanged: 否，配置没变
  stopped: 否，它处于停止状态
  handled: 否，它自行处理
  afterPause: 是，等暂停完成后
  forced: 是，它自己要求的
  relaunch: 是，换成新实例
  own: 它就在该进程中
  beneath: 它紧挨在下面
  first: 否，首次崩溃
  hasStopped: 是，“已停止运行”
  keepsStopping: 是，“屡次停止运行”
  throttled: 否，刚显示过
  disabled: 否，已被禁用
  locked: 否，用户尚未解锁
  noFilter: 否，没有匹配的 intent-filter
  explicit: 是，Intent 指明了它
  implicit: 否，这是隐式广播
  held: 是，仍然持有
  published: 是，已发布
  launching: 还没有，正在启动
