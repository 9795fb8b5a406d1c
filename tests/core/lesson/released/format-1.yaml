# Frozen: every key of lesson format 1, in each of its forms. Files like this are in users' hands, so never edit it.
format: 1
title: {en: Every key, zh: 所有的键}
summary: One text for both languages
scenario: task-back
android: 10
detail: overview
stops:
  - text: {zh: 只有中文}
    predict: {what: hop, process: system_server}
  - at: {operation: callback.onCreate, label: Inbox}
    predict: callback
  - at: action.back
    predict:
      what: state
      activity: Inbox
      text: {en: "What is left?", zh: 还剩下什么？}
      why: Back finishes a root activity.
  - android: 14
    at: action.back
    predict: decision
  - scenario: format-1-scenario.yaml
    detail: threads
    at: {operation: start.request, step: 2}
    predict: {what: stack}
  - at: {operation: callback.onResume, step: 1, occurrence: 1}
    predict: {what: callback, process: org.notes, at: {operation: callback.onPause, label: List}}
  - scenario:
      apps: [{package: org.clock, activities: [{name: .Face, launcher: true}]}]
      steps: [{tap: org.clock}, home, {tap: org.clock}]
    detail: calls
    predict: {what: mechanism, at: zygote.request}
  - predict: {what: thread, at: callback.onCreate}
  - at: {operation: start.request, occurrence: 2}
    text: {en: The last stop, zh: 最后一站}
    predict: {what: decision, at: metrics.kind, choices: [cold]}
