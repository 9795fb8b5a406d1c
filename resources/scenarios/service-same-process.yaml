format: 1
title: A service in a running process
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
  - startService: .Sync
