format: 1
title: An isolated service from the WebView zygote
device:
  webViewPackage: com.example.browser
apps:
  - package: com.example.browser
    label: Browser
    activities:
      - {name: .Page, launcher: true}
    services:
      - {name: .Renderer, isolatedProcess: true}
steps:
  - tap: com.example.browser
  - startService: .Renderer
