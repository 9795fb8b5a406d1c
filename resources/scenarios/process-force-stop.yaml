format: 1
title: A force stop ends everything, and restarts nothing
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
    services:
      - {name: .Sync}
steps:
  - tap: com.example.mail
  - startService: .Sync
  - forceStop: com.example.mail
