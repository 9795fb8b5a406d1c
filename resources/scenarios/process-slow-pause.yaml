format: 1
title: The pause ends after the attach
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: slowPause, package: com.android.launcher3}
steps:
  - tap: com.example.mail
