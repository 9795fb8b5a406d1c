format: 1
title: A notification builds a back stack
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - startActivities:
      - {activity: .Inbox, flags: NEW_TASK | CLEAR_TASK | TASK_ON_HOME, from: notification}
      - .Message
  - back
