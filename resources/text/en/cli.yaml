cli:
  summary: >-
    Shows step by step how Android boots to its launcher and starts an app.
    Without a command, it opens the window.
  examples: |-
    Examples:
      launchscope cold-start --android 10
      launchscope lesson-1
      launchscope run cold-start --detail threads
      launchscope run app/src/main/AndroidManifest.xml
      launchscope run --help
  list:
    summary: List the built-in scenarios
  run:
    everyState: In JSON, a state after every step, and not only after each scenario step
    summary: Print what happens in a scenario
  show:
    summary: Print a scenario, an APK or a manifest as a scenario file, to edit
  option:
    help: Print this help
    version: Print the version
    verbose: Log what the program does, on standard error
    lang: "Language (default: the system's)"
    scenario: A built-in name, a scenario file, an APK or an AndroidManifest.xml
    package: The application ID, for a manifest
    android: "Android release: {releases} (default: the scenario's, else the newest)"
    listAndroid: Leave out what this release cannot run
    detail: "Level of detail (default: overview)"
    layer: "Also show this layer: how input arrives, how a frame is drawn, or the inside of each Binder call. May be repeated"
    format: "Output format (default: text)"
    step: Open at this step, numbered as run prints it
  heading:
    usage: Usage
    anyOptions: OPTIONS
    anyCommand: COMMAND
    arguments: Arguments
    required: (required)
    options: Options
    commands: Commands
  error: "launchscope: {message}"
  warning: "launchscope: warning: {message}"
  seeHelp: Try 'launchscope --help'.
  notModelled: Android {release} is not modelled; choose one of {releases}
  optionBeforeCommand: "{option} belongs after the command"
  unknownCommand: "'{word}' is no command; did you mean '{command}'?"
  noDisplay: no display can be opened, so here is the flow as text
  noWayland: this is a Wayland session, which needs Qt's plugin for it (qt6-wayland in Debian)
  isLog: "{file} is a log; 'launchscope log' lists it, 'launchscope export' draws it, and the window opens it"
  cannotPrint: standard output cannot be written
  windowFailed: the window could not be shown; scripts/install-deps installs the QML modules that it needs
report:
  title: "{title} (Android {android})"
  misconception: "Often misunderstood: {text}"
  tasks: Tasks at the end, front first
  task: Task {id} ({type})
  noTasks: There are no tasks.
  recents: Recents, newest first, by task
  connections: Bound services, with their clients
  broadcasts: Broadcasts under way, with their receivers
  providers: Providers, with their clients
  landscape: The screen is in landscape.
  exception: The last step ended in {exception}
  kind:
    call: call
    binder: binder
    oneway: oneway
    socket: socket
    fork: fork
    message: message
    input: input
    reply: reply
    post: post
    branch: decide
    log: log
    update: update
    throw: throw
    death: death
