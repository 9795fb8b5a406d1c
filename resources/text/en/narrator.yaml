caption:
  reply: return
  post: post {label}
  throw: throw {label}
  death: dies ({label})
explain:
  reply: The call returns, and the {thread} thread of {process}, which was blocked while it waited, goes on.
  post: "{label} joins a message queue. The sender goes straight on; the message runs when that queue's thread is free."
  log: The device writes {label} to its event log here. You can see it with adb logcat -b events.
outcome:
  "yes": "Yes"
  "no": "No"
