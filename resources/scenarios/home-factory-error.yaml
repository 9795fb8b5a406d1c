format: 1
title: Factory test mode with no test app
device:
  factoryTest: true
steps:
  - boot
