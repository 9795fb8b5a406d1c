format: 1
title: "Format 1: 每个键"
android: 14
device: {without: [com.android.settings], lockScreen: true, preferredHome: org.sample.home, instrumented: org.sample.web, secondaryDisplay: true, usapPool: true, webViewPackage: org.sample.web, waitForFinishAttach: true}
apps:
  - package: org.sample.home
    directBootAware: true
    system: true
    activities:
      - {name: .Desk, home: true, priority: -1, launchMode: singleTask, taskAffinity: "", stateNotNeeded: true, resumeWhilePausing: true}
  - package: org.sample.notes
    label: "Notes & \"more\""
    application: .NotesApp
    process: org.sample.main
    taskAffinity: org.sample.tasks
    allowTaskReparenting: true
    activities:
      - {name: .List, launchMode: singleTop, allowTaskReparenting: false, clearTaskOnLaunch: true, relinquishTaskIdentity: true}
      - {name: .Icon, launcher: true, targetActivity: .List}
      - {name: .Edit, documentLaunchMode: intoExisting, process: ":edit", exported: true, directBootAware: true}
      - {name: .Ask, documentLaunchMode: never, exported: false, noHistory: true, finishOnTaskLaunch: true, excludeFromRecents: true, translucent: true}
      - {name: .Old, launchMode: singleInstance, enabled: false}
      - {name: .Window, launchMode: singleInstancePerTask, documentLaunchMode: always}
      - name: .Show
        intentFilters:
          - {actions: [VIEW], categories: [DEFAULT, BROWSABLE], schemes: [https], hosts: ["*.sample.org"], mimeTypes: ["text/*"], priority: -2}
    services:
      - {name: .Sync, process: ":sync", exported: true, isolatedProcess: true, useAppZygote: true}
    providers:
      - {name: .Store, process: ":edit", initOrder: 3}
  - package: org.sample.web
    activities:
      - name: .Page
        intentFilters:
          - {actions: [VIEW], categories: [DEFAULT, BROWSABLE], schemes: [https], mimeTypes: ["*/*"], priority: -2}
faults:
  - {kind: pauseTimeout, package: org.sample.notes, times: 2, after: 1}
  - {kind: slowPause, package: org.sample.notes}
  - {kind: idleTimeout, package: org.sample.notes}
  - {kind: zygoteRefuses, package: org.sample.web, after: 9}
  - {kind: attachTimeout, package: org.sample.web, after: 9}
  - {kind: launchFailure, package: org.sample.web, after: 9}
steps:
  - boot
  - unlock
  - tap: org.sample.notes
  - startService: .Sync
  - start: {activity: .Ask, forResult: true}
  - finish
  - start: {action: VIEW, categories: [BROWSABLE], data: "https://www.sample.org/?a=1", type: text/plain}
  - choose: org.sample.web
  - back
  - start: .Window
  - start: {activity: org.sample.notes/.Edit, flags: [NEW_TASK, MULTIPLE_TASK, NEW_DOCUMENT, SINGLE_TOP, CLEAR_TOP, CLEAR_TASK, REORDER_TO_FRONT, RESET_TASK_IF_NEEDED, NO_HISTORY, TASK_ON_HOME, PREVIOUS_IS_TOP, FORWARD_RESULT, EXCLUDE_FROM_RECENTS, BROUGHT_TO_FRONT, LAUNCHED_FROM_HISTORY, NO_USER_ACTION, NO_ANIMATION], from: shell}
  - home
  - kill: "org.sample.notes:edit"
  - swipe: org.sample.notes
  - start: {activity: org.sample.notes, from: installer}
  - start: {activity: org.sample.notes/.Ask, from: notification}
  - recents: org.sample.notes
bookmarks:
  - {step: 3, operation: start.request, part: reply, note: "Why: it's\nnot yet drawn"}
  - {step: 1, operation: server.phase, occurrence: 2}
