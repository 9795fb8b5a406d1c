format: 1
title: The screen goes off and on
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - tap: com.example.mail
  - sleep
  - wake
