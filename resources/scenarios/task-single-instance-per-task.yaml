format: 1
title: singleInstancePerTask is always a root
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Compose, launchMode: singleInstancePerTask}
steps:
  - tap: com.example.mail
  - start: .Compose
  - start: .Compose
  - start: {activity: .Compose, flags: [MULTIPLE_TASK]}
