// The construction, definitions, matrices and words, and the paper.
import assert from "node:assert/strict";
import {
  FIRST, algebra, button, enter, idealBox, label, open, pageTest, reference, rowsOf, run, saved, setSpace, shows, tab,
  textOf,
} from "./harness.mjs";

const leeWeight = (digits) =>
  [...digits.replace(/\D/g, "")].reduce((sum, digit) => sum + Math.min(digit, 4 - digit), 0);

pageTest("the construction has the code's numbers, cites the paper and names the failing factor", async (page) => {
  await open(page);
  assert.deepEqual((await rowsOf(page, "[aria-label=Cosets]"))[1], ["1", "{5, 10}", "2", "x^2+x+1"]);
  assert.equal((await rowsOf(page, "[aria-label='Lifted factors']"))[3][1], "x^4+2x^2+3x+1");
  const sources = await page.locator(".construction .muted").allTextContents();
  assert.deepEqual(sources.map((source) => /(Section|Lemma|Theorems?) \d/.test(source)), Array(6).fill(true));
  assert.match(await textOf(page, ".construction > li:last-child"), /Yes\./);
  await enter(idealBox(page, 2), "v");
  assert.match(await textOf(page, ".construction > li:last-child"), /No\. It fails first at f2/);
});

pageTest("every term opens a definition", async (page) => {
  await open(page);
  await page.waitForSelector(".definition", { state: "attached" });
  for (const name of await page.getByRole("tab").allTextContents()) {
    await tab(page, name);
    await page.waitForSelector(name === "The paper" ? ".verdicts" : "main");
    const missing = await page.$$eval(".term", (terms) =>
      terms.filter((term) => !document.getElementById(term.dataset.popup)).map((term) => term.textContent));
    assert.deepEqual(missing, []);
  }
  await page.locator(".legend").getByRole("button", { name: "annihilator" }).click();
  assert.ok(await page.locator("#term-annihilator").isVisible());
});

pageTest("words are shown in three alphabets, shift, and are accepted by the membership box", async (page) => {
  await open(page, `${FIRST}?tab=words`);
  const rows = async (id) => (await rowsOf(page, id)).map((row) => row.slice(1));
  const [ring, image, binary] = await rows("#lightest");
  assert.equal(leeWeight(image.join("")), 10);
  assert.equal(binary.join("").replaceAll("0", "").length, 10);
  await button(page.locator("#lightest"), "Shift").click();
  assert.deepEqual((await rows("#lightest"))[1], [image[14], ...image.slice(0, 14)]);
  await button(page.locator("#random"), "Another").click();
  const [random] = await rows("#random");
  for (const word of [ring.join(", "), ring.join("\t"), image.join(" "), binary.join(" "), random.join(" ")]) {
    await page.fill("#typed-word", word);
    assert.match(await textOf(page, ".membership"), /^Yes/);
  }
  await page.fill("#typed-word", "2v");
  await tab(page, "Export");
  await tab(page, "Matrices and words");
  assert.match(await textOf(page, ".membership"), /^No: modulo f4/);
});

pageTest("the matrices are orthogonal, and huge ones are downloads alone", async (page) => {
  await open(page, `${algebra({ p: 3, s: 2, n: 4, ideals: ["v+3", "3v", "1"] }).label}?tab=words`);
  const [generator, check] = (await page.locator(".matrix pre").allTextContents())
    .map((text) => text.trim().split("\n").map((row) => row.trim().split(/ +/).map(Number)));
  const products = generator.flatMap((g) => check.map((h) => g.reduce((sum, x, i) => sum + x * h[i], 0) % 9));
  assert.deepEqual(new Set(products), new Set([0]));
  await setSpace(page, { p: 2, s: 2, n: 63 });
  assert.equal(await page.locator(".matrix pre").count(), 0);
  const file = await saved(page, button(page, "Download CSV").first());
  assert.equal(String(file), run("export", await label(page), "--format", "generator-matrix"));
});

pageTest("the paper's tables have the reference's distances, witnesses and links", async (page) => {
  await open(page, `${FIRST}?tab=paper`);
  await page.waitForSelector(".claims");
  const [all] = await rowsOf(page, ".by-distance");
  assert.deepEqual(all.slice(1), ["1", "284", "6", "8", "16", "0"]);
  const rows = await rowsOf(page, ".claims");
  const listed = reference("self-dual-15").filter((code) => code.paper)
    .sort((a, b) => b.paper.minimum_lee - a.paper.minimum_lee || a.paper.row - b.paper.row);
  assert.deepEqual(rows.map((row) => [row[0], row[2], row[3]].map(Number)),
    listed.map((code) => [code.paper.row, code.paper.minimum_lee, code.minimum_lee]));
  for (const [, , claimed, computed, witness] of rows) {
    assert.equal(witness === "agrees" ? claimed : String(leeWeight(witness)), computed);
  }
  await page.locator(".claims a").first().click();
  await shows(page, algebra({ p: 2, s: 2, n: 15, ...listed[0] }).label);
  const example = await page.getAttribute("#examples a[href$=first-row]", "href");
  assert.equal(example, `#${await label(page)}?tab=paper&example=first-row`);
});
