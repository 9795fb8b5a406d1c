diagram:
  open: "{process}：点击展开各线程"
  close: "{process}：点击把各线程合并为一条泳道"
  openClasses: "{process}：点击展开各个类"
  closeClasses: "{process}：点击把各个类合并为一条生命线"
  foldPhase: 点击折叠或展开这个阶段
  note: 备注：{note}
  release: Android {android}
  continued: "{phase}（续）"
  idle: 其他
  idleTip: "{process} 仍在运行，但这一段没有它的步骤"
  class:
    unnamed: （无类名）
    none: 这个进程中不属于任何已建模的类的部分，例如应用自己的点击监听器。
    own: 应用自己的类。框架创建它，并调用它的生命周期方法。
  lanes:
    classes: 类
    map: 全景图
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
    death: 进程死亡
    call: 调用
    indirect: 经过被折叠的类
