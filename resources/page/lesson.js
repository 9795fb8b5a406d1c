// Goes through a lesson's stops. The export has found their steps and their answers.

/**
 * @typedef {object} Stop
 * @property {number} run
 * @property {string} view
 * @property {number} step
 * @property {boolean} spoilsLater
 * @property {Words} scenario
 * @property {Words} discreetly The scenario's title while it must not give an answer away.
 * @property {Words} text Markup.
 * @property {Pointing} pointing
 * @property {{button: string, prompt: Words} | null} errand
 * @property {{question: Words, choices: Words[], right: number, step: number, why: Words} | null} quiz
 */
/** @typedef {{name: string, heading: Words, inCourse: boolean, next: string, stops: Stop[]}} LessonData */

const revealed = -1;

class Lesson {
  /** @param {LessonData} given */
  constructor(given) {
    this.given = given;
    this.index = 0;
    /** @type {(number | undefined)[]} For each stop that is done: a choice, or `revealed`. */
    this.answers = [];
    this.missed = false;
  }

  get stop() {
    return this.given.stops[this.index];
  }

  get waiting() {
    return Boolean(this.stop.quiz ?? this.stop.errand) && this.answers[this.index] === undefined;
  }

  get secret() {
    return this.waiting || this.stop.spoilsLater;
  }

  get place() {
    return this.stop.quiz && !this.waiting ? this.stop.quiz.step : this.stop.step;
  }

  get atEnd() {
    return this.index + 1 === this.given.stops.length && !this.waiting;
  }

  /**
   * @param {number} index
   * @param {number} [answer]
   * @param {boolean} [gliding] It shows the rows on the way.
   */
  goTo(index, answer, gliding) {
    this.index = index;
    this.answers[index] = answer;
    this.missed = false;
    remembered(this.given.name + ".stop", String(this.atEnd ? 0 : index));
    if (this.atEnd) remembered(this.given.name + ".finished", "yes");
    travel(this.stop.run, this.stop.view, this.place, Boolean(gliding));
    this.show();
    for (const id of ["script", "rest"]) byId(id).scrollTop = 0;
    if (answer !== undefined) reveal(byId(this.stop.quiz?.why[language] ? "why" : "choices"));
  }

  next() {
    const last = this.index + 1 === this.given.stops.length;
    if (this.waiting && (this.stop.quiz || last)) this.goTo(this.index, revealed, true);
    else if (!last) this.goTo(this.index + 1, undefined, this.waiting);
    else if (this.given.inCourse) location.href = (this.given.next || "index") + ".html";
    else this.goTo(0);
  }

  back() {
    if (this.answers[this.index] !== undefined) this.goTo(this.index);
    else if (this.index > 0) this.goTo(this.index - 1, this.given.stops[this.index - 1].quiz ? (this.answers[this.index - 1] ?? revealed) : undefined);
  }

  /** @param {number} choice */
  answer(choice) {
    if (this.waiting && this.stop.quiz?.choices[choice]) this.goTo(this.index, choice, true);
  }

  /** @param {string} button One of the phone's. */
  press(button) {
    if (!this.waiting || !this.stop.errand) return;
    this.missed = button !== this.stop.errand.button;
    if (this.missed) this.show();
    else this.next();
  }

  show() {
    const { given, stop, waiting } = this;
    const chosen = this.answers[this.index] ?? revealed;
    const right = chosen === stop.quiz?.right;
    byId("heading").textContent = given.heading[language] + (given.inCourse ? " · " + say("allLessons") : "");
    if (given.inCourse) byId("heading").setAttribute("href", "index.html");
    byId("progress").textContent = say("stop", this.index + 1, given.stops.length);
    byId("subject").textContent = common.title[language];
    byId("text").innerHTML = stop.text[language];
    byId("errand").textContent = waiting ? (stop.errand?.prompt[language] ?? "") : "";
    byId("question").textContent = stop.quiz?.question[language] ?? "";
    byId("choices").replaceChildren(
      ...(stop.quiz?.choices ?? []).map((choice, index) => {
        const button = Object.assign(document.createElement("button"), { textContent: choice[language], disabled: !waiting });
        button.dataset.key = String(index + 1);
        button.className = waiting ? "" : index === stop.quiz?.right ? "right" : index === chosen ? "wrong" : "";
        button.hidden = !waiting && !button.className;
        button.onclick = () => this.answer(index);
        return button;
      }),
    );
    byId("verdict").textContent = this.missed ? say("missed") : chosen === revealed ? "" : say(right ? "right" : "wrong");
    byId("verdict").className = right ? "right" : "";
    byId("why").innerHTML = waiting ? "" : (stop.quiz?.why[language] ?? "");
    const ending = given.next ? "nextLesson" : given.inCourse ? "allLessons" : "restart";
    byId("next").textContent = say(waiting ? (stop.quiz ? "reveal" : "doIt") : this.atEnd ? ending : "next");
    byId("next").className = waiting ? "" : "primary";
    byId("back").toggleAttribute("disabled", this.index === 0 && this.answers[0] === undefined);
    byId("phone").className = waiting && stop.errand ? "awaited" : "";
  }
}

/**
 * Scrolls its own pane only. scrollIntoView would also move a page that has this one in a frame.
 * @param {Element} element
 */
function reveal(element) {
  let pane = element.parentElement;
  while (pane && !(getComputedStyle(pane).overflowY === "auto" && pane.scrollHeight > pane.clientHeight)) pane = pane.parentElement;
  if (!pane) return;
  const [inner, outer] = [element.getBoundingClientRect(), pane.getBoundingClientRect()];
  const margin = 8;
  pane.scrollTop += Math.min(inner.top - outer.top - margin, Math.max(0, inner.bottom - outer.bottom + margin));
}
