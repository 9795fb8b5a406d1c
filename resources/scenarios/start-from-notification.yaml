format: 1
title: A start from a notification
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - home
  - start: {activity: com.example.mail/.Message, from: notification}
