format: 1
title: A lock screen delays the launcher
device:
  lockScreen: true
steps:
  - boot
  - unlock
