// The first minutes: the tour, the examples and their captions, and the codeword beside the picker.
import assert from "node:assert/strict";
import { SITE, algebra, button, label, open, pageTest, report, run, shows, textOf } from "./harness.mjs";

const link = (page, name) => page.getByRole("link", { name, exact: true });
const node = (page, name) => page.getByRole("radio", { name: `⟨${name}⟩` });

/** Waits for a code of this size and distance. The summary is always there, though only a narrow screen shows it. */
const sums = (page, pattern) => page.locator(".glance").filter({ hasText: pattern }).waitFor({ state: "attached" });

/** For each stop, what its words claim, and what they say that a click does. */
const STOPS = [
  [/^2 wordsdistance 3/],
  [/2\^4 wordsdistance 3/, "1", /2\^7 wordsdistance 1/],
  [/2\^4 wordsdistance 3/],
  [/2\^2 wordsdistance 3/, "2", /2\^4 wordsdistance 2/],
  [/2\^8 wordsdistance 6/],
  [/2\^2 words/, "1", /2\^4 words/],
  [/2\^30 wordsdistance 10self-dual/],
  [/2\^30 wordsdistance 4self-dual/],
];

pageTest("the tour leads by ordinary links from a repetition code to the paper", async (page) => {
  await open(page);
  await link(page, "Take the tour").click();
  for (const [i, [claim, ideal, outcome]] of STOPS.entries()) {
    await page.locator(".caption").filter({ hasText: `${i + 1} of ${STOPS.length}` }).waitFor();
    await sums(page, claim);
    assert.ok(await link(page, "Changed: reset").isHidden());
    if (ideal) {
      await node(page, ideal).click();
      await sums(page, outcome);
      assert.ok(await link(page, "Changed: reset").isVisible());
    }
    if (i + 1 < STOPS.length) await link(page, "Next").click();
  }
  await page.reload();
  await button(page, "Go to “The paper”").click();
  await page.waitForSelector(".verdicts");
  await button(page, "Done").click();
  assert.equal(page.url(), `${SITE}#${await label(page)}?tab=paper`);
});

/** For each example, what its caption says to notice. */
const NOTICED = {
  hamming: /2\^4 wordsdistance 3/,
  octacode: /2\^8 wordsdistance 6self-dual/,
  golay: /2\^24 wordsdistance 12self-dual/,
  kerdock: /2\^12 wordsdistance 28not/,
  preparata: /2\^52 wordsdistance 6not/,
  ring: /2\^2 words/,
  repetition: /2\^4 wordsdistance 3/,
  heptacode: /2\^16 words/,
  best: /distance 10self-dual/,
  "first-row": /distance 4self-dual/,
  "linear-image": /distance 4self-dual/,
  "golay-r": /2\^48 words/,
  "length-31": /2\^62 words/,
  z9: /3\^16 words.*\dself-dual/,
  z25: /5\^\d+ words/,
  tall: /2\^18 words.*\dself-dual/,
  "length-255": /distance \d+ to \d+/,
};

pageTest("each example is a plain link to a code that shows what its caption promises", async (page) => {
  await open(page);
  assert.equal(await page.locator("#examples a").count(), Object.keys(NOTICED).length);
  const codes = {};
  for (const [key, noticed] of Object.entries(NOTICED)) {
    await button(page, "Examples").click();
    const example = page.locator(`#examples a[href$="example=${key}"]`);
    codes[key] = (await example.getAttribute("href")).slice(1).split("?")[0];
    await example.click();
    await shows(page, codes[key], null);
    await sums(page, noticed);
    assert.equal(await textOf(page, ".caption strong"), `${await textOf(example, ":scope")}.`);
  }
  const facts = (key) => report(codes[key], "--weight", "none");
  assert.equal(facts("kerdock").dual.label, codes.preparata);
  assert.deepEqual(["kerdock", "preparata", "heptacode", "linear-image"].map((key) => facts(key).binary_image_linear),
    [false, false, false, true]);
  assert.deepEqual(facts("linear-image").type, facts("best").type);
  assert.match(report(codes.z25).weights.method, /dual/);
});

pageTest("a caption outlasts changes and a reload, notes the change, and goes with its space", async (page) => {
  const ring = "p2s2n1-02w0-uq5";
  await open(page, `${ring}?example=ring`);
  await node(page, "2v").click();
  await page.reload();
  assert.match(await textOf(page, ".caption"), /The ring itself/);
  await link(page, "Changed: reset").click();
  await shows(page, ring);
  await page.press("input[name=n]", "ArrowUp");
  assert.equal(await page.locator(".caption").count(), 0);
});

pageTest("the codeword is in the code, in symbols and in bits, shifts, and follows the ideals", async (page) => {
  const shown = async () => {
    const texts = (part) => page.locator(`.codeword li ${part}`).allTextContents();
    const [symbols, bits] = [await texts(".math"), await texts("code")];
    const image = bits.join("").match(/../g).map((pair) => ["00", "01", "11", "10"].indexOf(pair));
    const symbol = (left, b) => [b && `${b > 1 ? b : ""}v`, (left - b + 4) % 4].filter(Boolean).join("+") || "0";
    assert.deepEqual(symbols, symbols.map((_, i) => symbol(image[2 * i], image[2 * i + 1])));
    assert.equal(JSON.parse(run("decode", await label(page), "--word", image.join(" "), "--json")).distance, 0);
    const [weight, words] = [bits.join("").replaceAll("0", "").length, await textOf(page, ".codeword p")];
    const isLightest = weight === report(await label(page)).weights.minimum.lower;
    assert.equal(words, `A ${isLightest ? "lightest codeword" : `codeword of weight ${weight}`}, and its bits`);
    return symbols;
  };
  await open(page, algebra({ p: 2, s: 2, n: 7, ideals: ["2", "v+2x", "2v"] }).label);
  const lightest = await shown();
  assert.match(await textOf(page, ".codeword p"), /^A lightest/);
  await button(page.locator(".codeword"), "Shift").click();
  assert.deepEqual(await shown(), [lightest[6], ...lightest.slice(0, 6)]);
  await button(page.locator(".codeword"), "Another").click();
  assert.notDeepEqual(await shown(), lightest);
  await node(page, "0").click();
  await page.waitForSelector("[data-weights=exact]");
  await shown();
});
