# The birth and death of processes.
op:
  zygote.request:
    caption: fork request
    caption=--start-child-zygote: fork request (app zygote)
  usap.request:
    caption: specialize request
  process.request:
    caption: "{label}: startProcess"
  process.spawn:
    caption: "{label}: ask zygote"
  process.instrument:
    caption: instrumentation starts
  death.notice:
    caption: binderDied
  death.kill:
    caption: kill {name}
  process.known:
    ask: Already asked for?
  zygote.which:
    ask: Which zygote?
  zygote.simple:
    ask: Native fork loop?
  usap.use:
    ask: Take a pooled process?
  appZygote.running:
    ask: App zygote running?
  attach.waits:
    ask: Wait for Application.onCreate?
  death.isNews:
    ask: Still on record?
  death.persistent:
    ask: Restart it (persistent)?
  death.keepsRecord:
    ask: Keep {activity}?
  death.wasVisible:
    ask: Was it on the screen?
