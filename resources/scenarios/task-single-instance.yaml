format: 1
title: singleInstance stays alone in its task
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Call, launchMode: singleInstance}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Call
  - start: .Message
