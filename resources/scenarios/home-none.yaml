format: 1
title: No home app is installed
device:
  without: [com.android.launcher3, com.android.settings]
steps:
  - boot
