format: 1
title: “Don't keep activities” destroys what is hidden
device: {dontKeepActivities: true}
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - back
