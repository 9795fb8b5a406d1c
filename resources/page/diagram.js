// Shows a sheet, which the export has drawn, and marks a row in it.

/**
 * Lanes come in sections, and each row is [section, top, height]. The map has a whole picture for each row instead.
 * @typedef {{width: number, sections: number[], rows: number[][], frames: string[], legend: string}} Sheet
 */
/** @typedef {Record<Language, Sheet> & {sections: {head: string, body: string}[]}} Sheets */
/** @typedef {{lane: string, step: number | null, record: string, field: string}} Pointing */

const diagram = byId("diagram");
const litRow = Object.assign(document.createElement("div"), { id: "now" });
const veil = Object.assign(document.createElement("div"), { id: "veil" });
/** @type {Sheet | undefined} */
let shownSheet;
/** Pixels to one of the sheet's units. */
let unit = 1;

/** The width that a sheet may have, for its type to be about as large as the page's. */
function roomForSheet() {
  return diagram.clientWidth / (parseFloat(getComputedStyle(document.documentElement).fontSize) / 16);
}

/** @param {Sheets} sheets */
function showSheet(sheets) {
  const sheet = sheets[language];
  const largest = (1.3 * diagram.clientWidth) / roomForSheet();
  const fitting = Math.min(largest, diagram.clientWidth / sheet.width);
  if (sheet === shownSheet && fitting === unit) return;
  unit = fitting;
  shownSheet = sheet;
  byId("picture").style.cssText = `--width:${sheet.width};--unit:${unit}px`;
  diagram.innerHTML = sheet.sections
    .map((index) => sheets.sections[index])
    .map(({ head, body }) => `<section><div class="top">${head}</div><div class="below">${body}</div></section>`)
    .join("");
  diagram.scrollTop = 0;
  byId("legend").innerHTML = sheet.legend;
}

/**
 * @param {Sheet} sheet
 * @param {number} row
 */
function markRow(sheet, row) {
  if (sheet.frames.length > 0) {
    diagram.innerHTML = sheet.frames[row];
    return;
  }
  const [index, top, height] = sheet.rows[row];
  const section = diagram.children[index];
  const [head, body] = section.children;
  if (litRow.parentElement !== body) {
    diagram.querySelector("section.now")?.classList.remove("now");
    section.classList.add("now");
    body.append(litRow, veil);
  }
  litRow.style.cssText = `top:${top * unit}px;height:${height * unit}px`;
  veil.style.top = `${(top + height) * unit}px`;
  const y = litRow.getBoundingClientRect().top - diagram.getBoundingClientRect().top;
  const spare = Math.max(0, Math.min(80 * unit, (diagram.clientHeight - head.clientHeight - height * unit) / 2));
  const hiddenAbove = head.clientHeight + spare - y;
  const hiddenBelow = y + height * unit + spare - diagram.clientHeight;
  // While the future is hidden, all the room goes to the past.
  diagram.scrollTop += diagram.classList.contains("secret") ? hiddenBelow : hiddenAbove > 0 ? -hiddenAbove : Math.max(0, hiddenBelow);
}

/** @param {Pointing | undefined} pointing */
function pointInDiagram(pointing) {
  for (const ring of diagram.querySelectorAll(".ring")) ring.remove();
  if (!pointing) return;
  for (const group of diagram.querySelectorAll("g[data-name], g[data-step]")) {
    if (group.getAttribute("data-name") !== pointing.lane && group.getAttribute("data-step") !== String(pointing.step)) continue;
    const { x, y, width, height } = /** @type {SVGGElement} */ (group).getBBox();
    group.insertAdjacentHTML("beforeend", `<rect class="ring" rx="7" x="${x - 2}" y="${y - 2}" width="${width + 4}" height="${height + 4}"/>`);
  }
}

/**
 * The row under the pointer, or -1.
 * @param {MouseEvent} event
 */
function rowUnder(event) {
  const body = event.target instanceof Element ? event.target.closest(".below") : null;
  if (!body?.parentElement || !shownSheet) return -1;
  const index = [...diagram.children].indexOf(body.parentElement);
  const y = (event.clientY - body.getBoundingClientRect().top) / unit;
  return shownSheet.rows.findIndex(([section, top, height]) => section === index && y < top + height);
}
