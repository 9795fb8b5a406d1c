format: 1
title: A crash in Application.onCreate
apps:
  - package: com.example.mail
    label: Mail
    application: .MailApp
    onCreate: [crash]
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - tap: com.example.mail
