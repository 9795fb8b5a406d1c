map:
  both: "{first}，{second}"
  hop:
    start.request: 启动 Activity
    start.asCaller: 启动选中的 Activity
    start.fromNotification: 发送 PendingIntent
    start.fromShell: am start
    splash.draw: 显示启动窗口
    send.pause: 暂停
    report.paused: 已暂停
    zygote.request: 请求新进程
    usap.request: 请求特化
    fork.app: fork
    fork.appZygote: fork
    fork.fromAppZygote: fork
    fork.fromWebView: fork
    fork.server: fork
    init.forkZygote: fork
    attach.request: attach
    app.bind: 绑定应用
    send.launch: 启动 Activity
    send.resume: resume
    send.stop: 停止
    send.destroy: 销毁
    send.newIntent: 新的 Intent
    send.result: 返回结果
    frame.finish: 首帧已绘制
    finish.call: 结束 Activity
    back.request: 按下了返回键
    back.requestFinish: 要求结束
    broadcast.send: 发送广播
    fallback.resolve: 查询 Home
    recents.open: 打开任务栈
    recents.remove: 移除任务栈
    service.request: 启动 Service
    service.sendCreate: 创建 Service
    user.checkCredential: 校验密码
