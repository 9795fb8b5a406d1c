# The lifecycle as system_server drives it.
op:
  idle.reached:
    caption: 主线程空闲
  launch.markResumed:
    caption: 把 {activity} 标为 RESUMED
  resume.next:
    ask: 恢复 {activity}？
    ask=noActivity: 恢复谁？
  resume.whilePausing:
    ask: 不等暂停就恢复吗？
  resume.forkEarly:
    ask: 暂停期间就 fork 吗？
  pause.awaited:
    ask: 正在等这次暂停吗？
  launch.hasProcess:
    ask: 进程已 attach 吗？
  launch.pausesDone:
    ask: 暂停都完成了吗？
  launch.failedBefore:
    ask: 之前失败过吗？
  intent.now:
    ask: 现在就投递 Intent 吗？
  idle.alreadyIdle:
    ask: 栈顶 Activity 已空闲吗？
  stop.ready:
    ask: 现在停止被遮住的吗？
  stop.noHistory:
    ask: 改为结束（noHistory）吗？
  finish.when:
    ask: 何时销毁？
