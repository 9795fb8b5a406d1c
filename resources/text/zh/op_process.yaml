# The birth and death of processes.
op:
  zygote.request:
    caption: fork 请求
    caption=--start-child-zygote: fork 请求（应用 zygote）
  usap.request:
    caption: 特化请求
  process.request:
    caption: "{label}：startProcess"
  process.spawn:
    caption: "{label}：请求 zygote"
  process.instrument:
    caption: 插桩测试开始
  death.notice:
    caption: binderDied
  death.kill:
    caption: 杀死 {name}
  process.known:
    ask: 已经请求过该进程吗？
  zygote.which:
    ask: 用哪个 zygote？
  zygote.simple:
    ask: 走 native fork 循环吗？
  usap.use:
    ask: 从 USAP 池取进程吗？
  appZygote.running:
    ask: 应用 zygote 在运行吗？
  attach.waits:
    ask: 等 Application.onCreate 吗？
  death.isNews:
    ask: 进程记录还在吗？
  death.persistent:
    ask: 重启它（常驻进程）吗？
  death.keepsRecord:
    ask: 保留 {activity} 吗？
  death.wasVisible:
    ask: 它之前可见吗？
