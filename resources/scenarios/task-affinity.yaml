format: 1
title: NEW_TASK goes by affinity
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
      - {name: .Calendar, taskAffinity: com.example.calendar}
steps:
  - tap: com.example.mail
  - start: {activity: .Message, flags: [NEW_TASK]}
  - start: {activity: .Calendar, flags: [NEW_TASK]}
