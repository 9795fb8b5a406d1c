format: 1
title: Application.onCreate never returns
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: bindTimeout, package: com.example.mail}
steps:
  - tap: com.example.mail
