format: 1
title: Binding a service in another process
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
    services:
      - {name: .Sync, process: ":sync"}
steps:
  - tap: com.example.mail
  - bindService: .Sync
  - unbindService: .Sync
