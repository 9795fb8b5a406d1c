# An action's first phase has the action's own name; releases/operations.yaml has the others.
phase:
  boot: 开机
  daemons: 守护进程
  zygote: Zygote
  systemServer: 系统服务
  firstHome: 首个 Home
  endOfBoot: 开机收尾
  userUnlock: 用户解锁
  realHome: Launcher
  unlock: 输入密码
  tap: 点击
  start: 发起启动
  startService: 启动 Service
  choose: 选择
  home: Home 键
  back: 返回
  finish: 结束
  recents: 最近任务
  swipe: 划掉任务栈
  kill: 杀进程
  request: 请求
  pause: 暂停
  process: 创建进程
  attach: attach
  launch: 启动 Activity
  resume: resume
  service: Service
  firstFrame: 首帧
  stop: 停止
  destroy: 销毁
  rotate: 旋转屏幕
  recreate: 请求重建
  bindService: 绑定 Service
  unbindService: 解绑 Service
  broadcast: 发送广播
  query: 发起查询
  startActivities: 启动多个 Activity
  sleep: 灭屏
  wake: 亮屏
  forceStop: 强行停止
  wait: 等待
  setResult: 设置结果
  crash: 抛出异常
  busy: 主线程忙碌
  receiver: 接收器
  provider: ContentProvider
  relaunch: 重建 Activity
  crashed: 崩溃
  anr: ANR
