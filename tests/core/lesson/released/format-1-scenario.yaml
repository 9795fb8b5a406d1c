# Frozen, with the lesson that names it.
apps:
  - package: org.notes
    activities: [{name: .List, launcher: true}, {name: .Note}]
steps:
  - tap: org.notes
  - start: .Note
