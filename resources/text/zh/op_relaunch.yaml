# Rotation, recreate(), “Don't keep activities” and the screen going off.
op:
  # The steps of a scenario
  action.rotate:
    caption: 旋转设备
    text: 用户把设备转动 90 度。配置（Configuration）随之改变，而布局等资源是按配置选取的。模拟中所有 Activity 都会跟着旋转，包括 Launcher。
  action.recreate:
    caption: 调用 recreate()
    text: Activity 请求用一个新实例替换自己，应用切换主题时常这样做。配置并没有改变。
  action.sleep:
    caption: 熄灭屏幕
    text: 屏幕熄灭。什么都看不见了，所以前台 Activity 会暂停并停止，但它的位置不变。
  action.wake:
    caption: 点亮屏幕
    text: 屏幕点亮，栈顶 Activity 被 resume。模拟的手机不显示锁屏，要等这个 Activity 画完才亮起。

  # From the sensor to a new configuration
  rotate.sensor:
    caption: 设备转向了
    text: system_server 监听着方向传感器，传感器给出了新的旋转方向。模拟从这里开始，并假定自动旋转已开启。
    differs@10: 从 Android {since} 起，由 DisplayRotation 监听方向传感器；此前由 PhoneWindowManager 监听。
    differs@13: 从 Android {since} 起，方向监听器直接更新旋转方向；此前要为此投递一个 Runnable。
  rotate.update:
    text: 传感器只是提出建议。WMS 让显示屏自己判断是否真的要旋转。
  rotate.decide:
    text: 显示屏采用 {label}。在真机上，这还取决于用户的设置和应用要求的方向。
    text@11+: 显示屏采用 {label}；在真机上还要看用户的设置和应用的要求。新配置要先等 SystemUI，因为它可能也要随之调整。对 SystemUI 的调用没有画出。
  rotate.send:
    caption: 继续旋转
    text: 旋转方向已定，WMS 现在用一条单独的消息把它传下去。各 Activity 对此还一无所知。
    text@11-13: SystemUI 已答复可以旋转，新配置可以生效了。与 SystemUI 的往来已省略。
    text@14+: SystemUI 启动旋转的过渡动画，新配置随之生效。模拟中假定 Shell 过渡动画已开启，并省略了 SystemUI 一侧。
    differs@10: 从 Android {since} 起，旋转后的新配置由 android.display 上的一条消息发出；此前是直接调用。
    differs@11: 从 Android {since} 起，旋转要等 SystemUI 答复之后才改变配置。
    differs@14: 从 Android {since} 起，在 Shell 过渡动画开启时，配置在 SystemUI 启动旋转的过渡动画时才改变。
  rotate.apply:
    text: 显示屏的宽和高对调了，所以要重新计算它的配置。
  config.update:
    text: 先更新显示屏的配置，再更新依赖它的 Activity。resume 也会经过这里，因为下一个 Activity 可能要求别的方向。
  config.global:
    caption=landscape: 配置改为横屏
    caption=portrait: 配置改为竖屏
    text: 全局配置换上新的方向和屏幕尺寸。每个应用进程也会收到通知，模拟中省略了这一步。Activity 则逐个处理，而且只处理可见的。
    myth: “旋转会重建任务栈里的所有 Activity。”实际上只重建可见的。不可见的要等再次显示时才重建；如果那时设备已经转回原来的方向，就不必重建。
  config.apply:
    text: 先对照配置检查栈顶 Activity，再遍历其他可见的 Activity，因为它们的配置也可能过时了。
  resume.configuration:
    text: 自从下一个 Activity 上次得知配置以来，设备已经转过方向。现在赶在用户看到它之前补上。
    differs@9: 从 Android {since} 起，resume 在 ensureVisibilityAndConfig 中一并更新可见性和配置。
  config.ensure:
    text: system_server 把 {activity} 上次得到的配置与当前配置相比较。真机每次更新可见性时都会比较，模拟中只在配置变化前后显示。
    differs@relaunchesWhenUncovered: 从 Android {since} 起，配置已过时的已停止 Activity 一旦重新可见就会重建；此前要等到它被 resume。
    differs@rotationVisitsActivities: 从 Android {since} 起，旋转直接逐个检查可见的 Activity，不再借助可见性更新；重建也不再等待暂停完成。
  config.verdict:
    ask: 要重建 {activity} 吗？
    text=unchanged: "{activity} 的配置已是最新的，或者它正在 finish，所以不必通知它。"
    text=stopped: "{activity} 已停止或正在停止，暂不处理。如果它回来时配置已经过时，到那时再说。"
    text=handled: manifest 中 {activity} 的 configChanges 涵盖了所有变化。实例得以保留，只会收到新配置的通知。
    text=afterPause: "{activity} 需要新实例，但它正在暂停。先记下这次重建，等暂停完成再进行。"
    text=forced: 配置没有变化，但 {activity} 调用了 recreate()，所以不论 configChanges 怎么写都要重建。
    text=relaunch: "{activity} 的 configChanges 没有同时涵盖方向和屏幕尺寸，所以要换一个新实例，重新加载合适的资源。模拟中假定尺寸的变化会影响应用的资源。"
    myth=handled: “写上 configChanges="orientation"，旋转时就不会重建。”实际上屏幕尺寸也变了，targetSdkVersion 为 13 及以上的应用还应列出 screenSize。

  # An activity that handles the change itself
  config.tell:
    text: Activity 的实例保留不变，所以 system_server 只需把新配置发给它。
  send.config:
    text: system_server 把新配置发给 {activity}。这不涉及生命周期状态，所以它既不会暂停，也不会停止。
    differs@9: 从 Android {since} 起，Activity 的新配置作为 ClientTransaction 的 item 传递；此前有专门的 Binder 方法。
  receive.config:
    text: 主线程取出 {activity} 的新配置。之所以用消息，是因为只有这个线程可以操作 View。
    differs@9: 从 Android {since} 起，Activity 的新配置随 EXECUTE_TRANSACTION 到达；此前有专门的消息。
  item.config:
    text: 这个 item 把新配置交给 ActivityThread，由现有的实例使用。
    differs@9: 从 Android {since} 起，由 ActivityConfigurationChangeItem 把新配置带给 Activity。
  client.config:
    text: 先把 Activity 的资源切换到新配置，这样回调中加载的资源就已经是合适的了。
  callback.onConfigurationChanged:
    text: "{activity} 得知新配置，它的字段和 View 都保持原样。系统不会替它加载另一套布局，需要改的地方都得自己改。"

  # The relaunch
  relaunch.start:
    text: "{activity} 将换一个新实例，而它的记录、token 和在任务栈中的位置都不变。如果它在前台，重建后回到 resumed 状态，否则回到 paused 状态。"
    differs@resumesAfterRelaunch: 从 Android {since} 起，Activity 在回到前台途中被重建后，常规的 resume 请求仍会发出，只是应用已无事可做；此前重建会取代这个请求。
  transaction.gatherRelaunch:
    caption: 暂存 {label}
    text: 布局被推迟，所以 {activity} 的重建请求先不发送，这与首次启动不同。它加入等待发往 {name} 的事务，该事务现在包含 {items}。
    differs@15: 从 Android {since} 起，布局被推迟期间，重建请求与发往同一进程的其他 item 一起等待。
  send.relaunch:
    text: system_server 通知应用用新实例替换 {activity}。一个事务（{items}）就够了，要执行哪些回调由应用自己推算。
    text@!transactions: system_server 通知应用用新实例替换 {activity}。新旧两个实例的所有回调都由这一次 oneway 调用引起。
    differs@9: 从 Android {since} 起，重建请求以 ActivityRelaunchItem 加目标状态的形式传递；此前通过 scheduleRelaunchActivity。
  receive.relaunch:
    text: 主线程取出重建 {activity} 的请求。旧实例的销毁和新实例的创建都在这一条消息里完成，中间不会插入别的消息。
    differs@9: 从 Android {since} 起，system_server 发起的重建随 EXECUTE_TRANSACTION 到达；此前是 RELAUNCH_ACTIVITY。
  item.relaunch:
    text: 这个 item 销毁旧实例，并让新实例执行到 onCreate。之后由 TransactionExecutor 把它带到目标状态。
    differs@9: 从 Android {since} 起，ActivityRelaunchItem 只让新实例执行到 onCreate，其余由 TransactionExecutor 完成。
  client.relaunch:
    text: 旧的 {activity} 按需暂停、停止，然后被销毁。新实例用同一个 Intent 和保存的状态创建，状态直接在进程内交接。普通字段则会丢失。
  after.relaunch:
    text: 新实例已经创建，所以 item 现在就上报重建完成，比 onStart 还早。
    differs@9: 从 Android {since} 起，onCreate 之后就上报重建完成；此前要等新实例的回调全部执行完。
  report.relaunched:
    text: 应用上报 {activity} 已有新实例，system_server 不再把它视为正在重建。旧实例的销毁不必上报，因为记录还在。
    differs@12: 从 Android {since} 起，activityRelaunched 改为发往 ActivityClientController 的 oneway 调用，应用不必等它返回。

  # recreate()
  call.recreate:
    text: "{activity} 请求换一个新实例。这由进程自己在之后的一条消息里完成，所以调用方的代码会先执行完。"
    text@recreateAsksServer: "{activity} 请求 system_server 为自己换一个新实例。命令会以消息的形式回来，所以调用方的代码会先执行完。"
    differs@!recreateAsksServer: 从 Android {since} 起，recreate() 在应用进程内完成；此前要请求 system_server 来重建。
    differs@recreateKeepsWindow: 从 Android {since} 起，只要 Activity 没有停止，recreate() 就会保留窗口；它对仅处于 started 状态的 Activity 也有效，在 finish() 之后则不起作用。
  recreate.request:
    text: 应用请求 system_server 重建 {activity}。走的是配置变更的流程，只是多了一个强制重建的标志。
    differs@9: 从 Android {since} 起，recreate() 不再调用 requestActivityRelaunch。
  recreate.schedule:
    text: Activity 自己的代码还在执行，不能马上销毁它，所以投递一条消息。
    text@10+: Activity 自己的代码还在执行，不能马上销毁它，所以投递一条消息。它会取代还在排队的那一条，因此连续调用两次只重建一次。
    differs@9: 从 Android {since} 起，recreate() 向应用自己的主线程投递一条消息。
  recreate.receive:
    text: 主线程处理到重建 {activity} 的请求。这不是 system_server 发起的，所以它不会在事件日志里写 relaunch 那一行。
    differs@9: 从 Android {since} 起，RELAUNCH_ACTIVITY 是应用自己发起的重建请求，不再来自 system_server。
    differs@recreatePausesStarted: 从 Android {since} 起，仅处于 started 状态的 Activity 重建后会进入 paused 状态。
  recreate.possible:
    ask: "{activity} 现在能重建吗？"
    text=yes: "{activity} 处于 resumed、paused 或 stopped 状态，新实例有明确的状态可以恢复。"
    text=yes@recreateKeepsWindow: "{activity} 处于 started、resumed、paused 或 stopped 状态，新实例有明确的状态可以恢复。"
    text=no: "{activity} 的生命周期还没走到可以重建的阶段，或者它已被销毁。请求被丢弃。"
    differs@9: 从 Android {since} 起，由应用自己检查 Activity 的状态是否允许 recreate()。
  recreate.execute:
    text: 应用自己组装一个与 system_server 所发相同类型的事务，包含重建请求和要恢复的状态，并当场执行。
    differs@9: 从 Android {since} 起，应用为 recreate() 自己组装并执行 ClientTransaction。

  # “Don't keep activities”
  keep.trim:
    text: Activity 停止后，AMS 重新评估各个进程。开启“不保留活动”时，它还会要求销毁不可见的 Activity。真机在别的时机也会走到这里。
  keep.destroy:
    caption: 销毁不可见的 Activity
    text: system_server 查找不可见、已停止且状态已保存的 Activity。这个开发者选项会把它们全部销毁，连 Launcher 也不例外，用来检验应用能否恢复状态。
    differs@10: 从 Android {since} 起，不可见的 Activity 在 android.display 线程上销毁；此前在 ActivityManager 线程上。
    differs@11: 从 Android {since} 起，由一个 Runnable 销毁所有任务栈中不可见的 Activity；此前每个 ActivityStack 各收到一条消息。
  keep.destroys:
    ask: 要销毁不可见的 {activity} 吗？
    text=yes: "{activity} 的实例被销毁，但它并没有 finish。记录连同保存的状态留在任务栈里，用户回来时据此创建新实例。"
    myth=yes: “这个选项模拟的是进程被杀。”实际上被销毁的只有 Activity。进程和其中的静态字段都还在，所以因它们丢失而产生的 bug 不会暴露。

  # The screen
  sleep.off:
    caption: 屏幕已熄灭
    text: 窗口策略得知屏幕已熄灭，于是申请一个 sleep token。只要还有这样的 token，Activity 就不能保持 resumed 状态。电源键和电源管理服务的工作已省略。
    myth: “熄屏只会让 Activity 暂停。”实际上随后还有 onStop，屏幕再亮起时还有 onRestart 和 onStart。
  sleep.on:
    caption: 屏幕正在点亮
    text: 窗口策略得知屏幕正在点亮，于是释放它的 sleep token。这里没有别的 token，所以 Activity 又可以运行了。
  sleep.update:
    text: sleep token 有了变化，system_server 据此判断 Activity 现在该休眠还是唤醒。
  sleep.begin:
    text: 处于 resumed 状态的 Activity 被暂停，尽管没有别的 Activity 来接替它。休眠期间一切都算不可见，所以随后是一次普通的停止。
    text@sleepsByMessage: 处于 resumed 状态的 Activity 被暂停，尽管没有别的 Activity 来接替它。它仍然算作可见，所以停止请求不会触发 onStop，要由另一条休眠消息来触发。
    differs@!sleepsByMessage: 从 Android {since} 起，熄屏时 Activity 按常规方式隐藏并停止；此前它们仍算可见，onStop 由一条专门的消息触发。
  sleep.again:
    text: 有 Activity 在熄屏期间被 resume 了。它不能保持这个状态，所以马上又被暂停。
  sleep.beneath:
    text: 露在栈顶之下的 Activity 并不处于 resumed 状态，无需暂停。等栈顶的 Activity 休眠之后，只要通知它休眠即可。
    differs@11: 从 Android {since} 起，露在栈顶之下的 Activity 在休眠时和其他不可见的 Activity 一样被停止。
  sleep.noHistory:
    ask: 现在结束 {activity} 吗？
    text=yes: "{activity} 是 noHistory 的，屏幕熄灭时暂时保留了它。现在另一个 Activity 取代了它，所以还是要结束它。"
  sleep.tell:
    text: 记录中记下这个 Activity 是否在休眠，并把变化通知应用。
    differs@11: 从 Android {since} 起，不再单独通知应用某个 Activity 休眠或唤醒。
  send.sleeping:
    text=true: system_server 通知 {activity} 设备即将休眠。它仍然算作可见，所以要靠这次调用才会收到 onStop。
    text=false: system_server 通知 {activity} 休眠已结束，让它重新进入 started 状态。resume 是另一个请求。
    differs@11: 从 Android {since} 起没有 scheduleSleeping 了，它的工作由普通的停止和 resume 请求完成。
  receive.sleeping:
    text: 主线程取出休眠或唤醒的消息。休眠触发 onStop；唤醒时，如果 Activity 已停止且可见，则触发 onRestart 和 onStart。
    differs@11: 从 Android {since} 起，主线程不再有 SLEEPING 消息。
  report.slept:
    text: 应用上报 {activity} 已休眠。system_server 会让设备再保持唤醒片刻来等这些上报，好让应用执行完 onStop。
    differs@11: 从 Android {since} 起没有 activitySlept 了，普通的停止上报就已足够。
  sleep.end:
    text: 休眠结束。栈顶 Activity 被 resume，露在它下面的 Activity 也重新进入 started 状态。
    differs@wakeResumesEachTask: 从 Android {since} 起，唤醒时直接 resume 每块屏幕上拥有焦点的根 Task；此前要经过通用的 resume 入口。
  sleep.awake:
    text: 清理休眠遗留的状态，以免妨碍接下来的 resume。
    text@sleepsByMessage: 各 Activity 被标记为已唤醒，之前收到休眠通知的会再收到唤醒通知。模拟中只显示可见的那些。

  # The event log
  log.configChanged:
    log: 设备的配置变了。这个数是表示哪些项有变化的位掩码：方向（0x80）、屏幕尺寸（0x400）和窗口配置（0x20000000）。真机上可能还有别的位。
    log@-8: 设备的配置变了。这个数是表示哪些项有变化的位掩码：方向（0x80）和屏幕尺寸（0x400）。真机上可能还有别的位。
  log.relaunchResume:
    log: system_server 让一个 Activity 换成新实例，并最终进入 resumed 状态。token 保持不变。
    log@14+: system_server 让一个 Activity 换成新实例，并最终进入 resumed 状态。最后一个字段用十六进制表示变化的项：480 即方向和屏幕尺寸。
    differs@14: 从 Android {since} 起，重建的日志行还会写出配置中哪些项变了。
  log.relaunch:
    log: system_server 让一个不在前台的 Activity 换成新实例，并最终进入 paused 状态。
    log@14+: system_server 让一个不在前台的 Activity 换成新实例，并最终进入 paused 状态。最后一个字段用十六进制表示变化的项：480 即方向和屏幕尺寸。
    differs@14: 从 Android {since} 起，重建的日志行还会写出配置中哪些项变了。
  log.screen:
    log: 屏幕已熄灭（0）或点亮（1）。真机大约在此时由窗口策略的另一个方法写下这一行。
