format: 1
title: An activity answers with a result code
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .PickContact, onResume: [{setResult: OK}, finish]}
steps:
  - tap: com.example.mail
  - start: {activity: .PickContact, forResult: true}
