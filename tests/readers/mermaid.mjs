// Has Mermaid parse each file, and prints the names of those that it refuses.
// Usage: node mermaid.mjs DRAWN FILE...   DRAWN is also drawn, to DRAWN.svg.
import { readFileSync, writeFileSync } from "node:fs";
import { JSDOM } from "jsdom";

const { window } = new JSDOM("<body></body>");
Object.assign(globalThis, { window, document: window.document, CSSStyleSheet: window.CSSStyleSheet, Option: window.Option });
// jsdom lays nothing out, so text gets a rough size.
window.SVGElement.prototype.getBBox = function () {
    return { x: 0, y: 0, width: 9 * this.textContent.length + 1, height: 19 };
};
const { default: mermaid } = await import("mermaid");

const [drawn, ...files] = process.argv.slice(2);
for (const file of files) {
    const text = readFileSync(file, "utf8");
    // Mermaid applies its limit only when it draws.
    const fits = text.length <= mermaid.mermaidAPI.defaultConfig.maxTextSize;
    if (!fits || !(await mermaid.parse(text, { suppressErrors: true }))) {
        console.log(file);
    }
}
const { svg } = await mermaid.render("drawn", readFileSync(drawn, "utf8"));
writeFileSync(`${drawn}.svg`, svg);
