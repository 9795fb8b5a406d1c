format: 1
title: "Two homes: the higher priority wins"
apps:
  - package: com.example.home
    label: Other home
    system: true
    activities:
      - {name: .Home, home: true, launchMode: singleTask, priority: 1}
steps:
  - boot
