"use strict";
// What every page has: its data, its language and its theme. A page's scripts are joined into one.

/** @typedef {"en" | "zh"} Language */
/** @typedef {Record<Language, string>} Words */
/** @typedef {{stop: number, finished: boolean}} Progress */

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {unknown} */
const data = JSON.parse(byId("data").textContent ?? "");
const common = /** @type {{title: Words, language: Language, dark: boolean, words: Record<Language, Record<string, string>>}} */ (data);

/**
 * A sandboxed frame has no storage, and then nothing is remembered.
 * @param {string} key
 * @param {string} [value] Stored, if it is given.
 */
function remembered(key, value) {
  try {
    if (value !== undefined) localStorage.setItem("launchscope." + key, value);
    return localStorage.getItem("launchscope." + key);
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @returns {Progress}
 */
function progressIn(name) {
  return { stop: Number(remembered(name + ".stop")) || 0, finished: remembered(name + ".finished") !== null };
}

/** @param {string} key */
function linked(key) {
  return new URLSearchParams(location.hash.slice(1)).get(key);
}

/** @type {Language} */
let language = (linked("lang") ?? remembered("language") ?? common.language) === "zh" ? "zh" : "en";

/**
 * @param {string} key
 * @param {number} [number]
 * @param {number} [count]
 */
function say(key, number, count) {
  return common.words[language][key].replace("{number}", String(number)).replace("{count}", String(count));
}

/** @param {() => void} show Shows the page's own content in the current language. */
function begin(show) {
  const root = document.documentElement;
  const translate = () => {
    root.lang = language;
    document.title = common.title[language];
    for (const element of document.querySelectorAll("[data-words]")) element.textContent = say(element.getAttribute("data-words") ?? "");
    for (const element of document.querySelectorAll("[data-hint]")) {
      const hint = say(element.getAttribute("data-hint") ?? "");
      element.setAttribute("aria-label", hint);
      if (element instanceof HTMLButtonElement) element.title = hint;
    }
    show();
  };
  const theme = linked("theme") ?? remembered("theme");
  root.classList.toggle("dark", theme ? theme === "dark" : common.dark || matchMedia("(prefers-color-scheme: dark)").matches);
  byId("theme").onclick = () => remembered("theme", root.classList.toggle("dark") ? "dark" : "light");
  byId("language").onclick = () => {
    language = language === "en" ? "zh" : "en";
    remembered("language", language);
    translate();
  };
  byId("needs").hidden = true;
  translate();
}
