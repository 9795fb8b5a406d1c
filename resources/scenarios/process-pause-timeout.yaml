format: 1
title: The launcher does not pause in time
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
faults:
  - {kind: pauseTimeout, package: com.android.launcher3}
steps:
  - tap: com.example.mail
