format: 1
title: A start from the shell
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - start: {activity: com.example.mail/.Inbox, from: shell}
