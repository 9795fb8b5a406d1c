import assert from "node:assert/strict";
import { statSync, writeFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import { drawn, folder, launchBrowser, launchscope } from "./browser.js";

const browser = await launchBrowser();
let context;
let complaints;

launchscope("course", "-o", ".");
after(() => browser.close());
afterEach(async () => {
  await context?.close();
  assert.deepEqual(complaints ?? [], []);
});

async function open(file, options = {}) {
  context = await browser.newContext({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce", ...options });
  complaints = [];
  const page = await context.newPage();
  await context.route(/^https?:/, (route) => route.abort());
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(dialog.message()) && dialog.dismiss());
  page.on("request", (request) => /^(file|data|blob):/.test(request.url()) || complaints.push(request.url()));
  await page.goto(`file://${folder}/${file}`);
  return page;
}

async function shown(page) {
  await drawn(page);
  return page.evaluate(() => {
    const [frame, row] = ["diagram", "now"].map((id) => document.getElementById(id)?.getBoundingClientRect());
    const step = document.getElementById("diagram").dataset.at;
    const label = document.querySelector(`.row[data-step="${step}"] text`)?.getBoundingClientRect();
    return {
      step: Number(step),
      counter: document.getElementById("counter").textContent,
      atEnd: document.getElementById("following").disabled,
      lit: !row || (row.top >= frame.top && row.bottom <= frame.bottom + 1 && label.top >= row.top - 3 && label.bottom <= row.bottom + 3),
      screen: document.querySelector("[data-screen]").dataset.screen,
      records: [...document.querySelectorAll("[data-record]")].map((card) =>
        ["component", "state"].map((field) => card.querySelector(`[data-field=${field}] dd`).textContent).join(" "),
      ),
      overflows: document.documentElement.scrollWidth > innerWidth,
    };
  });
}

for (const [scenario, key, details] of [
  ["cold-start", "3", ["overview", "threads", "calls"]],
  ["hot-start", "1", ["overview"]],
  ["boot", "5", ["overview"]],
]) {
  test(`${scenario} has the engine's state at each row, forward and back`, async () => {
    const { steps, states } = JSON.parse(launchscope("run", scenario, "--format", "json", "--every-state"));
    const rows = [...steps.keys()].filter((step) => details.includes(steps[step].detail) && !steps[step].layer);
    const page = await open(`${scenario}.html`);
    await page.keyboard.press(key);
    const check = async (row) => {
      const now = await shown(page);
      const state = states[(rows[row + 1] ?? steps.length) - 1];
      const records = [...(state.loose ?? []), ...state.tasks.flatMap((task) => task.activities)];
      assert.deepEqual(now, {
        step: rows[row],
        counter: `Step ${row + 1} of ${rows.length}`,
        atEnd: row + 1 === rows.length,
        lit: true,
        screen: state.screen ?? "off",
        records: records.map((record) => `${record.component} ${record.state}`),
        overflows: false,
      });
    };
    for (const row of rows.keys()) {
      await check(row);
      await page.keyboard.press("ArrowRight");
    }
    for (let row = rows.length - 2; row > rows.length - 25; --row) {
      await page.keyboard.press("ArrowLeft");
      await check(row);
    }
  });
}

test("a cold start with all its views is under 1 MB", () => {
  assert.ok(statSync(`${folder}/cold-start.html`).size < 1e6);
});

test("a link names a step, and the place is kept across views, languages and themes", async () => {
  const page = await open("cold-start.html#step=7");
  const { step, counter } = await shown(page);
  assert.match(counter, /^Step 7 of/);
  for (const control of ["[data-view=threads]", "[data-view=classes]", "#language", "[data-view=calls]", "#theme"]) {
    await page.click(control);
    assert.deepEqual((({ step, lit }) => ({ step, lit }))(await shown(page)), { step, lit: true });
  }
  assert.equal(await page.textContent("#title"), "应用冷启动");
  assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor), "rgb(20, 24, 31)");
  await page.waitForURL(/#step=\d+&view=calls&lang=zh$/);
  await page.reload();
  assert.equal((await shown(page)).step, step);
  await page.goto(`file://${folder}/cold-start.html#step=99999`);
  await page.waitForSelector("#following:disabled");
});

test("it plays, and a row, an arrow, a cause and a term can be clicked", async () => {
  const page = await open("cold-start.html");
  await page.keyboard.press("Space");
  await page.waitForSelector("#counter:text('Step 3 of')");
  await page.keyboard.press("Space");
  await page.click(".row:has-text('fork request') text");
  assert.match(await page.textContent("#telling"), /^Socket/);
  await page.click("#telling [data-term=zygote]");
  assert.match(await page.textContent("#glossary[open] .lit"), /^zygote/);
  await page.keyboard.press("Escape");
  await page.click("[data-record][open] button.cause");
  assert.match(await page.textContent("#telling h2"), /startActivity/);
  await page.keyboard.press("5");
  await page.click(".arrow text:text-is('attach')");
  assert.match(await page.textContent("#telling h2"), /attachApplication/);
});

test("on a phone every view fits, and a swipe steps", async () => {
  const page = await open("cold-start.html#step=9", { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true });
  for (const view of ["threads", "calls", "classes", "map", "overview"]) {
    await page.tap(`[data-view=${view}]`);
    const { lit, overflows } = await shown(page);
    assert.deepEqual({ view, lit, overflows }, { view, lit: true, overflows: false });
  }
  const device = await context.newCDPSession(page);
  await device.send("Input.synthesizeScrollGesture", { x: 300, y: 250, xDistance: -150, gestureSourceType: "touch" });
  assert.match((await shown(page)).counter, /^Step 10 of/);
});

test("it works in a sandboxed frame", async () => {
  writeFileSync(`${folder}/blog.html`, '<iframe sandbox="allow-scripts" src="lesson-1.html#stop=3" width="700" height="600"></iframe>');
  const frame = (await open("blog.html")).frameLocator("iframe");
  await frame.locator("#next").click();
  assert.equal(await frame.locator("#progress").textContent(), "4 of 7");
});

test("a lesson asks for the phone, hides the future, marks answers and plays the steps between", async () => {
  const page = await open("lesson-1.html", { reducedMotion: "no-preference" });
  await page.waitForSelector(".box[data-name=system_server] .ring");
  assert.equal(await page.isVisible(".arrow"), false);
  await page.keyboard.press("Enter");
  await page.click("#phone [data-name=home]");
  assert.equal(await page.textContent("#verdict"), "That was another button.");
  await page.click("#phone [data-name='tap com.example.mail'] rect", { force: true });
  await page.keyboard.press("n");
  const { step } = await shown(page);
  for (const key of ["ArrowRight", "End", "Space", "5"]) await page.keyboard.press(key);
  assert.equal((await shown(page)).step, step);
  assert.equal(await page.isVisible("#telling"), false);
  await page.keyboard.press("1");
  assert.equal(await page.textContent("#verdict"), "Not quite.");
  assert.equal(await page.textContent("#choices .right"), "A socket");
  await page.keyboard.press("PageDown");
  const seen = new Set([(await shown(page)).step]);
  await page.click("#choices button:has-text('that waits')");
  assert.equal(await page.textContent("#verdict"), "Right.");
  for (let polls = 0; seen.size < 4 && polls < 2000; ++polls) seen.add((await shown(page)).step);
  assert.equal(seen.size, 4);
  await page.goto(`file://${folder}/index.html`);
  await page.click("a:has-text('Begun')");
  assert.equal(await page.textContent("#progress"), "5 of 7");
});

test("a lesson asks for the keys on the phone's edge", async () => {
  const page = await open("lesson-15.html");
  await page.click("#phone [data-name=sleep]");
  assert.equal(await page.textContent("#verdict"), "That was another button.");
  await page.click("#phone [data-name=rotate]");
  assert.match(await page.textContent("#progress"), /^2 of/);
});

test("a clicker goes through the whole course, and the index marks each lesson", async () => {
  const page = await open("index.html");
  const count = await page.locator("#lessons a").count();
  await page.click("#lessons a");
  for (let lesson = 1; lesson <= count; ++lesson) {
    await page.waitForURL(new RegExp(`lesson-${lesson}.html`));
    for (let presses = 0; !/lesson/.test(await page.textContent("#next")); ++presses) {
      const { lit, overflows } = await shown(page);
      assert.ok(presses < 60 && lit && !overflows, `lesson ${lesson}, ${await page.textContent("#progress")}`);
      await page.keyboard.press("PageDown");
    }
    await page.click("#next");
  }
  await page.waitForURL(/index.html/);
  assert.equal(await page.locator("a:has-text('Finished')").count(), count);
});

test("users' text stays text", async () => {
  const text = `</script><img src=x onerror=alert(1)><!-- "{data}" &amp; zygote`;
  const scenario = {
    title: text,
    apps: [{ package: "a.b", label: text, activities: [{ name: ".A", launcher: true }] }],
    steps: [{ tap: "a.b" }],
    bookmarks: [{ step: 1, operation: "action.tap", part: "action", note: text }],
  };
  const predict = { what: "callback", text, why: text, choices: [{ value: "A.onStop", text }] };
  writeFileSync(`${folder}/own.yaml`, JSON.stringify(scenario));
  writeFileSync(`${folder}/taught.yaml`, JSON.stringify({ title: text, scenario, stops: [{ text, predict }] }));
  launchscope("export", "own.yaml", "-o", "own.html");
  launchscope("export", "taught.yaml", "-o", "taught.html");
  const page = await open("own.html");
  await drawn(page);
  for (const place of ["#title", "#telling .callout", "#phone [data-name='tap a.b'] title"]) assert.equal(await page.textContent(place), text);
  await page.goto(`file://${folder}/taught.html`);
  await page.keyboard.press("1");
  for (const place of ["#subject", "#text", "#question", "#why", "#choices button"]) assert.equal(await page.textContent(place), text);
  assert.equal(await page.title(), text);
  assert.equal(await page.locator("img").count(), 0);
});
