format: 1
title: "Two homes: the saved preference wins"
device:
  preferredHome: com.example.home
apps:
  - package: com.example.home
    label: Other home
    activities:
      - {name: .Home, home: true, launchMode: singleTask}
steps:
  - boot
