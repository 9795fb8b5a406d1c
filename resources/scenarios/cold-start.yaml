format: 1
title: Cold start of an app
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
