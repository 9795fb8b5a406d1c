format: 1
title: "Hot start: the activity is still there"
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
  - home
  - tap: com.example.mail
