// The benchmark of searches: the best codes with proof, and plain listing.
import assert from "node:assert/strict";
import { against, browser, reference, server } from "./bench.mjs";
import { median, peakMegabytes, runProgram, table, timeProgram } from "./measure.mjs";

/** Lengths over Z4 + vZ4, with their goals in units of T. */
const BEST_GOALS = [[21, 1 / 4], [23, 1 / 4], [31, 5], [33, 1], [35, 1], [39, 1]];
/** A wait that nobody sees. */
const PAGE_GOAL = 1 / 5;

/** @param {number} n */
function checkedBest(n) {
  const args = `search -p 2 -s 2 -n ${n} --best --json`.split(" ");
  const rows = runProgram(args).trim().split("\n").map((line) => JSON.parse(line)).filter((row) => row.minimum);
  assert(rows.every((row) => row.proven));
  if (n <= 23) {
    const found = rows.map((row) => `${row.type} ${row.minimum.upper}`);
    assert.deepEqual(found.sort(), reference(`best-${n}`).map((row) => `${row.type} ${row.distance}`).sort());
  }
  return { args, types: rows.length };
}

/** From opening the Search tab of an idle page, which starts on the best codes, until that search is done. */
async function bestInPage() {
  const page = await browser.newPage();
  await page.goto(server.address);
  await page.waitForSelector("main[data-weights=exact]");
  await page.waitForTimeout(500);
  const seconds = await page.evaluate(async () => {
    const start = performance.now();
    location.hash = `${document.querySelector("main")?.dataset.label}?tab=search`;
    while (!document.querySelector("[data-search=done]")) await new Promise((resolve) => setTimeout(resolve, 1));
    return (performance.now() - start) / 1000;
  });
  await page.close();
  return seconds;
}

export async function searches() {
  const row = table(["search over Z4 + vZ4", "time", "memory"]);
  const inPage = "the best of each type, n = 15, in the page";
  row([inPage, against(inPage, await median(bestInPage), PAGE_GOAL), ""]);
  for (const [n, goal] of BEST_GOALS) {
    const { args, types } = checkedBest(n);
    const name = `the best of ${types} types, n = ${n}`;
    row([name, against(name, await timeProgram(args), goal), peakMegabytes(args)]);
  }
  const [name, all] = ["the distances of all 583,443 codes, n = 15", "search -p 2 -s 2 -n 15 --json".split(" ")];
  // All but the zero code have bounds that meet.
  assert.equal(runProgram(all).match(/"lower":(\d+),"upper":\1\}/g)?.length, 583_442);
  row([name, against(name, await timeProgram(all), 15), peakMegabytes(all)]);
}
