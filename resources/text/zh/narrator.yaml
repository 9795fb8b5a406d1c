caption:
  reply: 返回
  post: 投递 {label}
  throw: 抛出 {label}
  death: 进程结束（{label}）
explain:
  reply: 调用返回，一直阻塞等待的 {process} 的 {thread} 线程继续执行。
  post: "{label} 进入消息队列。发送方不等待；队列所在的线程空闲时才会处理这条消息。"
  log: 设备在这里向 event log 写入 {label}，可以用 adb logcat -b events 查看。
outcome:
  "yes": 是
  "no": 否
