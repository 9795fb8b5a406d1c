format: 1
title: CLEAR_TOP makes a standard activity anew
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - start: {activity: .Inbox, flags: [CLEAR_TOP]}
