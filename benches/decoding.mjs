// How soon the page's decoder answers a click on "Add noise".
import { openPage, reference } from "./bench.mjs";
import { OTHER_RINGS, command } from "./distances.mjs";
import { middle, runProgram, table, time } from "./measure.mjs";

/** How often the noise is built up from nothing to the code's distance. */
const ROUNDS = 3;
const OVER_Z4 = ["ring-31-50", "ring-31-62", "ring-31-75"];

/**
 * Runs in the page.
 * @param {string} name the button's
 * @returns {Promise<number[]>} the seconds until a decoded codeword is drawn, and until the verdict is
 */
async function click(name) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const damage = () => document.querySelector(".damage")?.textContent;
  const [before, start] = [damage(), performance.now()];
  [...document.querySelectorAll("button")].find((button) => button.textContent === name)?.click();
  /** @param {RegExp} said */
  const until = async (said) => {
    do await frame();
    while (damage() === before || !said.test(document.querySelector(".decoded")?.textContent ?? ""));
    return (performance.now() - start) / 1000;
  };
  return Promise.all([until(/distance|Undamaged/), until(/proven|Undamaged/)]);
}

export async function decoding() {
  const row = table(["code", "distance", "correctable: median", "slowest", "past that: first answer", "verdict"]);
  const overZ4 = reference("distances").filter(({ name }) => OVER_Z4.includes(name));
  const codes = [...overZ4.map((workload) => ({ name: workload.name, args: command(workload) })),
    ...OTHER_RINGS.map((label) => ({ name: `\`${label}\``, args: ["distance", label, "--json"] }))];
  for (const { name, args } of codes) {
    const { label, minimum: { upper: distance } } = JSON.parse(runProgram(args));
    const page = await openPage();
    await page.evaluate((link) => (location.hash = link), `${label}?tab=decode`);
    const correctable = (distance - 1) >> 1;
    await page.locator(".damage", { hasText: `up to ${correctable}.` }).waitFor({ timeout: 0 });
    /** @type {number[][][]} */
    const [within, past] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      for (let weight = 1; weight <= distance; weight++) {
        (weight <= correctable ? within : past).push(await page.evaluate(click, "Add noise"));
      }
      await page.evaluate(click, "Clear");
    }
    await page.close();
    const verdicts = within.map(([, verdict]) => verdict);
    const slowest = [0, 1].map((stage) => Math.max(...past.map((times) => times[stage])));
    row([name, distance, ...[middle(verdicts), Math.max(...verdicts), ...slowest].map(time)]);
  }
}
