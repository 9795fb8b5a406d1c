format: 1
title: zygote refuses to fork
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: zygoteRefuses, package: com.example.mail}
steps:
  - tap: com.example.mail
