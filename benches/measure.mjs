// Clocks and tables for the benchmark.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const PROGRAM = "target/release/ringcodes";

/** @param {number[]} values */
export const middle = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * The median of five runs, or of three if they are long.
 * @param {() => number | Promise<number>} run gives its own time in seconds
 */
export async function median(run) {
  const times = [await run()];
  while (times.length < (times[0] > 1 ? 3 : 5)) times.push(await run());
  return middle(times);
}

/** @param {string[]} args */
export const runProgram = (args) => execFileSync(PROGRAM, args, { maxBuffer: 1 << 30 }).toString();

/**
 * The program's time as a whole process. hyperfine starts it, because Node takes longer over that than it runs.
 * @param {string[]} args
 */
export function timeProgram(args) {
  const command = [PROGRAM, ...args].map((word) => `'${word}'`).join(" ");
  const options = "--shell=none --runs=1 --style=none --output=pipe --export-json=target/timing.json".split(" ");
  return median(() => {
    execFileSync("hyperfine", [...options, command]);
    return JSON.parse(readFileSync("target/timing.json", "utf8")).results[0].median;
  });
}

/**
 * The program's peak resident memory, by GNU time.
 * @param {string[]} args
 */
export function peakMegabytes(args) {
  const { stderr } = spawnSync("time", ["-f", "%M", PROGRAM, ...args], { stdio: ["ignore", "ignore", "pipe"] });
  return `${Math.ceil(Number(stderr.toString().trim().split("\n").pop()) / 1000)} MB`;
}

/** @param {number} seconds */
export const time = (seconds) =>
  seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;

/** @param {number} ratio a time in units of T */
export const inUnits = (ratio) =>
  ratio < 0.5 ? `T/${Number((1 / ratio).toPrecision(3))}` : `${Number(ratio.toPrecision(2))} T`.replace(/^1 /, "");

/**
 * @param {string[]} headings
 * @returns {(cells: (string | number)[]) => void} prints one more row of a Markdown table
 */
export function table(headings) {
  /** @param {(string | number)[]} cells */
  const row = (cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log();
  row(headings);
  row(headings.map(() => "---"));
  return row;
}

/**
 * One run by the clock, for what is too long to repeat or only needs ranking.
 * @param {() => string} run
 */
export function timeOnce(run) {
  const start = performance.now();
  return { output: run(), seconds: (performance.now() - start) / 1000 };
}
