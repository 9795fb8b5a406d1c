# The lifecycle as the app runs it.
op:
  client.restoring:
    ask: Saved state to restore?
