format: 1
title: A process from the USAP pool
device:
  usapPool: true
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - tap: com.example.mail
