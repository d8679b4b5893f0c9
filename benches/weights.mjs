// The benchmark of whole distributions, and of the algebra at the limits.
import assert from "node:assert/strict";
import { against, comparisons, flags, inGuava, openPage, reference, workerMegabytes } from "./bench.mjs";
import { median, peakMegabytes, runProgram, table, time, timeProgram } from "./measure.mjs";

/**
 * @typedef {import("./bench.mjs").Space} Space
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

/** @type {Workload[]} */
const workloads = reference("workloads");

/** @param {Workload} workload */
const show = (workload) => ["show", ...flags(workload), "--ideals", workload.ideals.join(";"), "--json"];

/** @param {Workload} workload */
function timeWorkload(workload) {
  assert.deepEqual(JSON.parse(runProgram(show(workload))).weights.distribution, workload.lee);
  return timeProgram(show(workload));
}

export async function weights() {
  const row = table(["workload", "words", "method", "program", "page", "first call", "worker"]);
  for (const workload of workloads) {
    const { name, p, s, n, ideals } = workload;
    const [, programGoal, pageGoal] = GOALS.find(([pattern]) => pattern.test(name)) ?? GOALS[0];
    const program = await timeWorkload(workload);
    const page = await openPage();
    let [method, first] = ["", 0];
    const inPage = await median(async () => {
      const { report, seconds } = await page.evaluate(
        async (request) => {
          const start = performance.now();
          const report = /** @type {Report} */ (await window.ringcodes.show(request));
          return { report, seconds: (performance.now() - start) / 1000 };
        },
        { p, s, n, ideals },
      );
      assert.deepEqual(report.weights.distribution, workload.lee);
      [method, first] = [report.weights.method, first || seconds];
      return seconds;
    });
    const times = [against(name, program, programGoal), against(`${name} in the page`, inPage, pageGoal), time(first)];
    row([name, `${p}^${workload.size_exponent}`, method, ...times, await workerMegabytes(page)]);
    await page.close();
  }
}

export async function guavaWeights() {
  const workload = workloads.find(({ name }) => name === "z4-15-linear") ?? workloads[0];
  /** @type {[number, number[]]} */
  const [milliseconds, counts] = inGuava(`${runProgram(["export", ...show(workload).slice(1, -1), "--format", "gap"])}
    code := GeneratorMatCode(B, GF(2));;
    start := Runtime();; counts := WeightDistribution(code);; Print([Runtime() - start, counts]);`);
  assert.deepEqual(counts.flatMap((count, weight) => (count ? [[weight, String(count)]] : [])), workload.lee);
  const [theirs, ours] = [milliseconds / 1000, await timeWorkload(workload)];
  comparisons.push({ workload: "weights of a binary [60, 30]", ours, peer: "GUAVA", theirs });
  const row = table(["binary image of", "`WeightDistribution`", "program", "ratio"]);
  row([workload.name, time(theirs), time(ours), Math.round(theirs / ours)]);
}

export async function growth() {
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
