window:
  notSet: not set
  close: Close
  cancel: Cancel
  dismiss: Dismiss
  more: More
  release: Android release
  speed: Playback speed
  phases: Phases
  diagram: Sequence diagram
  layer.title: Layers
  layer.input: "Input: from the touch to the click"
  layer.graphics: "Graphics: from vsync to the screen"
  layer.binder: "Binder: inside each call"
  misconception: "Often said: %1"
  counter: Row %1 of %2
  counterAndStep: "%1 · step %2"
  classPurpose: "%1: %2"
  noSuchStep: there is no step {step}; the trace has {count} steps, counted from 0
  warning: "Scenario step {step}: {message}"
  command:
    play: Play
    pause: Pause
    stepForward: Next step
    stepBack: Previous step
    nextPhase: Next phase
    previousPhase: Previous phase
    nextDifference: Next difference
    previousDifference: Previous difference
    first: First step
    last: Last step
    faster: Faster
    slower: Slower
    overview: Overview
    threads: Threads
    calls: Calls
    zoomIn: Zoom in
    zoomOut: Zoom out
    zoomToFit: Fit the whole flow
    travellingMessages: Show messages travelling
    stillMessages: Keep messages still
    resetZoom: Usual zoom
    search: Search the steps
    pick: Choose a scenario
    openFile: Open file…
    save: Save
    saveAs: Save as…
    undo: Undo
    redo: Redo
    edit: Edit
    compare: Compare
    exportDiagram: Export
    language: 中文
    light: Light theme
    dark: Dark theme
    largerText: Larger text
    smallerText: Smaller text
    hideSidebar: Hide phases and device
    showSidebar: Show phases and device
    hideInspector: Hide inspector
    showInspector: Show inspector
    hideSide: Hide the phone and the record
    showSide: Show the phone and the record
    resetLayout: Reset layout
    present: Present
    stopPresenting: Stop presenting
    shortcuts: Keyboard shortcuts
    quit: Quit
  keys:
    debugging: Debug
    moving: Step and play
    looking: View
    working: Scenario
    note: ↑ and ↓ step too, as do a clicker's Page Up and Page Down. Tab moves between controls, and Enter presses one.
  debug:
    stepOver: Step over
    stepInto: Step into
    stepOut: Step out
    stepBackOver: Step back over
    cause: Go to the cause
    peer: Go to the reply or call
    breakHere: Break at this method
    breakpoints: Breakpoints
    runForward: Next breakpoint
    runBack: Previous breakpoint
    bookmark: Bookmarks and notes
    nextBookmark: Next bookmark
    previousBookmark: Previous bookmark
  breakpoints:
    method: Stop at a method
    state: Stop when its state changes
    at: "Breakpoint: {what}"
    changed: "Breakpoint: {what} changes state"
    kind: Stop at each
  bookmarks:
    prompt: Your note on this step, if any
    add: Bookmark
    update: Update note
    remove: Remove the bookmark
    absent: "{operation} (not in this run)"
    lost: "Bookmarks went with the steps that were removed. Undo brings them back."
  kind:
    idle: Idle
    action: Action
    call: Call
    callback: Lifecycle callback
    binder: Binder call
    oneway: Oneway Binder call
    socket: Socket
    fork: Fork
    message: Handler message
    input: Event
    reply: Reply
    post: Message posted
    branch: Decision
    log: Event log
    update: Records change
    throw: Exception
    death: Process ends
  picker:
    search: Search scenarios
    searchSteps: Search methods and explanations
    nothing: Nothing has all of these words
  file:
    openTitle: Open a scenario, an app or a log
    drop: Drop a scenario, an APK, a manifest, a log or a bug report to open it
    known: Scenarios, apps and logs
    scenarios: Scenarios
    all: All files
    qtCatalogue: qtbase_en
    moreRemarks: … and {count} more, which “launchscope show” prints.
    saveTitle: Save the scenario
    notLocal: "{url} is not a file on this computer. Save it first, and open the copy."
    saved: Saved to {file}
    reloaded: The file changed on disk and has been reloaded.
    reloadedOverEdits: The file changed on disk and has been reloaded. Undo brings back your unsaved changes.
  unsaved:
    title: Save your changes?
    text: “%1” has changes that are not saved.
    discard: Discard changes
    discardTitle: Discard your changes?
    displaced: "Reloading “%1” replaced changes of yours that were not saved. Cancel and then Undo brings them back."
  rewrite:
    title: Saving would lose some of this file
    text: Saving writes the file anew. Its comments are dropped, and a manifest that it names is copied in.
    anyway: Save anyway
    elsewhere: Save under another name
  draft:
    title: Restore your unsaved changes?
    offer: launchscope did not close normally. It has kept your changes to “{title}”, as of {time}.
    restore: Restore
    later: Ask next time
    failed: A copy of your changes cannot be kept in {folder}, so a crash would lose them.
  package:
    title: What is the app's package?
    text: This manifest leaves it to the build. It is the applicationId in build.gradle. Without one, com.example.app is used.
    use: Continue
  lane:
    foldCall: Fold or unfold this call
    openHop: Open or close this Binder call
    foldPhase: Fold or unfold this phase
    showAll: Unfold and show all
    showChain: Show what led here
    hideChain: Stop showing what led here
    menu: Menu of this row and lane
    hide: Hide this lane
    hidden: "Hidden lanes: %1"
    folded: "Folded classes: %1"
    foldMinor: Fold minor classes
    foldClass: Fold %1 into its callers
    toggleClasses: Open or close its classes
    strip: The whole diagram in miniature
    moveLeft: Move this lane left
    moveRight: Move this lane right
    toggleThreads: Open or close its threads
    kill: Kill %1
  compare:
    with: Android %1 compared with
    close: Stop comparing
    noEdit: The scenario has not been edited, so there is nothing before it to compare with.
    tasks: "%1: tasks"
    onlyOne: No other release can run this scenario, so there is nothing to compare it with.
    same: That release is already on the other side. Choose a different one.
  inspector:
    task: Task {id}
    tasks: Tasks, front first
    noTasks: There are no tasks at this step.
    tree: Container tree
    cards: Cards
    homeStack: home
    rootTask: root task
    loose: Not in a task
    services: Services
    connections: Service connections
    broadcasts: Broadcasts
    providers: Providers
    processes: Processes
    server: server
    client: app
    unforked: not forked yet
    earlier: Before this run
    goToCause: Go to what caused it
    noRecord: There is no ActivityRecord yet.
    serverTrack: system_server
    clientTrack: app
    fresh: new
    more: and %1 more
    goToChange: Go to the step that set it
    call: Call
    messages: Queues (%1)
    log: Event log
    arguments: Arguments
    stack: Call stack
    noStack: No code runs at this step.
    noMessages: No message is waiting.
    noLog: Nothing has been logged so far.
    delay: after {ms} ms
  field:
    type: type
    display: display
    affinity: affinity
    component: component
    intent: intent
    flags: flags
    state: state
    clientState: app state
    token: token
    task: task
    launchMode: launch mode
    process: process
    launchedBy: launched by
    finishing: finishing
    savedState: saved state
    resultTo: result to
    pid: pid
    uid: uid
    startedFor: started for
    startCount: starts
    sender: sender
    receivers: receivers
    authority: authority
    clients: clients
  device:
    bootPhase: Boot phase {phase}
    userState: User {state}
    title: Device
    back: Back
    home: Home
    recents: Recents
    noRecents: No recent tasks
    swipe: Swipe away
    chooser: Open with
    unlock: Unlock
    startActivity: Start activity…
    finish: finish()
    wake: Wake
    rotate: Rotate the phone
    screenOff: Turn the screen off
    screenOn: Turn the screen on
    more: More to do on the phone
    crash: Crash the app
    startFromBackground: Start from the background…
    dialog:
      hasStopped: "{app} has stopped"
      keepsStopping: "{app} keeps stopping"
      notResponding: "{app} isn't responding"
      close: Close app
      wait: Wait
    branched: The scenario branches here, and its later steps are gone. Undo brings them back.
    tooMany: A scenario can have at most {count} steps.
    start:
      cold: Cold start
      warm: Warm start
      hot: Hot start
    screen:
      "off": The screen is dark
      asleep: The screen is off
      bootAnimation: Boot animation
      starting: Phone is starting…
      lockScreen: Locked
      splash: Starting window
      error: Nothing to show
  start:
    title: Start an activity
    component: Component
    implicit: Implicit intent
    service: Service %1
    action: Action
    data: Data URI, if any
    from: Started from
    caller:
      activity: An activity
      shell: The shell
      notification: A notification
      installer: The installer
    by: Calling activity
    resumed: The resumed activity
    flags: Intent flags
    forResult: For a result
    go: Start
  step:
    setResult: Set a result
    busy: Keep the main thread busy
    bindService: Bind a service
    unbindService: Unbind a service
    broadcast: Send a broadcast
    query: Query a provider
    forceStop: Force stop an app
    wait: Let time pass
    milliseconds: Milliseconds
    target:
      setResult: Result code
      bindService: Service
      unbindService: Service
      broadcast: Receiver or action
      query: Authority
      forceStop: App
    noneDeclared: No app declares one. Edit adds components to an app.
    noneBound: No service is bound at this step.
    caller: Called by
    go: Do it
  editor:
    title: Scenario
    close: Close the editor
    device: Title and device settings
    apps: Apps
    faults: Faults
    steps: Steps
    addApp: Add an app
    addActivity: Add an activity
    addComponent: Add another component
    addCallback: Add a callback
    addCallbackOrFilter: Add a callback or a filter
    addStart: Add an activity to start
    attributesOf: Attributes of %1
    addFault: Add a fault
    addStep: "Add a step"
    refused: "That change was not made. {cause}"
    remove: Remove %1
    moveUp: Move %1 earlier
    moveDown: Move %1 later
  export:
    title: Export the diagram
    titleComparison: Export the comparison
    format: Format
    heading: Title
    scope: Steps
    whole: All
    phase: One phase
    range: A range
    from: From row
    to: to
    view: View
    numbered: Number the arrows
    language: Language
    colours: Colours
    light: Light
    dark: Dark
    greyscale: Greyscale
    paper: Pages
    slide: 16:9 slide
    explanations: With explanations
    phasePerPage: One phase to a page
    deck: "A lecture: the map, then slides for each phase"
    page: One file that steps in any browser, offline, with every view and both languages. It opens as you choose here.
    lessonPage: The whole lesson as one file, with its questions, for any browser.
    split: Split into parts
    lanes: Lanes
    copyImage: Copy image
    copyAs: Copy %1
    save: Export…
    pages: "{count} pages. This is the first."
    files: "{count} numbered files. This is the first."
    wrote: Wrote {file}
    wroteParts: Wrote {count} files, from {file} on.
    replaceTitle: Replace these files?
    occupied: "This export would replace files that exist: %1"
    replace: Replace
    cancelled: Cancelled. No file was changed.
    copied: Copied to the clipboard.
