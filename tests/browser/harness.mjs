// What every browser test shares: the built site under a sub-path, Chromium, and ways to read the page.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "../../scripts/chromium.mjs";
import { serve } from "../../scripts/file-server.mjs";

export const FIRST = "p2s2n15-10-02w2-02wa-00-20-xym";
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const folder = mkdtempSync(join(tmpdir(), "ringcodes-"));
cpSync("dist", join(folder, "course/codes"), { recursive: true });
const server = await serve(folder);
export const SITE = `${server.address}course/codes/`;

let launching;
after(async () => {
  await (await launching)?.close();
  server.close();
  rmSync(folder, { recursive: true });
});

/**
 * Makes each action on the page wait until its effect is drawn. After 16 ms of work Yew goes on from a timer,
 * so on a busy machine a test would otherwise read the page too early.
 */
function waitAfterActions(page) {
  const timer = () => page.evaluate(() => new Promise((done) => setTimeout(() => setTimeout(done)))).catch(() => {});
  // Locators act through the main frame.
  for (const actor of [page.mainFrame(), page.keyboard]) {
    for (const name of ["check", "uncheck", "click", "tap", "fill", "press", "selectOption"]) {
      const act = actor[name]?.bind(actor);
      if (act) actor[name] = (...args) => act(...args).finally(timer);
    }
  }
  return page;
}

/** A test with a page of its own. It also fails on an uncaught error, a CSP violation or a request elsewhere. */
export function pageTest(name, body, { allowed = /$^/, ...options } = {}) {
  test(name, async () => {
    const browser = await (launching ??= launchChromium());
    const defaults = { viewport: { width: 1366, height: 768 }, reducedMotion: "reduce" };
    const context = await browser.newContext({ ...defaults, ...options });
    context.setDefaultTimeout(60_000);
    const faults = [];
    context.on("weberror", (fault) => faults.push(fault.error().message));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("request", (request) => {
      const isOwn = [server.address, "blob:", "data:", "file:"].some((start) => request.url().startsWith(start));
      if (!isOwn) faults.push(`a request to ${request.url()}`);
    });
    try {
      await body(waitAfterActions(await context.newPage()));
      assert.deepEqual(faults.filter((fault) => !allowed.test(fault)), []);
    } finally {
      await context.close();
    }
  });
}

export const run = (...args) => execFileSync("target/debug/ringcodes", args, { maxBuffer: 1 << 28 }).toString();

const flags = ({ p, s, n, ideals }) => [...`-p ${p} -s ${s} -n ${n}`.split(" "), "--ideals", ideals.join(";")];

/** What the program reports for a label or for {p, s, n, ideals}. */
export const report = (code, ...more) =>
  JSON.parse(run("show", ...(typeof code === "string" ? [code] : flags(code)), "--json", ...more));

export const algebra = (code) => report(code, "--weight", "none");

export const reference = (name) =>
  readFileSync(`tests/reference/${name}.jsonl`, "utf8").trim().split("\n").map((line) => JSON.parse(line));

export const workload = (name) => reference("workloads").find((row) => row.name === name);

export const label = (page) => page.getAttribute("main", "data-label");
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const idealBox = (page, j) => page.getByLabel(`Ideal at f${j}`, { exact: true });
export const tab = (page, name) => page.getByRole("tab", { name }).click();

/** Waits until the page shows this code, with weights of this status. */
export const shows = (page, code, weights = "exact") =>
  page.waitForSelector(`main[data-label="${code}"]${weights ? `[data-weights=${weights}]` : ""}`);

export async function open(page, link = FIRST, weights = "exact") {
  await page.goto(`${SITE}#${link}`);
  await shows(page, link.split("?")[0], weights);
}

export async function enter(box, text) {
  await box.fill(text);
  await box.press("Enter");
}

/** Types p, s and n. The mixtures on the way may be refused. */
export async function setSpace(page, { p, s, n }) {
  for (const [name, value] of Object.entries({ p, s, n })) await page.fill(`input[name=${name}]`, String(value));
  await page.keyboard.press("Enter");
  await page.waitForSelector(`main[data-label^="p${p}s${s}n${n}-"]`);
}

/** The text of the first match, without the thin spaces of typeset mathematics. */
export const textOf = async (scope, selector) =>
  (await scope.locator(selector).first().textContent()).replace(/[\u2009\u202f]/g, "");

export const rowsOf = (page, selector) =>
  page.$$eval(`${selector} tbody tr`, (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent.replace(/[\u2009\u202f]/g, ""))));

/** The table of exact counts, in the form of the reference files. */
export async function counts(page) {
  await page.getByLabel("table", { exact: true }).check();
  await page.waitForSelector(".counts");
  const rows = (await rowsOf(page, ".counts")).map((row) => row.map((cell) => cell.replaceAll(",", "")));
  return rows.map(([weight, count]) => [Number(weight), count]);
}

/** The bytes that a click saves. */
export async function saved(page, target) {
  const [download] = await Promise.all([page.waitForEvent("download"), target.click()]);
  return readFileSync(await download.path());
}
