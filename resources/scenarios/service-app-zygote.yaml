format: 1
title: An isolated service from the app zygote
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
    services:
      - {name: .Sandbox, isolatedProcess: true, useAppZygote: true}
steps:
  - tap: com.example.mail
  - startService: .Sandbox
