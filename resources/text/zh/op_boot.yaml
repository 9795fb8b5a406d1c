# From init to the launcher.
op:
  boot.animationGone:
    caption: 开机动画已结束
  boot.finishLater:
    caption: "{label}"
    caption=Runnable: Runnable：完成开机
  boot.factoryError:
    caption: 显示工厂测试错误
  user.prepare:
    caption: "{label}：开始解锁"
  user.announce:
    caption: "{label}：通告开机完成"
  user.broadcast:
    caption: 广播 {label}
  broadcast.receive:
    caption: "{label}：onReceive"
  home.pressed:
    caption: "{label}：回到桌面"
  boot.animationDone:
    ask: 开机动画结束了吗？
  boot.isFactoryTest:
    ask: 是工厂测试模式吗？
  user.hasCredential:
    ask: 要等用户输入密码吗？
  fallback.hasHome:
    ask: 有真正的桌面了吗？
  home.allowed:
    ask: 可以启动桌面吗？
    ask=launchMode: 这个桌面为何不能启动？
  home.factoryTest:
    ask: 有工厂测试应用吗？
  home.secondary:
    ask: 现在能在副屏启动桌面吗？
