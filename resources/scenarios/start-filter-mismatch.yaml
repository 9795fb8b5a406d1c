format: 1
title: An explicit intent that matches no filter
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
  - package: com.example.browser
    label: Browser
    activities:
      - {name: .Page, intentFilters: [{actions: [VIEW], categories: [DEFAULT], schemes: [https]}]}
steps:
  - tap: com.example.mail
  - start: com.example.browser/.Page
