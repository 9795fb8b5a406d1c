// The course's index.

/** @typedef {{name: string, title: Words, summary: Words}} Entry */
const course = /** @type {{lessons: Entry[], scenarios: Entry[]}} */ (data);

/**
 * @param {Entry} entry
 * @param {string} prefix
 */
function itemFor(entry, prefix) {
  const progress = progressIn(entry.name);
  const link = Object.assign(document.createElement("a"), { href: entry.name + ".html" });
  const parts = [
    ["b", "name", prefix + entry.title[language]],
    ["span", "pill lit", progress.finished ? say("finished") : progress.stop > 0 ? say("begun") : ""],
    ["span", "aside", entry.summary[language]],
  ];
  for (const [tag, className, textContent] of parts) {
    if (textContent) link.append(Object.assign(document.createElement(tag), { className, textContent }));
  }
  const item = document.createElement("li");
  item.append(link);
  return item;
}

function showCourse() {
  byId("title").textContent = common.title[language];
  byId("lessons").replaceChildren(...course.lessons.map((entry, index) => itemFor(entry, `${index + 1}. `)));
  byId("scenarios").replaceChildren(...course.scenarios.map((entry) => itemFor(entry, "")));
}

begin(showCourse);
addEventListener("pageshow", showCourse);
