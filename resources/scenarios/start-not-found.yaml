format: 1
title: Nothing handles the intent
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
steps:
  - tap: com.example.mail
  - start: {action: VIEW, data: "geo:0,0"}
