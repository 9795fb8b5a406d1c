// Keeps the place, takes keys, clicks and swipes, and shows the pieces that belong to the current row.

/** @typedef {{key: string, name: Words, steps: number[], phases: number[], sheets: {width: number, blob: number}[]}} View */
/** @typedef {{release: string, views: View[], panels: Record<Language, number>}} Run */
/** @typedef {{pieces: string[], views: number[][][]}} Panels For each view and row: explanation, phone, tasks, record. */

const content = /** @type {{runs: Run[], view: string, glossary: Words, lesson: LessonData | null, blobs: string[]}} */ (data);
const lesson = content.lesson && new Lesson(content.lesson);
const scrubber = /** @type {HTMLInputElement} */ (byId("scrubber"));
const glossary = /** @type {HTMLDialogElement} */ (byId("glossary"));
const msPerRow = 800;
const msPerGlide = 2000;
/** @type {Map<number, unknown>} A promise while the blob is being unpacked. */
const unpacked = new Map();
/** @type {Record<string, string>} By the id of the element that has it. */
const shownMarkup = {};

let run = content.runs[0];
let view = viewNamed(content.view);
/** It may have no row in this view; a finer one finds it again. */
let step = 0;
let timer = 0;
let glidingNow = false;
let linkTimer = 0;

/** @param {string | null} key */
function viewNamed(key) {
  return run.views.find((each) => each.key === key) ?? run.views[0];
}

/** @param {number} of */
function rowOf(of) {
  const after = view.steps.findIndex((each) => each > of);
  return Math.max(0, (after < 0 ? view.steps.length : after) - 1);
}

function lastRow() {
  return lesson?.waiting ? rowOf(lesson.place) : view.steps.length - 1;
}

/**
 * Undefined at first; the page is shown again once it is ready.
 * @param {number} blob
 */
function unpack(blob) {
  if (!unpacked.has(blob)) {
    const bytes = Uint8Array.from(atob(content.blobs[blob]), (letter) => letter.charCodeAt(0));
    const reading = new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
    unpacked.set(blob, reading.then((piece) => unpacked.set(blob, piece)).then(showStep));
  }
  return unpacked.get(blob) instanceof Promise ? undefined : unpacked.get(blob);
}

/**
 * @param {string} id
 * @param {string} markup From the export, which has escaped all text in it.
 */
function fill(id, markup) {
  if (shownMarkup[id] !== markup) byId(id).innerHTML = shownMarkup[id] = markup;
}

/** @param {number} record The one that matters, unless the lesson points at another. */
function showRecord(record) {
  const pointing = lesson?.stop.pointing;
  const cards = [...byId("tasks").querySelectorAll("details")].filter((card) => card.dataset.record);
  const pointed = cards.find((card) => card.dataset.class === pointing?.record);
  const open = pointed ?? cards.find((card) => card.dataset.record === String(record));
  for (const card of cards) card.open = card === open;
  byId("tasks").querySelector(".pointed")?.classList.remove("pointed");
  const field = open?.querySelector(`[data-field="${pointing?.field}"]`);
  field?.closest("details")?.setAttribute("open", "");
  (field ?? pointed)?.classList.add("pointed");
  if (open && getComputedStyle(byId("tasks")).overflowY === "auto") {
    byId("tasks").scrollTop = 0;
    reveal(open);
    reveal(field ?? open.querySelector(".change:last-child") ?? open);
  }
}

/** @param {number} row */
function showControls(row) {
  const waiting = Boolean(lesson?.waiting);
  byId("release").textContent = run.release;
  byId("title").textContent = (lesson ? (lesson.secret ? lesson.stop.discreetly : lesson.stop.scenario) : common.title)[language];
  fill("views", run.views.map((each) => `<button data-view="${each.key}">${each.name[language]}</button>`).join(""));
  for (const button of byId("views").querySelectorAll("button")) {
    button.setAttribute("aria-pressed", String(button.dataset.view === view.key));
    button.disabled = waiting;
  }
  for (const id of ["first", "previous"]) byId(id).toggleAttribute("disabled", row === 0);
  for (const id of ["following", "last"]) byId(id).toggleAttribute("disabled", row >= lastRow());
  byId("play").toggleAttribute("disabled", waiting && row >= lastRow());
  byId("play").className = timer && !glidingNow ? "playing" : "";
  Object.assign(scrubber, { max: view.steps.length - 1, value: row, disabled: waiting });
  byId("counter").textContent = say("counter", row + 1, view.steps.length);
  // At a stop the lesson speaks, and at a question the explanation would often tell what comes next.
  byId("telling").hidden = Boolean(lesson && (lesson.waiting || glidingNow || row === rowOf(lesson.place)));
}

function showStep() {
  const row = rowOf(step);
  showControls(row);
  const room = roomForSheet();
  const sheets = /** @type {Sheets | undefined} */ (unpack((view.sheets.filter((each) => each.width <= room).pop() ?? view.sheets[0]).blob));
  const panels = /** @type {Panels | undefined} */ (unpack(run.panels[language]));
  diagram.setAttribute("aria-busy", String(!sheets || !panels));
  if (!sheets || !panels) return;
  const [telling, phone, tasks, record] = panels.views[run.views.indexOf(view)][row];
  fill("telling", panels.pieces[telling]);
  fill("phone", panels.pieces[phone]);
  fill("tasks", panels.pieces[tasks]);
  diagram.classList.toggle("secret", Boolean(lesson?.secret));
  diagram.dataset.at = String(view.steps[row]);
  showSheet(sheets);
  markRow(sheets[language], row);
  pointInDiagram(lesson?.stop.pointing);
  showRecord(record);
  if (byId("phone").className) reveal(byId("phone"));
  // Browsers limit how often the address may change.
  clearTimeout(linkTimer);
  linkTimer = setTimeout(showLink, 200);
}

function showLink() {
  const parts = lesson ? [`stop=${lesson.index + 1}`] : [];
  if (!lesson || rowOf(step) !== rowOf(lesson.place)) parts.push(`step=${rowOf(step) + 1}`);
  if (view.key !== (lesson?.stop.view ?? content.view)) parts.push(`view=${view.key}`);
  if (language !== common.language) parts.push(`lang=${language}`);
  try {
    history.replaceState(null, "", "#" + parts.join("&"));
  } catch {
    // A frame whose content was given inline has no address.
  }
}

function pause() {
  clearInterval(timer);
  timer = 0;
  glidingNow = false;
}

/** @param {number} row It may lie beyond either end. */
function seek(row) {
  pause();
  step = view.steps[Math.max(0, Math.min(row, lastRow()))];
  showStep();
}

/**
 * @param {number} last A row.
 * @param {number} interval
 */
function playTo(last, interval) {
  timer = setInterval(() => {
    step = view.steps[Math.min(rowOf(step) + 1, last)];
    if (rowOf(step) >= last) pause();
    showStep();
  }, interval);
}

function togglePlay() {
  const playing = timer !== 0;
  seek(!playing && rowOf(step) >= lastRow() && !lesson?.waiting ? 0 : rowOf(step));
  if (!playing && rowOf(step) < lastRow()) playTo(lastRow(), msPerRow);
  showStep();
}

/**
 * @param {number} runIndex
 * @param {string} viewKey
 * @param {number} to
 * @param {boolean} gliding
 */
function travel(runIndex, viewKey, to, gliding) {
  pause();
  const sameRun = run === content.runs[runIndex];
  run = content.runs[runIndex];
  view = viewNamed(viewKey);
  const rows = rowOf(to) - rowOf(step);
  glidingNow = gliding && sameRun && rows > 1 && !matchMedia("(prefers-reduced-motion)").matches;
  if (glidingNow) playTo(rowOf(to), Math.max(30, Math.min(350, msPerGlide / rows)));
  else step = to;
  showStep();
}

/** @param {View | undefined} wanted */
function chooseView(wanted) {
  if (!wanted || lesson?.waiting) return;
  pause();
  view = wanted;
  showStep();
}

/** @param {string} [id] */
function define(id) {
  fill("terms", content.glossary[language]);
  glossary.querySelector(".lit")?.classList.remove("lit");
  glossary.showModal();
  const entry = document.getElementById(`term-${id}`);
  entry?.classList.add("lit");
  glossary.scrollTop = entry ? entry.offsetTop - glossary.clientHeight / 3 : 0;
}

function followLink() {
  if (lesson) {
    const wanted = linked("stop") ? Number(linked("stop")) - 1 : linked("step") ? 0 : progressIn(lesson.given.name).stop;
    lesson.goTo(lesson.given.stops[wanted] ? wanted : 0);
  }
  chooseView(viewNamed(linked("view") ?? lesson?.stop.view ?? content.view));
  if (linked("step") || !lesson) seek((Math.floor(Number(linked("step"))) || 1) - 1);
}

/** @type {Record<string, (event: KeyboardEvent) => void>} */
const keys = {
  ArrowRight: ({ shiftKey }) => seek(shiftKey ? (view.phases.find((row) => row > rowOf(step)) ?? Infinity) : rowOf(step) + 1),
  ArrowLeft: ({ shiftKey }) => seek(shiftKey ? (view.phases.filter((row) => row < rowOf(step)).pop() ?? 0) : rowOf(step) - 1),
  ArrowDown: (event) => keys.ArrowRight(event),
  ArrowUp: (event) => keys.ArrowLeft(event),
  PageDown: (event) => (lesson ? lesson.next() : keys.ArrowRight(event)),
  PageUp: (event) => (lesson ? lesson.back() : keys.ArrowLeft(event)),
  Home: () => seek(0),
  End: () => seek(Infinity),
  " ": togglePlay,
  Enter: () => lesson?.next(),
  n: () => lesson?.next(),
  p: () => lesson?.back(),
  g: () => define(),
};
for (const [index, key] of ["overview", "threads", "calls", "classes", "map"].entries()) {
  keys[index + 1] = () => (lesson?.stop.quiz ? lesson.answer(index) : chooseView(run.views.find((each) => each.key === key)));
}

/** @param {KeyboardEvent} event */
function takeKey(event) {
  const pressesControl = (event.key === "Enter" || event.key === " ") && event.target instanceof Element && event.target.matches("button, a, summary");
  if (event.ctrlKey || event.metaKey || event.altKey || glossary.open || pressesControl || !Object.hasOwn(keys, event.key)) return;
  event.preventDefault();
  keys[event.key](event);
}

/** @param {MouseEvent} event */
function takeClick(event) {
  const target = /** @type {Element} */ (event.target);
  /** @param {string} selector */
  const dataOf = (selector) => /** @type {HTMLElement | null} */ (target.closest(selector))?.dataset;
  const { term } = dataOf("[data-term]") ?? {};
  const wanted = dataOf("[data-go]")?.go ?? dataOf(".arrow")?.step;
  const row = wanted ? rowOf(Number(wanted)) : rowUnder(event);
  if (term) define(term);
  else if (row >= 0 && !(lesson?.secret && row > rowOf(step))) seek(row);
  else if (dataOf("[data-view]")) chooseView(viewNamed(dataOf("[data-view]")?.view ?? null));
  else if (dataOf("#phone .button")) lesson?.press(dataOf(".button")?.name ?? "");
  else if (target === glossary) glossary.close();
  // A click leaves the focus alone, so that Space and Enter keep their jobs.
  if (event.detail > 0 && !glossary.open && document.activeElement instanceof HTMLElement) document.activeElement.blur();
}

function listen() {
  let swipeStart = 0;
  addEventListener("keydown", takeKey);
  addEventListener("click", takeClick);
  addEventListener("hashchange", followLink);
  addEventListener("resize", showStep);
  diagram.addEventListener("pointerdown", (event) => (swipeStart = event.clientX));
  diagram.addEventListener("pointerup", (event) => {
    const distance = event.clientX - swipeStart;
    if (event.pointerType === "touch" && Math.abs(distance) > 40) seek(rowOf(step) - Math.sign(distance));
  });
  scrubber.oninput = () => seek(scrubber.valueAsNumber);
  byId("first").onclick = () => seek(0);
  byId("previous").onclick = () => seek(rowOf(step) - 1);
  byId("play").onclick = togglePlay;
  byId("following").onclick = () => seek(rowOf(step) + 1);
  byId("last").onclick = () => seek(Infinity);
  byId("define").onclick = () => define();
  byId("next").onclick = () => lesson?.next();
  byId("back").onclick = () => lesson?.back();
}

if ("DecompressionStream" in window) {
  byId("player").hidden = false;
  byId("player").classList.toggle("teaching", lesson !== null);
  byId("lesson").hidden = !lesson;
  listen();
  followLink();
  begin(() => {
    lesson?.show();
    showStep();
  });
}
