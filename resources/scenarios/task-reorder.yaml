format: 1
title: REORDER_TO_FRONT moves an instance up
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - start: {activity: .Inbox, flags: [REORDER_TO_FRONT]}
