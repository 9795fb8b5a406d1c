format: 1
title: A direct-boot-aware launcher skips FallbackHome
device:
  without: [com.android.launcher3]
apps:
  - package: com.example.home
    label: Other home
    activities:
      - {name: .Home, home: true, launchMode: singleTask, directBootAware: true}
steps:
  - boot
