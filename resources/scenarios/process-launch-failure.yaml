format: 1
title: A launch fails once
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: launchFailure, package: com.example.mail, after: 1}
steps:
  - tap: com.example.mail
  - finish
  - tap: com.example.mail
