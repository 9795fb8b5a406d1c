# Which task an activity joins, and Back and Recents.
op:
  back.requestFinish:
    caption: requestFinish
    caption@10: 让 Activity 自行结束
  back.finishLater:
    caption: "{label}：结束 Activity"
  recents.kill:
    caption: "{label}：杀死进程"
  back.effect:
    ask: 返回键的效果？
  recents.inOtherTask:
    ask: 进程还被别的任务使用吗？
  flags.document:
    ask: 作为文档打开吗？
  flags.newTask:
    ask: 带 NEW_TASK 吗？
    ask=launchMode: 什么加上了 NEW_TASK？
  flags.resultAcrossTasks:
    ask: 能跨任务返回结果吗？
  task.match:
    ask: 复用哪个任务？
    ask=otherRoot: 为何不用找到的任务？
  place.verdict:
    ask: 新建实例吗？
    ask=callersTask: 新实例放在哪？
    ask=otherRoot: 为何加入该任务？
  place.clearTop:
    ask: 清理栈顶？
  place.singleTop:
    ask: 由栈顶实例接收 Intent 吗？
  place.redundant:
    ask: 结束另一个实例吗？
  reset.verdict:
    ask: 重置 {activity}：
