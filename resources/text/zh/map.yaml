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
    starts.request: 启动多个 Activity
    starts.fromNotification: 发送 PendingIntent
    send.relaunch: 重建 Activity
    send.config: 新的配置
    send.sleeping: 休眠或唤醒
    recreate.request: 请求重建
    crash.report: 上报崩溃
    forceStop.request: am force-stop
    broadcast.request: 发送广播
    broadcast.fromShell: am broadcast
    receiver.send: 运行接收器
    receiver.finished: 接收器已完成
    bind.request: 绑定 Service
    bind.send: 索取 Binder
    bind.publish: 发布 Binder
    bind.connected: 连接状态变化
    unbind.request: 解绑
    unbind.send: 已无客户端
    service.sendStop: 销毁 Service
    provider.request: 请求 ContentProvider
    provider.notify: 等待结束
    provider.query: 查询
