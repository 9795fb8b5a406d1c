# The lifecycle as the app runs it.
op:
  client.restoring:
    ask: 有要恢复的状态吗？
