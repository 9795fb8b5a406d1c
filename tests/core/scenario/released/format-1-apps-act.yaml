format: 1
title: Apps that act
device: {dontKeepActivities: true}
apps:
  - package: org.sample.notes
    targetSdkVersion: 29
    onCreate:
      - busy: 20
    activities:
      - name: .Gate
        launcher: true
        noDisplay: true
        onCreate:
          - start: .List
          - finish
      - name: .List
        configChanges: [orientation, screenSize]
        onStart:
          - bindService: .Sync
        onResume:
          - query: org.sample.store
        onPause:
          - setResult: OK
        onStop:
          - unbindService: .Sync
        onNewIntent:
          - recreate
      - {name: .Edit}
    services:
      - name: .Sync
        onCreate:
          - broadcast: {receiver: .Alarm}
    receivers:
      - name: .Alarm
        process: ":alarm"
        exported: false
        directBootAware: true
        intentFilters:
          - {actions: [BOOT_COMPLETED]}
        onReceive:
          - startService: .Sync
      - {name: .Old, enabled: false}
    providers:
      - name: .Store
        authorities: [org.sample.store, org.sample.more]
        exported: true
        onCreate:
          - busy: 5
steps:
  - tap: org.sample.notes
  - rotate
  - sleep
  - wake
  - startActivities:
      - .Edit
      - {activity: .List, data: "note://1"}
  - crash
  - forceStop: org.sample.notes
  - wait: 1000
  - broadcast: {action: org.sample.PING, from: shell}
  - tap: org.sample.notes
  - recreate: .List
  - start: {activity: .Edit, by: .List}
  - finish: .Edit
