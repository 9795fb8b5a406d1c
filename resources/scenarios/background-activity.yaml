format: 1
title: An app in the background starts an activity
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Reminder, taskAffinity: com.example.reminder}
steps:
  - tap: com.example.mail
  - home
  - start: {activity: .Reminder, flags: NEW_TASK, by: .Inbox}
