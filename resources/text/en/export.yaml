export:
  empty: "There is nothing to export: no step in this range is shown at this level of detail and in these lanes."
  rangeBeyond: The steps are numbered from 1 to {count}.
  rangeReversed: The first step must not come after the last.
  withoutTimes: The log's measured times are not exported, only the modelled flow. The command “launchscope log” prints them.
  unwritable: "Cannot write {file}: {cause}"
  tooLarge: The picture is too large for the memory. Choose fewer steps or lanes, or SVG.
  tooLongToCopy: This is too long for the clipboard. Choose a phase or less detail, or save it in numbered parts.
  comparisonFormat: A comparison can be exported as SVG, PNG or PDF.
  noSlide: There are too many rows for one legible slide, so the picture is taller. A PDF spreads them over slides.
  cropped: >-
    PlantUML crops a PNG at {limit} pixels, and this diagram may be taller. Split it into parts (--split), have
    PlantUML draw SVG, or raise PLANTUML_LIMIT_SIZE.
  send: send {what}
  simulatedProcess: "{process} (simulated time)"
  simulatedTime: Times are simulated. They give the order of events and are no measurement.
cli:
  export:
    summary: Write a scenario's sequence diagram to a file
    output: "The file to write. Its ending is the format: {endings}"
    range: Only these steps, by their indices in the JSON of run. Either end may be left out
    phase: Only this phase, by its number from 1 or its key
    hide: Leave out this process's lane
    toggle: Open this process into its threads in the overview, or close it at the other levels
    explain: Add the explanations
    theme: The colours; greyscale is for print
    paper: The pages of a PDF; slide also gives an SVG or PNG the shape 16:9
    phasePerPage: Begin a page of the PDF with each phase
    split: Split PlantUML into numbered parts that it draws uncropped
    title: In place of the scenario's title
    badEnding: "cannot tell the format of '{file}'; end it in one of {endings}"
    badRange: "'{range}' is no range; write FIRST:LAST, such as 10:80, with FIRST not after LAST"
    rangeBeyond: "the range begins at step {first}, but there are only {count} steps, counted from 0"
    noPhase: "there is no phase '{phase}'; this trace has: {phases}"
    noProcess: "there is no process '{process}'; this trace has: {processes}"
