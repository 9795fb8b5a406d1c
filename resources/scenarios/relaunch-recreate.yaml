format: 1
title: An activity recreates itself
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - tap: com.example.mail
  - recreate
