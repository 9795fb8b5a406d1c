page:
  needs: This page needs JavaScript, and a browser from 2023 or later.
  course: How Android starts an app
  intro: Short lessons that step through what really happens. Every call is in the source of the release that is named.
  lessons: Lessons
  scenarios: Step through it yourself
  finished: ✓ Finished
  begun: Begun
  language: 中文
  theme: Light or dark
  glossary: Glossary
  close: Close
  first: First step (Home)
  previous: Previous step (←)
  play: Play or pause (Space)
  following: Next step (→)
  last: Last step (End)
  counter: Step {number} of {count}
  stop: "{number} of {count}"
  diagram: Sequence diagram
  fields: Fields
  misconception: "Often said: {text}"
  back: Back
  next: Next
  reveal: Show the answer
  doIt: Do it for me
  nextLesson: Next lesson
  allLessons: All lessons
  restart: Start over
  right: Right.
  wrong: Not quite.
  missed: That was another button.
