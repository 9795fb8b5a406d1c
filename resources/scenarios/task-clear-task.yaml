format: 1
title: CLEAR_TASK gives the task a new root
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
      - {name: .Login}
steps:
  - tap: com.example.mail
  - start: .Message
  - start: {activity: .Login, flags: [NEW_TASK, CLEAR_TASK]}
