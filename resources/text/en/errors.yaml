# Errors and warnings about what the user supplied. {advice} is empty or begins with a semicolon, as those under advice do.
error:
  outOfMemory: there is not enough memory for this; choose fewer steps or less detail
  archive:
    damaged: the archive cannot be read ({cause})
    pipe: a zip cannot be read from a pipe; give the file's name
    tooManyEntries: the archive has more than the limit of {limit} entries
    tooLarge: unpacked, this is larger than the limit of {limit} MiB
    expands: this unpacks to more than the limit of {limit} times its size; if it is genuine, unpack it yourself
    entryTooLarge: its {entry} is larger than the limit of {limit} MiB
  foreign:
    wantLog: "this is {kind}; launchscope reads logcat, so start the app and then capture with: {command}"
    wantApp: this is {kind}; open the APK or the AndroidManifest.xml instead
    binaryLog: logcat's binary format (logcat -B)
    trace: a system or method trace (atrace, systrace or Perfetto), which ui.perfetto.dev shows
    amStart: the output of 'am start -W', which has a launch's total time but none of its steps
    dumpsys: the output of dumpsys, which shows a state and not the launches that led to it
    stacks: a stack dump, as from a crash or an ANR
    properties: a list of system properties (getprop)
    kernelLog: the kernel's log (dmesg)
    aaptDump: the output of 'aapt dump'
    gradle: a Gradle build script
    partOfApk: the code or the resources of an APK, without its manifest
    bundle: this is an Android App Bundle; open an APK built from it, or the text that 'bundletool dump manifest --bundle APP.aab' prints
    archive: this is an archive other than zip or plain gzip; unpack it and open the file inside
    apkSet: this is a set of APKs; unpack it as a zip, and open the base APK
  advice:
    nearest: ; did you mean '{name}'?
    hexadecimal: ; a hexadecimal number needs its 0x
    fullWidth: ; '{mark}' is full-width, and YAML needs the ASCII one
    space: ; a space is needed after ':'
    oneOf: "; expected one of: {names}"
  noun:
    intentFilter: an intent filter
    activity: an activity
    service: a service
    provider: a provider
    receiver: a receiver
    step: a '{kind}' step
    app: an app
    device: the device
    fault: a fault
    start: a start step
    bookmark: a bookmark
    scenario: a scenario
    manifestApp: an app from a manifest
    item: this item
    questionOfKind: a '{kind}' question
    lesson: a lesson
    bilingualText: text in two languages
    anchor: an anchor
    question: a question
    stop: a stop
    choice: a choice
    pointer: "'point'"
  file:
    empty: the file is empty
    missing: "{cause}"
    denied: "{cause}"
    system: "{cause}"
    folder: this is a folder, not a file
    tooLarge: the file is larger than the limit of {limit} MiB
    irregular: not a regular file
    unknownEncoding: the encoding '{encoding}' is unknown; save the file as UTF-8
    invalidBytes: this line is not valid {encoding}
    binary: this is not a text file
    unclearEncoding: the encoding of this line cannot be told; save the file as UTF-8
    tooDeep: the nesting is deeper than the limit of {limit} levels
    guessedEncoding: the file is not UTF-8, and was read as {encoding}
  yaml:
    strayComma: unexpected ','
    tag: text that begins with '!' must be in quotes
    circularAlias: this alias refers to something that contains it
    tooManyValues: the file has more than the limit of {limit} values
    secondDocument: a second YAML document begins here; a file holds only one
    noName: a name is needed before ':'
    aliasesTooLarge: aliases expand to more than the limit of {limit} MiB
    tab: this line is indented with a tab; YAML needs spaces
    oddIndent: this line is indented with a no-break or full-width space; YAML needs plain spaces
    fence: the ``` lines around a pasted example are no part of it; remove them
    noBreakSpace: a ':' is followed by a no-break space, as in text from a web page; YAML needs a plain one
    brackets: a bracket is not closed, a comma is missing, or text with one of ? [ ] { } needs quotes
    needsQuotes: text with one of ? [ ] { } needs quotes
    misaligned: this line does not line up with those before it
    strayColon: "unexpected ':'; check the indentation and the line before, and put text with ': ' in quotes"
    openQuote: a quote is not closed
    invalid: "this is not valid YAML: {cause}"
    tooLarge: the text is larger than the limit of {limit} MiB
    lacksKey: "{noun} needs '{key}'"
    noValue: "{subject} has no value"
    notSingle: "{subject} must be a single value"
    unknownFormat: format {format} is not known; this version reads format {known}
    listForMap: "{noun} is written as 'key: value' pairs, not as a list"
    textForMap: "{noun} is written as 'key: value' pairs, not as {text}{advice}"
    unknownKey: "{noun} has no key {key}{advice}"
    givenTwice: "{key} is already given on line {line}"
  value:
    unknownBits: "{number} has the bits {bits}, which are no flags that are modelled{advice}"
    unknownFlag: unknown flag {flag}{advice}
    unknown: unknown value {value}{advice}
    notBool: expected true or false, not {value}
    notInteger: expected a whole number, not {value}
    notMillis: "{value} is not a number of milliseconds from 1 to {limit}"
    notRelease: expected a major release such as 8 or 14, not {value}
  scenario:
    slashInName: the name {name} has a '/', which parts a package from a class
    declaredTwice: "{name} is already declared on line {line}"
    noAliasTarget: the targetActivity {target} is no activity of {package}{advice}
    notFound: no built-in scenario or file has this name{advice}
    packageGiven: a package can be given only for an AndroidManifest.xml, and this is a scenario
    empty: the file is empty; a scenario needs 'steps'
    tooManySteps: there are more than the limit of {limit} steps
    faultCounts: "'times' must be 1 or more, and 'after' 0 or more"
    secondKey: "{key} is a second key in one step; begin each step with '- ', and put a start's options inside it: start: {activity: .Name, flags: [NEW_TASK]}"
    unknownStep: unknown step {step}{advice}
    needsTarget: "'{step}' needs to say what it acts on, as in '{step}: NAME'"
    takesNoTarget: "'{step}' takes no value"
    startsNothing: a start step needs an 'activity', or an 'action' or 'data' for an implicit intent
    installedTwice: "{package} is already installed on line {line}"
    notInCallback: "'{step}' cannot stand in this callback, which can take: {steps}"
    callerInCallback: in a callback the component itself calls, so '{step}' takes no 'from' or 'by'
    resultNeedsActivity: only an activity can start another for a result
    twoCallers: "'{step}' has two callers: give 'from' or 'by', not both"
    broadcastSender: a broadcast comes from an activity or from the shell
    startsTogether: the starts of 'startActivities' have one caller, an activity or a notification, and none is for a result
    aliasActs: "an alias has no code of its own: put '{step}' in a callback of its target"
    negativeTarget: targetSdkVersion is an API level, such as 34
  manifest:
    damaged: the compiled manifest is damaged or cut short
    damagedResources: resources.arsc is damaged
    withoutResources: "the APK's resources are left out: {cause}"
    notInArchive: this archive has no AndroidManifest.xml, so it is no APK
    split: this is the split {name}, which has no activities; open the app's base APK
    noApplication: the manifest has no <application>{advice}
    noActivities: the manifest declares no activity, so there is no icon to tap{advice}
    generated: >-
      ; if the build adds them, open the APK or the manifest that it generates: under obj/ for .NET MAUI and Xamarin, and
      under build/intermediates/merged_manifests/ for Gradle
    secondApplication: Android ignores a second <application>
    ignored: Android ignores {name} in <{element}>{advice}
    onActivityOnly: ; it belongs on <activity>
    unknownTheme: the theme {theme} may be translucent, which the manifest alone cannot tell or the device decides; it is taken to be opaque
    unknownDisplay: the theme {theme} may set windowNoDisplay, which the manifest alone cannot tell or the device decides; it is taken to have a window
    noDisplay: >-
      {name} has no window, and would crash unless it finished before onResume returns, so it is given
      'onCreate: [finish]'; in a scenario you can add what it starts
    noBootPermission: >-
      the manifest does not ask for the permission RECEIVE_BOOT_COMPLETED, so Android would send {name} no boot broadcast;
      these actions are left out of its filters
    unknownConfigChange: "{name} in android:configChanges is not known, and is left out{advice}"
    targetFromGradle: targetSdkVersion {level} is taken from {file}
    themesById: the app's own themes are given by number, and are taken to give an opaque window; open the APK to have them read
    defaultUsed: its default is used
    keptAsWritten: it is kept as written
    unresolved: android:{attribute} is {value}, which only the app's build can resolve; {consequence}
    malformed: "this is not well-formed XML: {cause}"
    wrongRoot: an AndroidManifest.xml begins with <manifest>, not <{element}>
    packageFromGradle: the manifest names no package; {package} is taken from {file}
    packageAssumed: the manifest names no package, so {package} is assumed; give the real one with --package, or with 'package:' in a scenario
    unresolvedApplication: the Application class is {name}, which only the app's build can resolve; android.app.Application stands in
    disabled: the application is disabled, so nothing in it can start
    declaredAgain: "{name} is declared again; only the first declaration counts"
    advancedPattern: android:{attribute} is not modelled; anything matches it
    notModelled: android:{attribute} is not modelled, and is ignored
    targetElsewhere: the target {target} is declared in some other manifest; it is given default attributes
    severalIcons: the app has {count} icons; the first is tapped
    homeApp: this is a home app without an icon, so the device boots with it as the preferred home
    noIcon: no enabled activity has a MAIN and LAUNCHER filter, so there is no icon to tap; name this manifest in a scenario file, and start an activity from there
    perhapsBecause: "{error}. The reason may be this: {slip}"
    variesByDevice: android:{attribute} is a resource that differs between devices, or is not in this APK; {consequence}
  install:
    refused: "Android would not install this app: {why}"
    leftOut: "Android would not install this app: <{element}> needs {attribute}; it is left out"
    lacks: <{element}> needs {attribute}
    badName: "{attribute} is {name}, and {flaw}"
    badCharacter: each part of such a name must begin with a letter, and have only letters, digits and _
    needsDot: such a name needs a '.'
    needsDotOrColon: such a name needs a '.', or a ':' in front
    bareColon: a name must follow the ':'
    mimeType: the MIME type {type} is not of the form type/subtype
    aliasFirst: this alias comes before its target {target}
    exported: >-
      Android 12 and later would not install this app if it targets API 31 or above: {name} has an intent filter and no
      android:exported
    needsNewer: "a release before API {level} would not install this app: that is its minSdkVersion"
    targetsOlder: "Android 14 and later would not install this app: it targets API {level}, and they need at least 23"
  feature:
    secondaryHome: a home on a secondary display (secondaryDisplay)
    usapPool: the USAP pool (usapPool)
    finishAttach: finishAttachApplication (waitForFinishAttach)
    forkDuringPause: a fork that overlaps the pause (slowPause)
    appZygote: the app zygote (useAppZygote)
    singleInstancePerTask: launchMode singleInstancePerTask
    bindTimeout: a timeout for Application.onCreate (bindTimeout)
  run:
    noBindTimeout: the fault bindTimeout needs waitForFinishAttach, and is not modelled for SystemUI
    unknownRelease: "Android {release} is not modelled; these are: {releases}"
    noSteps: the scenario has no steps
    missingFeature: "Android {release} does not have {feature}; releases that have it: {releases}"
    notStock: "'without' takes the stock packages {packages}, and not '{package}'"
    notInstalled: the package '{package}' is not installed{advice}
    neverBooted: the device never finished booting, because no home activity came up
    locked: the device is still locked; put an 'unlock' step before this one
    lateBoot: "'boot' can only be the first step"
    nothingResumed: no activity is resumed at this point, and '{step}' needs one
    noProcess: no app process '{process}' is running at this point{advice}
    notLocked: "the device is not locked; 'lockScreen: true' under 'device' locks it"
    nothingToKill: "{package} has no process at this point, so there is nothing to kill"
    noRecents: Recents has no task '{task}' at this point; it has none
    notInRecents: Recents has no task '{task}' at this point; it has {tasks}
    noIcons: "{target} has no icon: none of its enabled activities has 'launcher: true'"
    noSuchIcon: "{target} has no icon{advice}"
    noLauncher: no launcher is showing at this point, so there is no icon to tap
    noActivity: no activity {activity} is installed, so the start fails{advice}
    notificationTarget: a start from a notification needs an activity of an installed app
    noService: no service {service} is installed, so nothing starts{advice}
    noWindow: "{activity} has no window, so no key can reach it"
    noReceiver: no receiver {receiver} is declared{advice}
    noProvider: no provider has the authority {authority}{advice}
    noInstance: "{activity} has no instance that could act; these have one: {instances}"
    notInProcess: "{activity} has no instance in the process of this callback"
    neverEnds: "this would never end, because the app goes round in a loop: {loop}"
    tooLate: a scenario may last {days} days at most
    asleep: the screen is off, so '{step}' needs a 'wake' before it
    notAsleep: the screen is on already; 'wake' follows a 'sleep'
    wakesUnlocked: the lock screen after a wake is not modelled, so the device wakes unlocked
    persistent: "{package} is persistent, and a force stop leaves it running"
    noChooser: the chooser is not showing at this point
    notOffered: the chooser does not offer '{choice}'; it offers {choices}
  lesson:
    countsFromOne: counting starts at 1
    tooManyStops: there are more than the limit of {limit} stops
    noStops: a lesson needs at least one stop
    tooManyChoices: there are more than the limit of {limit} choices
    emptyStop: a stop needs 'text' or 'predict'
    noOperation: the scenario has no operation {operation} on Android {release}{advice}
    hasNoLabels: ; it has none
    noLabel: "{operation} never has the label {label} on Android {release}{advice}"
    inStep: in step {step} of the scenario
    fromHere: from here on; to go back, give the scenario's 'step'
    neverOccurs: "{operation} does not occur {where}"
    occursTooRarely: "{operation} has {found} of the {needed} occurrences needed {where}"
    noStep: there is no step {step}; the scenario's last is step {last}
    noProcess: ; there is no process {process}{advice}
    wrongTopic: "{operation} has no answer to a '{topic}' question"
    noAnswer: nothing after this stop answers a '{topic}' question{advice}
    oneAnswer: there is only one possible answer, so there is nothing to predict
    noOutcome: this decision has no outcome {outcome}{advice}
    neverStarted: no activity {activity} is ever started{advice}
    noTasks: no task holds an activity at that step
    tooLongForPage: this scenario has {count} steps, and a page can hold {limit}; shorten it
    actAndPredict: a stop has either 'act' or 'predict'; make it two stops
    nothingToPress: "'act' needs a stop at an action that the phone has a button for: action.tap, home, back, rotate, sleep, wake, unlock, choose, start or finish"
    noLane: this view has no lane {lane}{advice}
    rowUnseen: "{operation} cannot be pointed at: it comes after the stop, or this view has no row for it"
    notOnMap: the map shows only the overview's steps, and this stop or its answer is not among them
  log:
    empty: "the file is empty; capture with: {command}"
    app: this is an app or its manifest, and no log; open it in the window, or with 'launchscope run'
    notInArchive: this archive has no bug report, log or AndroidManifest.xml
    notLogcat: "no line is in a format of logcat; capture with: {command}"
  usage:
    any: "{cause}"
