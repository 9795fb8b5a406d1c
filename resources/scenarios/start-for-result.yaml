format: 1
title: Starting for a result
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .PickContact}
steps:
  - tap: com.example.mail
  - start: {activity: .PickContact, forResult: true}
  - finish
