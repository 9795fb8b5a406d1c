format: 1
title: The launch waits for Application.onCreate
device:
  waitForFinishAttach: true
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
