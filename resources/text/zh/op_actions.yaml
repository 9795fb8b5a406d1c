# The steps of a scenario, the input that they cause, and injected faults.
op:
  action.boot:
    caption: 开机
  action.unlock:
    caption: 输入 PIN 码
  action.tap:
    caption: 点击 {label} 的图标
  action.start:
    caption: 启动 {label}
  action.startService:
    caption: 启动服务 {label}
  action.choose:
    caption: 选择 {label}
  action.home:
    caption: 按 Home 键
  action.back:
    caption: 按返回键
  action.finish:
    caption: 结束栈顶 Activity
  action.recents:
    caption: 从最近任务打开 {label}
  action.swipe:
    caption: 从最近任务中划掉 {label}
  action.kill:
    caption: 杀死 {label}
  records.update:
    caption: 记录更新
  device.idle:
    caption: "{activity} 位于前台"
    caption=nothingResumed: 没有处于 RESUMED 的 Activity
    caption=locked: 停在锁屏界面
    caption=cold: "{activity} 冷启动完成"
    caption=warm: "{activity} 温启动完成"
    caption=hot: "{activity} 热启动完成"
  fault:
    ask: 注入故障：
  input.icon:
    caption: 点击图标
  input.button:
    caption: 在 {activity} 中点击
  input.installer:
    caption: 点击“打开”
  input.notification:
    caption: 点击通知
  input.choice:
    caption: 点击一个选项
  input.recents:
    caption: 在最近任务中触摸
  input.credential:
    caption: 已输入 PIN 码
  input.shell:
    caption: am start
  input.home:
    caption: Home 键
  input.back:
    caption: 返回键
