format: 1
title: BOOT_COMPLETED starts a process
device: {lockScreen: true}
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
    services:
      - {name: .Sync}
    receivers:
      - {name: .Boot, intentFilters: [{actions: BOOT_COMPLETED}], onReceive: [{startService: .Sync}]}
steps:
  - boot
  - unlock
