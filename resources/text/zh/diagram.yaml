diagram:
  open: "{process}：点击展开各线程"
  close: "{process}：点击把各线程合并为一条泳道"
  foldPhase: 点击折叠或展开这个阶段
  note: 备注：{note}
  release: Android {android}
  detail:
    overview: 概览
    threads: 线程
    calls: 调用
  legend:
    binder: Binder
    oneway: oneway Binder
    socket: socket
    fork: fork
    message: Handler 消息
    input: 事件
    reply: 返回
    callback: 生命周期回调
    branch: 判断
    post: 投递消息
    log: 事件日志
    throw: 异常
    death: 进程结束
