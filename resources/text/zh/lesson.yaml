lesson:
  ask:
    callback: 接下来执行哪个回调？
    callbackIn: "{process} 中接下来执行哪个回调？"
    hop: 下一次跨进程传递的是什么？
    hopIn: 接下来到达 {process} 的是什么？
    mechanism: “{step}”通过什么方式到达？
    thread: “{step}”在哪个线程上执行？
    state: 一切稳定下来后，{activity} 的记录将处于什么状态？
    stateAfter: “{step}”刚完成时，{activity} 的记录将处于什么状态？
    stack: 一切稳定下来后，前台任务栈从栈底到栈顶将是什么？
    stackAfter: “{step}”刚完成时，前台任务栈从栈底到栈顶将是什么？
  mechanism:
    binder: 同步 Binder 调用
    oneway: oneway Binder 调用
    socket: socket
    fork: fork
    message: Handler 消息
  noRecord: 记录已不存在
  scenario: 场景 {name}
  ownScenario: 本课的场景
  act.tap: 请在手机上点击 {label}。
  act.choose: 请在手机上选择 {label}。
  act.home: 请按手机的 Home 键（圆圈）。
  act.back: 请按手机的返回键（三角形）。
  act.unlock: 请解锁手机。
  act.rotate: 请按手机边框上电源键旁的旋转键。
  act.sleep: 请按手机边框上的电源键，熄灭屏幕。
  act.wake: 请按手机边框上的电源键，点亮屏幕。
  act.start: 请在手机上按“启动 Activity…”。
  act.finish: 请在手机上按 finish()。
  missed: 按的不是这个按钮。
  doIt: 替我操作
  finished: ✓ 已学完
  reached: 第 {number} 站，共 {count} 站
  command:
    pick: 课程
    next: 课程中前进
    back: 课程中后退
    close: 退出课程
    restart: 从头开始这一课
    glossary: 术语表
  next: 继续
  back: 后退
  reveal: 显示答案
  nextLesson: 下一课
  finish: 完成
  numbered: 第 {number} 课
  heading: 课程
  progress: "%1 / %2"
  search: 搜索课程
  right: 答对了。
  wrong: 不对。
  rightAnswer: 正确答案
  answerKeys: 点击答案，或按对应的数字键。
  moveKeys: Page Down 和 Page Up 在课程中前后移动，方向键在图中单步。把鼠标移到带下划线的术语上可查看释义。
  noOptions: 课程自带版本和步骤，不能与 --android、--step 或 --package 一起使用
  offer:
    text: 第一次使用？用一节短课了解 Android 如何启动应用。
    start: 开始第一课 (Enter)
    skip: 跳过 (Esc)
