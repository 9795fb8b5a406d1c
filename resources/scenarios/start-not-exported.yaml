format: 1
title: The activity is not exported
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
  - package: com.example.bank
    label: Bank
    activities:
      - {name: .Transfer}
steps:
  - tap: com.example.mail
  - start: com.example.bank/.Transfer
