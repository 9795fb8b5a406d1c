format: 1
title: singleTop gets onNewIntent
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
      - {name: .Search, launchMode: singleTop}
steps:
  - tap: com.example.mail
  - start: .Search
  - start: .Search
