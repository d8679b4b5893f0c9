// The dual, a pinned code, and what a code is made of.
import assert from "node:assert/strict";
import { FIRST, algebra, button, counts, open, pageTest, report, rowsOf, shows, textOf } from "./harness.mjs";

const OCTACODE = "p2s2n7-ze-020-su5";
const lengthSeven = (...ideals) => report({ p: 2, s: 2, n: 7, ideals });

/** A later column of the table, in the form of a distribution. */
const column = async (page, i) =>
  (await rowsOf(page, ".counts"))
    .map((row) => [Number(row[0]), row[i].replaceAll(",", "")])
    .filter(([, count]) => count !== "0");

pageTest("the dual's distance arrives unasked, and its counts are a column and a MacWilliams sum", async (page) => {
  const code = lengthSeven("0", "1", "2v");
  const { weights } = report(code.dual.label);
  await open(page, `${code.label}?tab=dual`);
  await page.locator(".facts .dual", { hasText: `Dual, distance ${weights.minimum.lower}` }).waitFor();
  for (let j = weights.minimum.lower; j < weights.minimum.lower + 4; j++) {
    const count = Number(weights.distribution.find(([weight]) => weight === j)?.[1] ?? 0).toLocaleString("en");
    assert.match(await textOf(page, ".outcome-of-sum"), new RegExp(`dual ${count} words? of weight ${j}\\.`));
    await button(page, "Heavier").click();
  }
  await page.getByLabel("dual", { exact: true }).check();
  await counts(page);
  await page.getByRole("columnheader", { name: "Dual", exact: true }).waitFor();
  assert.deepEqual([await column(page, 1), await column(page, 2)], [code.weights.distribution, weights.distribution]);
});

pageTest("a pinned code is compared with the next one, also after a reload", async (page) => {
  await open(page, `${OCTACODE}?table=on&tab=dual`);
  await button(page, "Pin this code").click();
  await page.waitForURL(/pin=/);
  await page.evaluate(([old, next]) => (location.hash = location.hash.replace(old, next)), [OCTACODE, FIRST]);
  await shows(page, FIRST);
  await page.reload();
  await page.getByRole("columnheader", { name: "Pinned", exact: true }).waitFor();
  await shows(page, FIRST);
  assert.deepEqual(await column(page, 2), [[0, "1"], [6, "112"], [8, "30"], [10, "112"], [16, "1"]]);
  await page.locator(".comparison").filter({ hasText: "2 errors" }).waitFor();
  const rows = await rowsOf(page, ".comparison");
  assert.deepEqual(rows.find(([name]) => name === "Corrects"), ["Corrects", "4 errors", "2 errors"]);
  await button(page, "Unpin").click();
  assert.equal(await page.locator(".comparison thead th").count(), 1);
});

pageTest("not self-dual answers a click with two words that are not orthogonal, or with the sizes", async (page) => {
  const reason = async (label) => {
    await open(page, label);
    await page.click(".flags .fails > button");
    await page.locator("#why-not-self-dual p:not(.muted)").waitFor();
    const found = [await textOf(page, "#why-not-self-dual p"), await rowsOf(page, "#why-not-self-dual")];
    await page.keyboard.press("Escape");
    return found;
  };
  const [sentence, rows] = await reason("p2s2n7-z-020-emj");
  const [left, right = left] = rows.map((row) => row.slice(1).map(Number));
  const product = left.reduce((sum, entry, i) => sum + entry * right[i], 0) % 4;
  assert.notEqual(product, 0);
  assert.match(sentence, new RegExp(`^At the factor f0 .* is ${product}, not 0`));
  const [small] = await reason(algebra({ p: 2, s: 2, n: 7, ideals: ["0", "1", "0"] }).label);
  assert.match(small, /too small: it has 2\^12 words, and its dual 2\^16 words/);
});

pageTest("the octacode is made of the extended Hamming code, and Z8 has Carlet's map", async (page) => {
  await open(page, `${OCTACODE}?tab=structure`);
  await page.waitForSelector(".parts");
  const parameters = (await rowsOf(page, ".torsion")).map((row) => row.slice(1));
  assert.deepEqual(parameters, Array(2).fill(["8", "4", "4, exactly"]));
  assert.match(await textOf(page, ".hull"), /^2\^8 words.*self-dual.*Type II/);
  assert.match(await textOf(page, ".parts .image"), /rank 11, kernel of dimension 5/);
  const terms = (await textOf(page, ".enumerator")).split("+").sort();
  assert.deepEqual(terms, ["112a^3b^4c", "112ab^4c^3", "14a^4c^4", "16b^8", "a^8", "c^8"]);
  await page.getByRole("link", { name: "Residue code" }).click();
  await shows(page, "p2s1n7-ze-010-lh6");

  await open(page, `${algebra({ p: 2, s: 3, n: 3, ideals: ["2", "v"] }).label}?tab=structure`);
  await page.waitForSelector(".gray-map");
  const cards = await page.$$eval(".gray-map li + li", (all) =>
    all.map((card) => [...card.children].map((part) => part.textContent)));
  assert.deepEqual(cards.map(([, bits]) => bits.replaceAll("0", "").length), [0, 2, 2, 2, 4, 2, 2, 2]);
  assert.equal(new Set(cards.map(([, bits]) => bits)).size, 8);
});
