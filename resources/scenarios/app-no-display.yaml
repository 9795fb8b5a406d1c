format: 1
title: A link goes through an activity with no window
apps:
  - package: com.example.mail
    label: Mail
    activities:
      - name: .OpenLink
        noDisplay: true
        intentFilters: [{actions: VIEW, categories: DEFAULT, schemes: mailto}]
        onCreate: [{start: .Compose}, finish]
      - {name: .Compose}
steps:
  - start: {action: VIEW, data: "mailto:team@example.com", from: shell}
