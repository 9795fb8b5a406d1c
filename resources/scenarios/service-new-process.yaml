format: 1
title: A service in a new process
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
    services:
      - {name: .Sync, process: ":sync"}
steps:
  - tap: com.example.mail
  - startService: .Sync
