format: 1
title: A translucent activity only pauses the one beneath
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Confirm, translucent: true}
steps:
  - tap: com.example.mail
  - start: .Confirm
  - back
