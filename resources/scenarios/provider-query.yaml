format: 1
title: A query waits for its provider's process
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - {name: .Inbox, launcher: true}
  - package: com.example.contacts
    label: Contacts
    providers:
      - {name: .People, authorities: com.example.people, exported: true}
steps:
  - tap: com.example.mail
  - query: com.example.people
