// Pasting a code in, searching and exporting.
import assert from "node:assert/strict";
import {
  FIRST, SITE, algebra, button, enter, idealBox, label, open, pageTest, rowsOf, run, saved, setSpace, shows, tab,
  textOf,
} from "./harness.mjs";

async function paste(page, source, text) {
  await tab(page, "Paste a code");
  await page.getByLabel("What the text is").selectOption({ index: source });
  await page.getByLabel("Text of the code").fill(text);
  await button(page, "Open this code").click();
}

async function search(page, fields = {}) {
  for (const [name, text] of Object.entries(fields)) await page.getByLabel(name).fill(text);
  await button(page, "Search").click();
}

pageTest("a code's generators, copied from the page in any of the four rings, paste back", async (page) => {
  await open(page, `${FIRST}?tab=words`);
  const forms = await page.locator(".generators > p > .math:only-child").allTextContents();
  const shown = forms.filter((text) => text.startsWith("⟨"));
  assert.equal(shown.length, 4);
  for (const [source, text] of shown.entries()) {
    await paste(page, 0, "1");
    assert.notEqual(await label(page), FIRST);
    await paste(page, source, text);
    assert.equal(await label(page), FIRST);
  }
});

pageTest("Magma's output, LaTeX and a permalink are read; anything else is pointed at", async (page) => {
  await open(page);
  await setSpace(page, { p: 2, s: 2, n: 3 });
  await paste(page, 1, "[[0, 2*x^2 + 2]]");
  const expected = JSON.parse(run(..."show -p 2 -s 2 -n 3 --json --image-generators 2x^2+2".split(" "))).label;
  assert.equal(await label(page), expected);
  await paste(page, 4, "$\\langle 2\\,{v} \\rangle$\r\n⟨V − 2·x⟩;");
  assert.equal(await label(page), algebra({ p: 2, s: 2, n: 3, ideals: ["2v", "v+2x"] }).label);
  await paste(page, 5, `${SITE}#${FIRST}?scale=log`);
  await paste(page, 0, "x+1,\nx ? 2");
  assert.match(await textOf(page, "[role=alert]"), /line 2, character 3/);
  assert.equal(await label(page), FIRST);
  assert.equal(await page.getByLabel("Text of the code").inputValue(), "x+1,\nx ? 2");
});

pageTest("a pasted code is not read while n is refused", async (page) => {
  await open(page);
  await enter(page.locator("input[name=n]"), "14");
  await paste(page, 0, "x^7+1");
  assert.match(await textOf(page, ".paste [role=alert]"), /p, s and n/);
  assert.equal(await label(page), FIRST);
});

pageTest("two lines pasted into a one-line box do not become a product", async (page) => {
  await open(page);
  await page.evaluate(() => navigator.clipboard.writeText("2\r\nv\n"));
  await idealBox(page, 0).selectText();
  await page.keyboard.press("Control+v");
  await page.keyboard.press("Enter");
  assert.match(await textOf(page, "[role=alert]"), /one ideal/);
  assert.equal(await label(page), FIRST);
}, { permissions: ["clipboard-read", "clipboard-write"] });

pageTest("the 315 self-dual codes are listed, sorted, plotted and saved as the program has them", async (page) => {
  await open(page, `${FIRST}?tab=search`);
  await search(page);
  await page.waitForSelector("[data-search=done]");
  assert.match(await textOf(page, "[data-search]"), /315 codes match/);
  const csv = String(await saved(page, button(page, "Download CSV")));
  assert.equal(csv, run(..."search -p 2 -s 2 -n 15 --self-dual --csv".split(" ")));
  assert.equal(await page.locator(".findings circle").count(), 5);
  assert.equal((await rowsOf(page, ".found"))[0][3], "10");
  await button(page, "Last").click();
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Last");
  await page.getByRole("button", { name: /^Distance/ }).click();
  assert.equal((await rowsOf(page, ".found"))[0][3], "2");
  await page.locator(".found a").first().click();
  await shows(page, algebra({ p: 2, s: 2, n: 15, ideals: Array(5).fill("2") }).label);
});

pageTest("a search is filtered, gives classes and the best of each type, and refuses a wrong filter", async (page) => {
  await open(page, `${FIRST}?tab=search`);
  await page.getByLabel("one of each class").check();
  await search(page, { "Least Lee distance": "10" });
  await page.getByText("16 codes match").waitFor();
  const classes = await rowsOf(page, ".found");
  assert.ok(classes.length < 16);
  assert.equal(classes.reduce((sum, row) => sum + Number(row[4]), 0), 16);
  await page.getByLabel("only the best of each type").check();
  assert.equal((await rowsOf(page, ".found")).length, new Set(classes.map((row) => row[2])).size);
  await search(page, { "Least Lee distance": "ten" });
  assert.match(await textOf(page, "[role=alert]"), /whole number/);
});

pageTest("a long search can be cancelled, and a huge space is sampled and says so", async (page) => {
  await open(page, `${FIRST}?tab=search`);
  await page.getByLabel("Codes", { exact: true }).selectOption("all");
  await search(page);
  await page.getByRole("progressbar", { name: "Search" }).waitFor();
  await button(page, "Cancel").click();
  await page.waitForSelector("[data-search=cancelled]");
  assert.match(await textOf(page, "[data-search]"), /a part only/);
  await setSpace(page, { p: 2, s: 2, n: 21 });
  await search(page, { Seed: "7" });
  await page.waitForSelector("[data-search=done]");
  assert.match(await textOf(page, "[data-search]"), /a sample of 200, with seed 7/);
});

pageTest("every export is the program's", async (page) => {
  await open(page, `${FIRST}?tab=export`);
  for (const name of ["GAP", "Sage", "Magma", "LaTeX", "CSV"]) {
    await button(page, name).click();
    const file = await saved(page, button(page, "Download"));
    assert.equal(String(file), run("export", FIRST, "--format", name.toLowerCase()));
  }
  await button(page, "JSON").click();
  assert.equal(JSON.parse(await textOf(page, ".export pre")).label, FIRST);
  await button(page, "Citation").click();
  assert.ok((await textOf(page, ".export pre")).includes(`${SITE}#${FIRST}`));
});
