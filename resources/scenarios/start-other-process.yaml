format: 1
title: An activity in another process
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message, process: ":viewer"}
steps:
  - tap: com.example.mail
  - start: .Message
