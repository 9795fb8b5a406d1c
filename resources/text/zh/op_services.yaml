# Started services.
op:
  service.allowed:
    ask: 可以启动服务吗？
  service.state:
    ask: 服务在运行吗？
