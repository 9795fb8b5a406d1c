lesson:
  ask:
    callback: Which callback runs next?
    callbackIn: Which callback runs next in {process}?
    hop: What passes between processes next?
    hopIn: What reaches {process} next?
    mechanism: How does “{step}” arrive?
    thread: Which thread runs “{step}”?
    state: When all has settled, what state will the record of {activity} be in?
    stateAfter: Just after “{step}”, what state will the record of {activity} be in?
    stack: When all has settled, what will the task in front hold, from root to top?
    stackAfter: Just after “{step}”, what will the task in front hold, from root to top?
  mechanism:
    binder: A Binder call that waits
    oneway: A oneway Binder call
    socket: A socket
    fork: A fork
    message: A Handler message
  noRecord: It has no record any more
  scenario: Scenario {name}
  ownScenario: The lesson's scenario
  act.tap: Tap {label} on the phone.
  act.choose: Choose {label} on the phone.
  act.home: Press the phone's Home key, the circle.
  act.back: Press the phone's Back key, the triangle.
  act.unlock: Unlock the phone.
  act.rotate: Turn the phone, with the key on its edge beside the power key.
  act.sleep: Turn the screen off, with the power key on the phone's edge.
  act.wake: Turn the screen on, with the power key on the phone's edge.
  act.start: Press “Start activity…” on the phone.
  act.finish: Press finish() on the phone.
  missed: That was another button.
  doIt: Do it for me
  finished: ✓ Finished
  reached: Stop {number} of {count}
  command:
    pick: Lessons
    next: Next in the lesson
    back: Back in the lesson
    close: Leave the lesson
    restart: Start the lesson over
    glossary: Glossary
  next: Next
  back: Back
  reveal: Show the answer
  nextLesson: Next lesson
  finish: Finish
  numbered: Lesson {number}
  heading: Lesson
  progress: "%1 of %2"
  search: Search the lessons
  right: Right.
  wrong: Not quite.
  rightAnswer: the right answer
  answerKeys: Click an answer, or press its number.
  moveKeys: Page Down and Page Up move through the lesson, and the arrow keys through the diagram. Point at an underlined term to see what it means.
  noOptions: a lesson chooses its own release and steps, so it takes no --android, --step or --package
  offer:
    text: New here? A short lesson shows how Android starts an app.
    start: Start lesson 1 (Enter)
    skip: Skip (Esc)
