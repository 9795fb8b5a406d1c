# From init to the launcher.
op:
  boot.animationGone:
    caption: boot animation has ended
  boot.finishLater:
    caption: "{label}"
    caption=Runnable: "Runnable: finish booting"
  boot.factoryError:
    caption: show the factory test error
  user.prepare:
    caption: "{label}: begin unlocking"
  user.announce:
    caption: "{label}: announce the boot"
  user.broadcast:
    caption: broadcast {label}
  broadcast.receive:
    caption: "{label}: onReceive"
  home.pressed:
    caption: "{label}: go home"
  boot.animationDone:
    ask: Boot animation over?
  boot.isFactoryTest:
    ask: Factory test mode?
  user.hasCredential:
    ask: Wait for a PIN?
  fallback.hasHome:
    ask: A real home now?
  home.allowed:
    ask: May home start?
    ask=launchMode: What rules this home out?
  home.factoryTest:
    ask: A factory test app?
  home.secondary:
    ask: Home on this display yet?
