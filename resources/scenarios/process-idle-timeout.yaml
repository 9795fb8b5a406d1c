format: 1
title: The new activity never goes idle
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: idleTimeout, package: com.example.mail}
steps:
  - tap: com.example.mail
