// The benchmark of distances: the reference codes, fresh ones of their kinds, the peers, and what lies beyond.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { against, comparisons, inGuava, missedGoals, openPage, reference, workerMegabytes } from "./bench.mjs";
import { freshMatrix, freshOdds, freshRingCode, seeded } from "./fresh-codes.mjs";
import { median, runProgram, table, time, timeOnce, timeProgram } from "./measure.mjs";

/**
 * @typedef {import("./fresh-codes.mjs").Workload} Workload
 * @typedef {{label: string, minimum: {lower: number, upper: number} | null}} Report
 */

/** The page may take this many times the program's goal. */
const PAGE_FACTOR = 4;
/** Where scripts/benchmark builds the first release. */
const FIRST_RELEASE = "target/first-release/target/release/ringcodes";
/** Codes over Z8 + vZ8 and Z9 + vZ9 whose distances take the first release 5 T or more. */
export const OTHER_RINGS = ["p2s3n31-30-00-00-30-30-30-00-dm1", "p3s2n20-00-20-02w2-20-02w24-20-00-b3a"];
const TIMES_FASTER_THAN_FIRST_RELEASE = 10;
const BEYOND_SECONDS = 30;
const BEYOND_ODDS = [4, 3, 3];
/** The goals for codes over Z4 + vZ4, in units of T. */
const [GOAL_TO_47, GOAL_TO_63] = [1 / 20, 1 / 2];
/** @type {[string, number][]} The slowest that were found by changing ideals while the time grew, with their goals. */
const HARDEST = [
  ["p2s2n47-20-20-02w1-52e", GOAL_TO_47],
  ["p2s2n47-20-00-20-aci", GOAL_TO_47],
  ["p2s2n63-20-02w3-02wu-02w2-20-00-02wr-00-02w3-20-20-02wk-00-i6a", GOAL_TO_63],
  ["p2s2n63-20-02w2-02w1b-20-20-02we-20-02w1m-01-02wu-20-20-00-fy0", GOAL_TO_63],
];

/** @type {(Workload & {distance: number, goal_T: number})[]} */
const workloads = reference("distances");

/**
 * The arguments that ask for a code's distance.
 * @param {Workload} workload
 */
export function command({ p, s, given }) {
  const words = Object.entries(given).flatMap(([flag, value]) => {
    if (Array.isArray(value)) writeFileSync("target/matrix.txt", value.map((row) => row.join(" ")).join("\n"));
    const text = Array.isArray(value) ? ["target/matrix.txt"] : value === true ? [] : [String(value)];
    return [flag === "n" ? "-n" : `--${flag}`, ...text];
  });
  return ["distance", "-p", String(p), "-s", String(s), ...words, "--json"];
}

/**
 * @param {Report} report
 * @returns {number} 0 for the zero code
 */
function exactDistance({ minimum }) {
  assert.equal(minimum?.lower, minimum?.upper);
  return minimum?.upper ?? 0;
}

/**
 * The cells for a code's times in the program and in the page, which must agree on the distance.
 * @param {string} name
 * @param {string[]} args
 * @param {number} goal in units of T
 */
async function timesOf(name, args, goal) {
  /** @type {Report} */
  const expected = JSON.parse(runProgram(args));
  const [program, page] = [await timeProgram(args), await openPage()];
  const inPage = await median(async () => {
    const { report, seconds } = await page.evaluate(async (label) => {
      const start = performance.now();
      const report = /** @type {Report} */ (await window.ringcodes.distance({ label }));
      return { report, seconds: (performance.now() - start) / 1000 };
    }, expected.label);
    assert.equal(exactDistance(report), exactDistance(expected));
    return seconds;
  });
  const memory = await workerMegabytes(page);
  await page.close();
  return [against(name, program, goal), against(`${name} in the page`, inPage, PAGE_FACTOR * goal), memory];
}

export async function distances() {
  const row = table(["workload", "distance", "program", "page", "worker"]);
  for (const workload of workloads) {
    assert.equal(exactDistance(JSON.parse(runProgram(command(workload)))), workload.distance);
    row([workload.name, workload.distance, ...(await timesOf(workload.name, command(workload), workload.goal_T))]);
  }
}

export async function fresh() {
  const seed = process.env.SEED ?? new Date().toISOString().slice(0, 10);
  const random = seeded(seed);
  /** @param {number[]} lengths */
  const ring = (lengths) => () => freshRingCode(lengths[random(lengths.length)], random, freshOdds(random));
  /** @type {(s: number, length: number, rows: number) => () => Workload} */
  const matrix = (s, length, rows) => () => freshMatrix({ s, length, rows }, random);
  /** @type {[string, () => Workload, number, number][]} Each kind, how many to draw, and its goal in units of T. */
  const kinds = [
    ["Z4 + vZ4, n = 31 to 47", ring([31, 33, 35, 37, 39, 41, 43, 45, 47]), 500, GOAL_TO_47],
    ["Z4 + vZ4, n = 51 and 63", ring([51, 63]), 500, GOAL_TO_63],
    ["Z4, 32 × 64", matrix(2, 64, 32), 10, 1 / 10],
    ["Z4, 36 × 72", matrix(2, 72, 36), 10, 1 / 2],
    ["Z4, 40 × 80", matrix(2, 80, 40), 10, 2],
    ["binary [110, 55]", matrix(1, 110, 55), 10, 1 / 25],
    ["binary [128, 44]", matrix(1, 128, 44), 10, 1 / 5],
    ["binary [120, 80]", matrix(1, 120, 80), 10, 1 / 5],
  ];
  const row = table([`kind, seed ${seed}`, "codes", "distances", "median", "slowest", "that in the page", "worker"]);
  for (const [kind, draw, count, goal] of kinds) {
    const runs = Array.from({ length: count }, draw).map((workload) => {
      const { output, seconds } = timeOnce(() => runProgram(command(workload)));
      return { workload, seconds, distance: exactDistance(JSON.parse(output)) };
    });
    runs.sort((a, b) => a.seconds - b.seconds);
    const found = runs.map(({ distance }) => distance).filter((distance) => distance > 0);
    const typical = time(await timeProgram(command(runs[count >> 1].workload)));
    const slowest = await timesOf(`the slowest of ${kind}`, command(runs[count - 1].workload), goal);
    row([kind, count, `${Math.min(...found)} to ${Math.max(...found)}`, typical, ...slowest]);
  }

  const hardRow = table(["code", "distance", "program", "page", "worker"]);
  for (const [label, goal] of HARDEST) {
    const args = ["distance", label, "--json"];
    hardRow([`\`${label}\``, exactDistance(JSON.parse(runProgram(args))), ...(await timesOf(label, args, goal))]);
  }
}

export async function guavaDistances() {
  const row = table(["workload", "`MinimumWeight`", "program", "ratio"]);
  for (const workload of workloads.filter(({ s }) => s === 1)) {
    const matrix = workload.given.matrix ?? [];
    // The call starts a program of GUAVA's own, so it is timed by the clock.
    const [distance, nanoseconds] = inGuava(`code := GeneratorMatCode(${JSON.stringify(matrix)} * One(GF(2)), GF(2));;
      start := NanosecondsSinceEpoch();; distance := MinimumWeight(code);;
      Print([distance, NanosecondsSinceEpoch() - start]);`);
    assert.equal(distance, workload.distance);
    const [theirs, ours] = [nanoseconds / 1e9, await timeProgram(command(workload))];
    const name = `distance of a binary [${matrix[0].length}, ${matrix.length}]`;
    comparisons.push({ workload: name, ours, peer: "GUAVA", theirs });
    row([workload.name, time(theirs), time(ours), Math.round(theirs / ours)]);
  }
}

export async function otherRings() {
  const row = table(["code", "distance", "first release", "program", "ratio"]);
  for (const label of OTHER_RINGS) {
    const args = ["distance", label, "--json"];
    const distance = exactDistance(JSON.parse(runProgram(args)));
    // That release has no other command for it, and ends as soon as the bounds meet.
    const show = ["show", label, "--time-limit", "300", "--json"];
    const before = timeOnce(() => execFileSync(FIRST_RELEASE, show).toString());
    assert.equal(exactDistance(JSON.parse(before.output).weights), distance);
    const ours = await timeProgram(args);
    const ratio = Math.round(before.seconds / ours);
    if (ratio < TIMES_FASTER_THAN_FIRST_RELEASE) missedGoals.push(`${label}: only ${ratio} times faster`);
    row([`\`${label}\``, distance, time(before.seconds), time(ours), ratio]);
  }
}

export function beyond() {
  const random = seeded("beyond");
  /** @param {number} n */
  const quadraticResidue = (n) => {
    return { name: `z4-qr-${n + 1}`, p: 2, s: 2, given: { n, ring: "Zq", ideals: "1;0;1", extend: true } };
  };
  const row = table(["code", "words", "distance", "program"]);
  const long = Array.from({ length: 4 }, () => freshRingCode(127, random, BEYOND_ODDS));
  for (const workload of [quadraticResidue(79), quadraticResidue(103), ...long]) {
    const args = [...command(workload), "--time-limit", String(BEYOND_SECONDS)];
    const { output, seconds } = timeOnce(() => runProgram(args));
    const { label, minimum } = JSON.parse(output);
    const size = JSON.parse(runProgram(["show", label, "--weight", "none", "--json"])).size_exponent;
    const distance = minimum.lower === minimum.upper ? minimum.upper : `${minimum.lower} to ${minimum.upper}`;
    row([workload.name, `2^${size}`, distance, time(seconds)]);
  }
}
