format: 1
title: "Two homes: the user chooses"
apps:
  - package: com.example.home
    label: Other home
    activities:
      - {name: .Home, home: true, launchMode: singleTask}
steps:
  - boot
  - choose: com.example.home
