// What the parts of the benchmark share: the unit T, the page in Chromium, the goals, and the peers' times.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { launchChromium } from "../scripts/chromium.mjs";
import { serve } from "../scripts/file-server.mjs";
import { inUnits, median, time } from "./measure.mjs";

/** @typedef {{p: number, s: number, n: number}} Space */

export const unit = await median(() => Number(execFileSync("target/unit")));
export const [server, browser] = await Promise.all([serve("dist"), launchChromium()]);

/** @type {string[]} */
export const missedGoals = [];

/** @type {{workload: string, ours: number, peer: string, theirs: number}[]} Seconds, for the plot. */
export const comparisons = [];

/**
 * A time as a cell of a table. One that is past its goal is noted.
 * @param {string} what
 * @param {number} seconds
 * @param {number} goal in units of T
 */
export function against(what, seconds, goal) {
  if (seconds > goal * unit) missedGoals.push(`${what}: ${inUnits(seconds / unit)}, against ${inUnits(goal)}`);
  return `${time(seconds)} = ${inUnits(seconds / unit)}`;
}

/** @param {string} name a file of tests/reference */
export const reference = (name) =>
  readFileSync(`tests/reference/${name}.jsonl`, "utf8").trim().split("\n").map((line) => JSON.parse(line));

/** @param {Space} space */
export const flags = ({ p, s, n }) => `-p ${p} -s ${s} -n ${n}`.split(" ");

/** A newly loaded page, once it is idle. */
export async function openPage(settings = "") {
  const page = await browser.newPage();
  await page.goto(`${server.address}#${settings}`);
  await page.waitForSelector("main[data-weights=exact]");
  await page.waitForTimeout(500);
  return page;
}

/**
 * The most memory that one of the page's workers has used. A module's memory never shrinks.
 * @param {import("playwright-core").Page} page
 */
export async function workerMegabytes(page) {
  const size = "wasm_bindgen.initSync().memory.buffer.byteLength";
  const sizes = await Promise.all(page.workers().map((worker) => worker.evaluate(size)));
  return `${Math.ceil(Math.max(...sizes.map(Number)) / 1e6)} MB`;
}

/**
 * Runs a script with GUAVA loaded, and gives the list that it prints.
 * @param {string} script
 */
export function inGuava(script) {
  const input = `LoadPackage("guava", false);;\n${script}`;
  const output = execFileSync("gap", ["-q", "-b", "-A", "--quitonbreak"], { input }).toString();
  return JSON.parse(output.slice(output.indexOf("[")));
}
