format: 1
title: Back on a root activity
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - tap: com.example.mail
  - back
  - tap: com.example.mail
