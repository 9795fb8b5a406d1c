format: 1
title: A blocked main thread ends in an ANR
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true, onCreate: [{busy: 8000}]}
steps:
  - tap: com.example.mail
