format: 1
title: An implicit broadcast is skipped, an explicit one is not
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
    receivers:
      - {name: .NewMail, intentFilters: [{actions: com.example.NEW_MAIL}]}
steps:
  - broadcast: {action: com.example.NEW_MAIL, from: shell}
  - broadcast: {receiver: .NewMail, action: com.example.NEW_MAIL, from: shell}
