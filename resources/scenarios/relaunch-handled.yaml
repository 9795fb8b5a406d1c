format: 1
title: An activity handles the rotation itself
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true, configChanges: orientation|screenSize}
steps:
  - tap: com.example.mail
  - rotate
