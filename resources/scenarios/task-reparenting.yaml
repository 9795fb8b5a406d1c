format: 1
title: An activity moves to the task of its own app
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
  - package: com.example.browser
    label: Browser
    activities:
      - {name: .Tabs, launcher: true}
      - {name: .Page, exported: true, allowTaskReparenting: true}
steps:
  - tap: com.example.mail
  - start: com.example.browser/.Page
  - tap: com.example.browser
