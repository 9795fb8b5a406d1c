format: 1
device: {factoryTest: true}
apps:
  - package: org.sample.bench
    directBootAware: true
    system: true
    activities:
      - name: .Check
        intentFilters:
          - {actions: [FACTORY_TEST]}
steps:
  - boot
