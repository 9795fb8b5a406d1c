format: 1
title: An implicit intent with two matches
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
  - package: com.example.browser
    label: Browser
    activities:
      - {name: .Page, intentFilters: [{actions: [VIEW], categories: [DEFAULT], schemes: [https]}]}
  - package: com.example.reader
    label: Reader
    activities:
      - {name: .Article, intentFilters: [{actions: [VIEW], categories: [DEFAULT], schemes: [https]}]}
steps:
  - tap: com.example.mail
  - start: {action: VIEW, data: "https://example.com"}
  - choose: com.example.reader
