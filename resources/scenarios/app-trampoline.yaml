format: 1
title: A splash activity starts the next and finishes
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Splash, launcher: true, onCreate: [{start: .Inbox}, finish]}
      - {name: .Inbox}
steps:
  - tap: com.example.mail
