// The benchmark: T, the program, the page in Chromium and GUAVA, in one run. `scripts/benchmark` starts it.
// Arguments choose among the parts: weights, searches, guava and growth.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { launchChromium } from "../scripts/chromium.mjs";
import { serve } from "../scripts/file-server.mjs";
import { inUnits, median, peakMegabytes, runProgram, table, time, timeProgram } from "./measure.mjs";

/**
 * @typedef {{p: number, s: number, n: number}} Space
 * @typedef {Space & {name: string, ideals: string[], size_exponent: number, lee: unknown}} Workload
 * @typedef {{weights: {method: string, distribution: unknown}}} Report
 */

/** @type {[RegExp, number, number][]} The goals for the program and the page, in units of T. */
const GOALS = [
  [/^z4-15/, 1 / 200, 1 / 50],
  [/^z4-31/, 3, 10],
  [/^z4-/, 1 / 20, 1 / 5],
  [/./, 1 / 4, 1],
];

const lines = readFileSync("tests/reference/workloads.jsonl", "utf8").trim().split("\n");
/** @type {Workload[]} */
const workloads = lines.map((line) => JSON.parse(line));
const unit = await median(() => Number(execFileSync("cargo", ["bench", "--quiet", "--bench", "unit"])));
const [server, browser] = await Promise.all([serve("dist"), launchChromium()]);
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Chromium ${browser.version()}. T = ${time(unit)}.`);

/**
 * @param {number} seconds
 * @param {number} goal
 */
const against = (seconds, goal) => [
  `${time(seconds)} = ${inUnits(seconds / unit)}`,
  inUnits(goal) + (seconds > goal * unit ? ", **missed**" : ""),
];

/** @param {Space} space */
const flags = ({ p, s, n }) => `-p ${p} -s ${s} -n ${n}`.split(" ");

/** @param {Workload} workload */
const show = (workload) => ["show", ...flags(workload), "--ideals", workload.ideals.join(";"), "--json"];

/** A newly loaded page, once it is idle. */
async function openPage(settings = "") {
  const page = await browser.newPage();
  await page.goto(`${server.address}#${settings}`);
  await page.waitForSelector("main[data-weights=exact]");
  await page.waitForTimeout(500);
  return page;
}

/** @param {Workload} workload */
function timeWorkload(workload) {
  assert.deepEqual(JSON.parse(runProgram(show(workload))).weights.distribution, workload.lee);
  return timeProgram(show(workload));
}

async function weights() {
  const row = table(["workload", "words", "method", "program", "goal", "page", "goal", "first call", "worker"]);
  for (const workload of workloads) {
    const [, programGoal, pageGoal] = GOALS.find(([name]) => name.test(workload.name)) ?? GOALS[0];
    const program = await timeWorkload(workload);
    const page = await openPage();
    let [method, first] = ["", 0];
    const inPage = await median(async () => {
      const { report, seconds } = await page.evaluate(async (request) => {
        const start = performance.now();
        const report = /** @type {Report} */ (await window.ringcodes.show(request));
        return { report, seconds: (performance.now() - start) / 1000 };
      }, workload);
      assert.deepEqual(report.weights.distribution, workload.lee);
      [method, first] = [report.weights.method, first || seconds];
      return seconds;
    });
    // A module's memory never shrinks, so its size now is its peak.
    const size = "wasm_bindgen.initSync().memory.buffer.byteLength";
    const sizes = await Promise.all(page.workers().map((worker) => worker.evaluate(size)));
    const memory = `${Math.ceil(Math.max(...sizes.map(Number)) / 1e6)} MB`;
    const words = `${workload.p}^${workload.size_exponent}`;
    const times = [...against(program, programGoal), ...against(inPage, pageGoal), time(first)];
    row([workload.name, words, method, ...times, memory]);
    await page.close();
  }
}

async function searches() {
  const row = table(["search", "time", "goal", "memory"]);
  const inPage = await median(async () => {
    const page = await openPage("?tab=search");
    const seconds = await page.evaluate(async () => {
      const start = performance.now();
      document.querySelector("form")?.requestSubmit();
      while (!document.querySelector("[data-search=done]")) await new Promise((resolve) => setTimeout(resolve, 1));
      return (performance.now() - start) / 1000;
    });
    assert.match(await page.innerText("[data-search]"), /315 codes match/);
    await page.close();
    return seconds;
  });
  row(["the 315 self-dual codes of length 15, in a newly loaded page", ...against(inPage, 1), ""]);

  const all = "search -p 2 -s 2 -n 15 --json".split(" ");
  // All but the zero code have bounds that meet.
  assert.equal(runProgram(all).match(/"lower":(\d+),"upper":\1\}/g)?.length, 583_442);
  row(["all 583,443 codes of length 15, in the program", ...against(await timeProgram(all), 15), peakMegabytes(all)]);
}

async function guava() {
  const workload = workloads.find(({ name }) => name === "z4-15-linear") ?? workloads[0];
  const script = `${runProgram(["export", ...show(workload).slice(1, -1), "--format", "gap"])}
    LoadPackage("guava", false);; code := GeneratorMatCode(B, GF(2));;
    start := Runtime();; counts := WeightDistribution(code);; Print([Runtime() - start, counts]);`;
  const output = execFileSync("gap", ["-q", "-b", "-A", "--quitonbreak"], { input: script }).toString();
  /** @type {[number, number[]]} */
  const [milliseconds, counts] = JSON.parse(output.slice(output.indexOf("[")));
  assert.deepEqual(counts.flatMap((count, weight) => (count ? [[weight, String(count)]] : [])), workload.lee);
  const [seconds, ours] = [milliseconds / 1000, await timeWorkload(workload)];
  const row = table(["binary image of", "GUAVA, the call alone", "program, whole process", "ratio"]);
  row([workload.name, time(seconds), time(ours), Math.round(seconds / ours)]);
}

async function growth() {
  const row = table(["p, s, n", "`factors`", "`show --weight none`", "memory", "page: algebra", "page: chart"]);
  const corners = [[2, 2, 2047], [2, 2, 2029], [2, 31, 2047], [65521, 2, 2047], [4093, 2, 2046]];
  const generators = ["--generators", "(x+1)^99999999999 (v+px)"];
  for (const [p, s, n] of [[2, 2, 15], [2, 2, 255], ...corners]) {
    const factors = ["factors", ...flags({ p, s, n }), "--json"];
    const code = ["show", ...flags({ p, s, n }), ...generators, "--weight", "none", "--json"];
    const times = [await timeProgram(factors), await timeProgram(code)];
    const page = await openPage();
    const waits = await page.evaluate(async (label) => {
      const start = performance.now();
      /** @param {string} selector */
      const until = async (selector) => {
        while (!document.querySelector(selector)) await new Promise((resolve) => setTimeout(resolve, 1));
        return (performance.now() - start) / 1000;
      };
      location.hash = label;
      return [await until(`[data-label="${label}"]`), await until("main:not([data-weights=working])")];
    }, JSON.parse(runProgram(code)).label);
    await page.close();
    row([`${p}, ${s}, ${n}`, ...times.map(time), peakMegabytes(code), ...waits.map(time)]);
  }
}

const wanted = process.argv.slice(2);
for (const part of [weights, searches, guava, growth]) {
  if (wanted.length === 0 || wanted.includes(part.name)) await part();
}
await browser.close();
server.close();
