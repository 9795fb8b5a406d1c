format: 1
title: A second display gets its own home
device:
  secondaryDisplay: true
steps:
  - boot
