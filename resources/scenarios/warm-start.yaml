format: 1
title: "Warm start: the process outlives its activity"
apps:
  - package: com.example.mail
    label: Mail
    application: .MailApp
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
    providers:
      - {name: .MailProvider}
steps:
  - tap: com.example.mail
  - finish
  - tap: com.example.mail
