format: 1
title: The new process never attaches
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: attachTimeout, package: com.example.mail}
steps:
  - tap: com.example.mail
