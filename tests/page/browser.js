import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";

export const folder = mkdtempSync(join(tmpdir(), "launchscope-page-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function launchscope(...words) {
  return execFileSync(process.env.LAUNCHSCOPE, [...words, "--lang", "en"], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 28 });
}

export function launchBrowser() {
  // Chromium's sandbox refuses to run as root.
  return chromium.launch({ executablePath: "/usr/bin/chromium", chromiumSandbox: process.getuid() !== 0 });
}

export function drawn(page) {
  return page.waitForSelector("#diagram[aria-busy=false]", { state: "attached" });
}
