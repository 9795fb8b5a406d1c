// Prints the size of cold-start's page, and in each view how long a step takes from the key to the finished layout.
import { statSync } from "node:fs";
import { drawn, folder, launchBrowser, launchscope } from "./browser.js";

launchscope("export", "cold-start", "-o", "cold.html");
console.log(`cold-start: ${Math.round(statSync(`${folder}/cold.html`).size / 1000)} kB`);
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
for (const view of ["overview", "threads", "calls", "classes", "map"]) {
  await page.goto(`file://${folder}/cold.html#step=1&view=${view}`);
  await drawn(page);
  const times = await page.evaluate(async () => {
    const taken = [];
    while (!document.getElementById("following").disabled) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      document.body.getBoundingClientRect();
      taken.push(performance.now() - start);
    }
    return taken.sort((left, right) => left - right);
  });
  const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(1);
  console.log(`${view}: median ${at(0.5)} ms, 99% ${at(0.99)} ms, slowest ${at(1)} ms`);
}
await browser.close();
