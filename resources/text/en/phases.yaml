# An action's first phase has the action's own name; releases/operations.yaml has the others.
phase:
  boot: Power on
  daemons: Native services
  zygote: Zygote
  systemServer: System services
  firstHome: First home
  endOfBoot: End of boot
  userUnlock: User unlock
  realHome: The launcher
  unlock: Credential
  tap: Tap
  start: Start
  startService: Start service
  choose: Choice
  home: Home key
  back: Back
  finish: Finish
  recents: Recents
  swipe: Swipe away
  kill: Kill
  request: Request
  pause: Pause
  process: New process
  attach: Attach
  launch: Launch
  resume: Resume
  service: Service
  firstFrame: First frame
  stop: Stop
  destroy: Destroy
  rotate: Rotate
  recreate: Recreate
  bindService: Bind service
  unbindService: Unbind service
  broadcast: Broadcast
  query: Query
  startActivities: Start several
  sleep: Screen off
  wake: Screen on
  forceStop: Force stop
  wait: Wait
  setResult: Set result
  crash: Throw
  busy: Busy
  receiver: Receiver
  provider: Provider
  relaunch: Relaunch
  crashed: Crash
  anr: ANR
