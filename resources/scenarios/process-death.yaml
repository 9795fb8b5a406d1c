format: 1
title: "Process death: only the top activity is rebuilt"
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Message
  - home
  - kill: com.example.mail
  - tap: com.example.mail
  - back
