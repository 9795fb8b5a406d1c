format: 1
title: A launch fails twice
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: launchFailure, package: com.example.mail, after: 1, times: 2}
steps:
  - tap: com.example.mail
  - finish
  - tap: com.example.mail
