compare:
  same: 在当前详细程度下没有差异
  before: 修改前
  after: 修改后
  task: 任务栈 {id}
  tasks: "{side}：结束时的任务栈，前台和栈顶在前"
  main:
    title: 主要变化
    first: 首个不同的判断
    decision: "{what}{how}"
    row: "{what}：{how}"
  tag:
    gone: 移除
    added: 新增
    reordered: 顺序不同
    process: 换了进程
    thread: 换了线程
    mechanism: 方式不同
    outcome: 结果不同
    renamed: 改名
  count:
    gone: 移除 {count} 处
    added: 新增 {count} 处
    reordered: 顺序不同 {count} 处
    process: 换了进程 {count} 处
    thread: 换了线程 {count} 处
    mechanism: 方式不同 {count} 处
    outcome: 判断结果不同 {count} 处
    renamed: 改名 {count} 处
  sentence:
    gone: "{left} 有这一步，{right} 没有。"
    added: "{right} 有这一步，{left} 没有。"
    reorderedEarlier: 两个版本都有这一步，但 {right} 比 {left} 做得早。
    reorderedLater: 两个版本都有这一步，但 {right} 比 {left} 做得晚。
    process: 这一步在 {left} 上运行于 {was}，在 {right} 上运行于 {is}。
    thread: 这一步在 {left} 上运行于 {was} 线程，在 {right} 上运行于 {is} 线程。
    mechanism: 这一步在 {left} 上是{was}，在 {right} 上是{is}。
    outcome: 判断结果在 {left} 上是“{was}”，在 {right} 上是“{is}”。
    renamed: "{left} 的 {was} 在 {right} 上是 {is}。"
  edit:
    gone: 只在修改前发生。
    added: 只在修改后发生。
    reorderedEarlier: 修改后，这一步发生得更早。
    reorderedLater: 修改后，这一步发生得更晚。
    process: 这一步修改前运行于 {was}，修改后运行于 {is}。
    thread: 这一步修改前运行于 {was} 线程，修改后运行于 {is} 线程。
    mechanism: 这一步修改前是{was}，修改后是{is}。
    outcome: 判断结果修改前是“{was}”，修改后是“{is}”。
    renamed: 修改前的 {was} 在修改后是 {is}。
  mechanism:
    call: 普通调用
    binder: 同步 Binder 调用
    oneway: 异步（oneway）Binder 调用
    socket: 一次 socket 请求
    fork: 新进程的起点
    message: 一条 Handler 消息
    input: 一个事件
history:
  command: 版本沿革
  absent: 没有这一步
  cannotRun: 无法运行这个场景
  unchanged: 在所有能运行它的版本上，这一步都一样。
  hint: 选择一个版本，即可跳到该版本的这一步。
  here: 当前
cli:
  history:
    summary: 列出场景中的步骤在各个版本间的变化
    step: 只看这一步，编号与 run 的输出一致
    operation: 只看这个操作，例如 start.request
    noSuchOperation: 任何版本上都没有操作为“{operation}”的步骤；操作名可用 run --format json 查看
  compare:
    summary: 对比同一个场景在两个版本上的差异，或它与修改后副本的差异
    android: 写两次：左侧的版本和右侧的版本
    edited: 场景修改后的副本，与原场景在同一个版本上对比
    oneRelease: 两个场景在同一个版本上对比；--android 最多写一次
    output: 改为把对比图写入这个文件：{endings}
    twoReleases: 请写两次 --android，并给出两个不同的版本，例如 --android 8 --android 14
