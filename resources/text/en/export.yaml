export:
  empty: "There is nothing to export: no step in this range is shown at this level of detail and in these lanes."
  rangeBeyond: The rows are numbered from 1 to {count}.
  rangeReversed: The first row must not come after the last.
  unwritable: "Cannot write {file}: {cause}"
  isInput: "{file} is what this diagram is made from, and would be lost. Choose another name."
  leftOver: "These are not part of this export, and may be left from an earlier one: {files}"
  noFonts: No font is installed, so every letter would be a box. Install some, such as fonts-inter and fonts-wqy-microhei.
  noFontsForSvg: No font is installed, so the widths of the labels are guesses.
  missingLetters: "No installed font has these letters, which are drawn as boxes: {letters}. Install one that does, such as Noto, or export SVG."
  tooLarge: The picture is too large for the memory. Choose fewer steps or lanes, or SVG.
  tooLongToCopy: This is too long for the clipboard. Choose a phase or less detail, or save it in numbered parts.
  comparisonFormat: A comparison can be exported as SVG, PNG or PDF.
  deckFormat: A deck can be exported as PDF or PNG.
  tooLongForPage: "A page can hold {limit} steps, and this has {count}. Narrow it to a phase or a range: --phase, or --range 0:{last}."
  noSlide: There are too many rows for one legible slide, so the picture is taller. A PDF spreads them over slides.
  cropped: >-
    PlantUML crops a PNG at {limit} pixels, and this diagram may be taller. Split it into parts (--split), have
    PlantUML draw SVG, or raise PLANTUML_LIMIT_SIZE.
  tallSvg: >-
    This SVG is taller than {limit} pixels. Browsers show it, but many converters refuse it. Split it into parts (--split),
    or export one phase.
  noSuchView: Trace Events have a track for each thread, and cannot hold classes or the map. Choose another format.
  send: send {what}
  simulatedProcess: "{process} (simulated time)"
  simulatedTime: Times are simulated. They give the order of events and are no measurement.
cli:
  export:
    summary: Write a scenario's sequence diagram to a file
    output: "The file to write. Its ending is the format: {endings}"
    range: Only these steps, by their indices in the JSON of run. Either end may be left out
    launch: Of a log, the launch with this number in the list that the command log prints, or boot. Without it, the first launch
    launchNeedsLog: --launch needs a log in place of the scenario
    noLaunch: "the log has no '{launch}'; boots in it: {boots}, launches: {launches}"
    phase: Only this phase, by its number from 1 or its key
    hide: Leave out this process's lane
    toggle: Open this process into its threads if lanes are processes, and else close it
    lanes: What a lane stands for; without it, a process in the overview and else a thread. classes shows every call
    foldMinor: With --lanes classes, fold the minor classes into their callers
    fold: With --lanes classes, fold this class into its callers
    number: Number the arrows and their notes
    foldNeedsClasses: --fold and --fold-minor need --lanes classes
    noClass: "there is no class '{class}' in this trace; write its name without the package, such as ActivityStarter"
    explain: Add the explanations
    deck: "Write a lecture as 16:9 slides in PDF or PNG: the map, then each phase with its notes, the phone and the tasks"
    lessonIsPage: a lesson is exported as .html, and takes only --lang and --theme
    theme: The colours; greyscale is for print
    paper: The pages of a PDF; slide also gives an SVG or PNG the shape 16:9
    phasePerPage: Begin a page of the PDF with each phase
    split: Split PlantUML and SVG into numbered parts that other tools draw whole
    title: In place of the scenario's title
    badEnding: "cannot tell the format of '{file}'; end it in one of {endings}"
    badRange: "'{range}' is no range; write FIRST:LAST, such as 10:80, with FIRST not after LAST"
    rangeBeyond: "the range begins at step {first}, but there are only {count} steps, counted from 0"
    noPhase: "there is no phase '{phase}'; this trace has: {phases}"
    noProcess: "there is no process '{process}'; this trace has: {processes}"
  course:
    summary: Write every lesson as a web page, with an index
    output: The folder to write to. It is made if need be
