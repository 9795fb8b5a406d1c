format: 1
title: Each document gets a task
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Message, documentLaunchMode: intoExisting}
steps:
  - tap: com.example.mail
  - start: {activity: .Message, data: "mail://1"}
  - start: {activity: .Message, data: "mail://2"}
  - start: {activity: .Message, data: "mail://1"}
