scenario:
  boot: 开机到 Launcher
  cold-start: 应用冷启动
  boot-and-launch: 开机后启动应用
  warm-start: 温启动：进程还在，Activity 已销毁
  hot-start: 热启动：Activity 还在
  home-direct-boot: 支持直接启动（Direct Boot）的 Launcher 跳过 FallbackHome
  home-none: 没有安装任何 Home 应用
  home-fallback-only: 没有 Launcher：停在 FallbackHome
  home-priority: 两个 Home：优先级高的胜出
  home-preferred: 两个 Home：已保存的默认项胜出
  home-chooser: 两个 Home：由用户选择
  home-lock-screen: 锁屏推迟 Launcher 的启动
  home-factory-test: 工厂测试模式启动测试应用
  home-factory-error: 工厂测试模式下没有测试应用
  home-instrumented: 处于插桩测试中的 Home 不会被启动
  home-secondary-display: 副屏有自己的 Home
  home-launcher-dies: Launcher 在前台时进程死亡
  start-same-process: 同一进程中的第二个 Activity
  start-other-process: 另一个进程中的 Activity
  start-implicit: 只有一个匹配项的隐式 Intent
  start-chooser: 有两个匹配项的隐式 Intent
  start-not-found: 没有 Activity 能处理该 Intent
  start-not-exported: 目标 Activity 未导出
  start-filter-mismatch: 不匹配任何 intent-filter 的显式 Intent
  start-implicit-private: 发给私有 Activity 的隐式 Intent
  start-for-result: 启动 Activity 并获取结果
  start-translucent: 半透明 Activity 只会让下层暂停
  start-from-shell: 从 shell 启动
  start-from-notification: 从通知启动
  start-from-installer: 先从安装器打开，再点图标
  process-usap: 从 USAP 池取进程
  process-zygote-refuses: zygote 拒绝 fork
  process-attach-timeout: 新进程迟迟不 attach
  process-bind-timeout: Application.onCreate 一直不返回
  process-pause-timeout: Launcher 未能及时暂停
  process-slow-pause: 暂停在 attach 之后才完成
  process-idle-timeout: 新 Activity 迟迟不空闲
  process-launch-failure: 启动失败一次
  process-second-failure: 启动连续失败两次
  process-finish-attach: 等 Application.onCreate 完成再启动
  process-death: 进程死亡：只重建栈顶 Activity
  service-same-process: 在已运行的进程中启动 Service
  service-new-process: 在新进程中启动 Service
  service-app-zygote: 从应用 zygote fork 出的隔离 Service
  service-webview-zygote: 从 WebView zygote fork 出的隔离 Service
  task-single-top: singleTop 收到 onNewIntent
  task-single-task: 点图标会清除 singleTask 根之上的 Activity
  task-single-instance: singleInstance 独占一个任务栈
  task-single-instance-per-task: singleInstancePerTask 总是任务栈的根
  task-affinity: NEW_TASK 按 taskAffinity 选任务栈
  task-clear-top: CLEAR_TOP 会重建 standard 模式的 Activity
  task-clear-task: CLEAR_TASK 让任务栈换一个根
  task-reorder: REORDER_TO_FRONT 把已有实例移到栈顶
  task-documents: 每个文档一个任务栈
  task-no-history: noHistory 的 Activity 不留在任务栈中
  task-reparenting: Activity 迁回自己应用的任务栈
  task-back: 在根 Activity 上按返回键
  task-recents: 最近任务：打开后再划掉
  app-trampoline: 闪屏 Activity 启动下一个 Activity 后结束自己
  app-no-display: 链接经过一个没有窗口的 Activity
  app-result: Activity 返回结果码
  app-parent-stack: 通知构建一个返回栈
  app-crash: onCreate 中连续两次崩溃
  app-crash-application: Application.onCreate 中崩溃
  app-anr: 主线程阻塞导致 ANR
  relaunch-rotate: 旋转后，每个 Activity 在可见时重建
  relaunch-handled: Activity 自己处理旋转
  relaunch-recreate: Activity 重建自己
  relaunch-dont-keep: “不保留活动”销毁不可见的 Activity
  relaunch-sleep: 屏幕熄灭再点亮
  receiver-boot: BOOT_COMPLETED 启动进程
  receiver-implicit: 隐式广播被跳过，显式广播不会
  service-bind: 绑定另一个进程中的 Service
  provider-query: 查询要等待 ContentProvider 的进程
  background-activity: 后台应用启动 Activity
  background-service: 空闲应用的 Service 被停止，也不能再启动
  process-force-stop: 强行停止结束一切，且不再重启
topic:
  recent: 最近的文件
  basics: 基础
  start: 启动 Activity
  task: 任务栈、启动模式和标志
  process: 进程与各种异常
  service: Service
  home: 开机与 Home
  app: 应用的操作、崩溃与无响应
  relaunch: 旋转、重建与休眠
  receiver: 广播接收器
  provider: ContentProvider
  background: 后台限制
