# Started services.
op:
  service.allowed:
    ask: May it start?
  service.state:
    ask: Service running?
