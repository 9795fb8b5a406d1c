format: 1
title: The launcher dies while it is showing
steps:
  - kill: com.android.launcher3
