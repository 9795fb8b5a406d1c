# The start request, up to the new ActivityRecord.
op:
  package.locked:
    ask: 用户还未解锁吗？
  package.best:
    ask: 选哪个匹配项？
  start.forwardResult:
    ask: 转发结果吗？
  start.found:
    ask: 找到 Activity 了吗？
  start.allowed:
    ask: 调用方有权启动吗？
  metrics.kind:
    ask: 启动类型？
