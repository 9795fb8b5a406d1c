format: 1
title: A noHistory activity is not returned to
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Login, noHistory: true}
      - {name: .Message}
steps:
  - tap: com.example.mail
  - start: .Login
  - start: .Message
  - back
