format: 1
title: A direct-boot-aware launcher skips FallbackHome
device:
  without: [com.android.launcher3]
apps:
  - package: com.example.home
    label: Other home
    directBootAware: true
    activities:
      - {name: .Home, home: true, launchMode: singleTask}
steps:
  - boot
