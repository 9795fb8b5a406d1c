format: 1
title: A rotation recreates each activity when it is seen
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - rotate
  - back
