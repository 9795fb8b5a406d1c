format: 1
title: The icon clears what is above a singleTask root
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true, launchMode: singleTask}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - home
  - tap: com.example.mail
