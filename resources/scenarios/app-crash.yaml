format: 1
title: A crash in onCreate, twice
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true, onCreate: [crash]}
steps:
  - tap: com.example.mail
  - tap: com.example.mail
