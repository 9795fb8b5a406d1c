format: 1
title: An implicit intent for a private activity
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Compose, exported: false, intentFilters: [{actions: [com.example.mail.COMPOSE], categories: [DEFAULT]}]}
steps:
  - tap: com.example.mail
  - start: {action: com.example.mail.COMPOSE}
