format: 1
title: "No launcher: FallbackHome stays"
device:
  without: [com.android.launcher3]
steps:
  - boot
