format: 1
title: A home under instrumentation is not started
device:
  instrumented: com.android.launcher3
steps:
  - boot
