// The benchmark: T, the program, the page in Chromium and the peers, in one run. `scripts/benchmark` starts it.
import { writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { browser, comparisons, missedGoals, server, unit } from "./bench.mjs";
import { decoding } from "./decoding.mjs";
import { beyond, distances, fresh, guavaDistances, otherRings } from "./distances.mjs";
import { firstView } from "./first-view.mjs";
import { time } from "./measure.mjs";
import { plot } from "./plot.mjs";
import { searches } from "./searches.mjs";
import { growth, guavaWeights, weights } from "./weights.mjs";

async function guava() {
  await guavaWeights();
  await guavaDistances();
  writeFileSync("target/performance.svg", plot(comparisons));
  console.log("\nThe plot is target/performance.svg.");
}

const parts = {
  weights, distances, fresh, rings: otherRings, searches, guava, beyond, growth, load: firstView, decoding,
};
const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in parts));
if (unknown) {
  console.error(`ringcodes: there is no part called ${unknown}: give some of ${Object.keys(parts).join(", ")}.`);
  process.exitCode = 2;
} else {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Chromium ${browser.version()}. T = ${time(unit)}.`);
  for (const [name, part] of Object.entries(parts)) {
    if (wanted.length === 0 || wanted.includes(name)) await part();
  }
  console.log(missedGoals.length === 0 ? "\nEvery goal is met." : `\nGoals missed:\n- ${missedGoals.join("\n- ")}`);
}
await browser.close();
server.close();
