compare:
  same: No differences at this level of detail
  before: Before the edit
  after: After the edit
  task: Task {id}
  tasks: "{side}: tasks at the end, front and top first"
  main:
    title: Main changes
    first: first decision
    decision: "{what} {how}"
    row: "{what}: {how}"
  tag:
    gone: gone
    added: added
    reordered: reordered
    process: moved
    thread: moved
    mechanism: other route
    outcome: other answer
    renamed: renamed
  count:
    gone: "{count} gone"
    added: "{count} added"
    reordered: "{count} reordered"
    process: "{count} in another process"
    thread: "{count} on another thread"
    mechanism: "{count} by another route"
    outcome: "{count} decided otherwise"
    renamed: "{count} renamed"
  sentence:
    gone: "{left} has this step, and {right} does not."
    added: "{right} has this step, and {left} does not."
    reorderedEarlier: "Both do this, but {right} does it earlier than {left}."
    reorderedLater: "Both do this, but {right} does it later than {left}."
    process: This runs in {was} on {left}, and in {is} on {right}.
    thread: This runs on the {was} thread on {left}, and on the {is} thread on {right}.
    mechanism: This is {was} on {left}, and {is} on {right}.
    outcome: The answer is “{was}” on {left}, and “{is}” on {right}.
    renamed: "{was} on {left} is {is} on {right}."
  edit:
    gone: This happens only before the edit.
    added: This happens only after the edit.
    reorderedEarlier: This happens earlier after the edit.
    reorderedLater: This happens later after the edit.
    process: This runs in {was} before the edit, and in {is} after it.
    thread: This runs on the {was} thread before the edit, and on the {is} thread after it.
    mechanism: This is {was} before the edit, and {is} after it.
    outcome: The answer is “{was}” before the edit, and “{is}” after it.
    renamed: "{was} before the edit is {is} after it."
  mechanism:
    call: a plain call
    binder: a Binder call that waits for its reply
    oneway: a oneway Binder call
    socket: a request over a socket
    fork: the start of a new process
    message: a Handler message
    input: an event
history:
  command: History across releases
  absent: Does not happen
  cannotRun: Cannot run this scenario
  unchanged: This step is the same on every release that can run it.
  hint: Choose a release to go to this step there.
  here: shown now
cli:
  history:
    summary: List how a scenario's steps have changed from release to release
    step: Only this step, numbered as run prints it
    operation: Only this operation, such as start.request
    noSuchOperation: no step has the operation “{operation}” on any release; run --format json names them
  compare:
    summary: Show how a scenario differs between two releases, or from an edited copy
    android: "Give it twice: the release on the left, and the one on the right"
    edited: An edited copy of the scenario, to compare it with on one release
    oneRelease: two scenarios are compared on one release; give --android once at most
    output: "Draw the comparison in this file instead: {endings}"
    twoReleases: give --android twice, with two different releases, such as --android 8 --android 14
