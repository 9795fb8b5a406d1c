format: 1
title: Boot, then start an app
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
  - boot
  - tap: com.example.mail
