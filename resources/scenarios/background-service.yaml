format: 1
title: An idle app loses its service, and may start none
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
  - home
  - wait: 61000
  - startService: {service: .Sync, by: .Inbox}
