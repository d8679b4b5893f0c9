// Choosing a code, reading the results, and links.
import assert from "node:assert/strict";
import {
  FIRST, SITE, algebra, button, counts, enter, idealBox, label, open, pageTest, reference, report, setSpace, shows,
  textOf, workload,
} from "./harness.mjs";

const SMALL = { p: 2, s: 2, n: 7, ideals: ["0", "1", "2v"] };

pageTest("the first view has the parameters, the ideals and the result, without scrolling", async (page) => {
  await page.goto(SITE);
  await shows(page, FIRST);
  assert.equal(page.url(), `${SITE}#${FIRST}`);
  assert.match(await textOf(page, "header"), /Click ideals to build an error-correcting code/);
  assert.match(await textOf(page, ".picker .heading"), /583,443 cyclic codes, 315 self-dual/);
  for (const selector of ["input[name=n]", ".factor:last-child", ".codeword", ".result", "[role=tablist]"]) {
    const { y, height } = await page.locator(selector).boundingBox();
    assert.ok(y + height <= 768, selector);
  }
});

pageTest("typed ideals give the size, type, distance and counts of the reference", async (page) => {
  await open(page, algebra(SMALL).label);
  const code = workload("z4-15");
  await setSpace(page, code);
  for (const [j, ideal] of code.ideals.entries()) await enter(idealBox(page, j), ideal);
  await shows(page, FIRST);
  assert.match(await textOf(page, ".facts"), /2\^30 words.*4\^14\s?2\^2.*itself.*10 exact, 240 words/);
  assert.equal(await textOf(page, ".flags .holds"), "self-dual");
  assert.deepEqual(await counts(page), code.lee);
  assert.equal(await page.locator('.chart rect[fill="#1F5FAE"]').count(), code.lee.length);
});

for (const [p, s, n] of [[3, 2, 8], [2, 5, 3]]) {
  pageTest(`p = ${p}, s = ${s}, n = ${n} gives the counts of the reference`, async (page) => {
    const code = reference("codes").findLast((row) => row.p === p && row.s === s && row.n === n && row.lee);
    await open(page);
    await setSpace(page, code);
    for (const [j, ideal] of code.ideals.entries()) await enter(idealBox(page, j), ideal);
    await shows(page, algebra(code).label);
    assert.deepEqual(await counts(page), code.lee);
  });
}

pageTest("Copy link gives a permalink that opens the same view in a new tab", async (page) => {
  const { label: small } = algebra(SMALL);
  await open(page, small);
  await page.getByLabel("log", { exact: true }).check();
  await page.getByLabel("Weight", { exact: true }).selectOption("Hamming");
  await button(page, "Copy link").click();
  await button(page, "Copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(link, `${SITE}#${small}?weight=hamming&scale=log`);
  assert.equal(link, page.url());
  const other = await page.context().newPage();
  await other.goto(link);
  await shows(other, small);
  assert.ok(await other.getByLabel("log", { exact: true }).isChecked());
  assert.deepEqual(await counts(other), report(small, "--weight", "hamming").weights.distribution);
}, { permissions: ["clipboard-read", "clipboard-write"] });

pageTest("every view setting of a stored link opens, and unknown ones are ignored", async (page) => {
  await open(page, `${FIRST}?weight=euclidean&scale=log&dual=on&table=on&tab=export&later=1`);
  assert.match(await textOf(page, ".facts"), /Euclidean distance/);
  assert.ok(await page.getByLabel("dual", { exact: true }).isChecked());
  assert.ok(await page.locator(".counts").isVisible());
  for (const key of ["built", "words", "paste", "search", "export", "paper"]) {
    await open(page, `${FIRST}?tab=${key}`);
    await page.waitForSelector(`#tab-${key}[aria-selected=true]`);
  }
});

pageTest("the dual is a link, and Back and Forward follow it", async (page) => {
  const code = algebra(SMALL);
  await open(page, code.label);
  await page.click(".facts .dual a");
  await shows(page, code.dual.label);
  await enter(idealBox(page, 0), "2");
  const edited = await label(page);
  assert.notEqual(edited, code.dual.label);
  for (const [move, expected] of [["goBack", code.dual.label], ["goBack", code.label], ["goForward", code.dual.label],
    ["goForward", edited]]) {
    await page[move]();
    await shows(page, expected);
  }
});

pageTest("a wrong p or n names the cause and offers the nearest, and the code stays", async (page) => {
  await open(page);
  for (const [name, text, cause] of [["p", "4", /not (a )?prime/], ["s", "40", /2\^32|2³²/], ["n", "2048", /2047/],
    ["n", "x", /whole number/], ["n", "6", /divi|multiple/]]) {
    await enter(page.locator(`input[name=${name}]`), text);
    assert.match(await textOf(page, "[role=alert]"), cause);
    assert.equal(await label(page), FIRST);
    if (text !== "6") await button(page, "Dismiss").click();
  }
  await page.getByRole("button", { name: /^Use p = 2, s = 2, n = [57]$/ }).click();
  assert.match(await label(page), /^p2s2n[57]-/);
  assert.equal(await page.getByRole("alert").count(), 0);
});

pageTest("a wrong ideal is pointed at and kept for mending", async (page) => {
  await open(page);
  await enter(idealBox(page, 2), "v+2y");
  assert.equal(await textOf(page, "[role=alert] mark"), "y");
  assert.equal(await idealBox(page, 2).inputValue(), "v+2y");
  assert.equal(await label(page), FIRST);
  await idealBox(page, 2).press("Escape");
  assert.equal(await page.getByRole("alert").count(), 0);
});

pageTest("a damaged link is refused, and the last good code stays", async (page) => {
  const { label: small } = algebra(SMALL);
  await open(page, small);
  for (const [link, cause] of [[FIRST.slice(0, -6), /cut short/], [FIRST.replace("wa", "wb"), /damaged/]]) {
    await page.evaluate((link) => (location.hash = link), link);
    await page.getByRole("alert").filter({ hasText: cause }).waitFor();
    assert.equal(await label(page), small);
  }
});

pageTest("window.ringcodes.show gives what the program prints, and rejects bad input", async (page) => {
  await open(page);
  for (const name of ["z4-15", "z4-63", "z8-15", "z9-10"]) {
    const code = workload(name);
    const shown = await page.evaluate((code) => window.ringcodes.show(code), code);
    const printed = report(code);
    assert.deepEqual(shown.weights.distribution, code.lee);
    // Any lightest word will do.
    for (const each of [shown, printed]) each.weights.minimum.witness = each.weights.minimum.witness.length;
    assert.deepEqual(shown, printed);
  }
  await assert.rejects(page.evaluate(() => window.ringcodes.show({ p: 4, s: 2, n: 3, ideals: [] })), /prime/);
  await assert.rejects(page.evaluate(() => window.ringcodes.show(null)), /p, s and n/);
  assert.equal(await label(page), FIRST);
});
