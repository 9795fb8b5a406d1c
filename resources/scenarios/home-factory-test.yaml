format: 1
title: Factory test mode starts the test app
device:
  factoryTest: true
apps:
  - package: com.example.factory
    label: Factory test
    system: true
    directBootAware: true
    activities:
      - {name: .Test, intentFilters: [{actions: [FACTORY_TEST]}]}
steps:
  - boot
