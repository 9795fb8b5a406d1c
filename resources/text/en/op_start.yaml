# The start request, up to the new ActivityRecord.
op:
  package.locked:
    ask: User still locked?
  package.best:
    ask: Which match wins?
  start.forwardResult:
    ask: Forward a result?
  start.found:
    ask: Activity found?
  start.allowed:
    ask: Caller allowed?
  metrics.kind:
    ask: Kind of start?
