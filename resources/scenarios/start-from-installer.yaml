format: 1
title: Opened from the installer, then from its icon
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - start: {activity: com.example.mail/.Inbox, from: installer}
  - start: .Message
  - tap: com.example.mail
