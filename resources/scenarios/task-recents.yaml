format: 1
title: "Recents: open a task, then swipe it away"
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - recents: com.example.mail
  - swipe: com.example.mail
