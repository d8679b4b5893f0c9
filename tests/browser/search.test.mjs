// The Search tab, and the line that says how good a code is.
import assert from "node:assert/strict";
import {
  FIRST, PHONE, algebra, button, label, open, pageTest, report, rowsOf, run, saved, setSpace, shows, textOf,
} from "./harness.mjs";

const [IDEALS, SIZE, TYPE, DISTANCE, LAST] = [0, 1, 2, 3, 4];

const program = (flags) => run("search", ...flags.split(" "));
const programRows = (flags) => program(`${flags} --json`).trim().split("\n").map((line) => JSON.parse(line));
const form = (page) => page.locator(".search form");
const status = (page) => textOf(page, ".outcome [role=status]");
const phase = (page, name) => page.waitForSelector(`[data-search=${name}]`);
const ending = (page, text) => page.locator("[data-search=done] .outcome", { hasText: text }).waitFor();

async function openSearch(page, search, code = FIRST) {
  await open(page, `${code}?tab=search${search ? `&search=${search}` : ""}`, "");
}

async function search(page, fields = {}) {
  for (const [name, text] of Object.entries(fields)) {
    if (["Find", "Among"].includes(name)) await form(page).getByLabel(name, { exact: true }).selectOption(text);
    else await form(page).getByRole("textbox", { name, exact: true }).fill(text);
  }
  await button(form(page), "Search").click();
}

/** The page's coordinates of the plot's highest dot. */
async function highestDot(page) {
  await page.locator(".scatter .chart").scrollIntoViewIfNeeded();
  const boxes = await page.$$eval(".scatter svg:not(.rings) circle", (dots) =>
    dots.map((dot) => dot.getBoundingClientRect().toJSON()));
  const { x, y, width, height } = boxes.reduce((best, box) => (box.bottom < best.bottom ? box : best));
  return [x + width / 2, y + height / 2];
}

pageTest("the tab opens on the best codes, which are the program's, in each kind of space", async (page) => {
  for (const space of ["-n 15", "-n 7 --ring Zq", "-n 7 --ring Zq --extend"]) {
    const flags = `-p 2 -s 2 ${space} --best`;
    const rows = programRows(flags);
    await openSearch(page, "", rows[1].label);
    await ending(page, `The best codes of ${rows.length} types, all proven best.`);
    assert.equal(String(await saved(page, button(page, "Download CSV"))), program(`${flags} --csv`));
    assert.ok((await rowsOf(page, ".found")).every((row) => row[LAST] === "proven"));
  }
});

pageTest("the 315 self-dual codes are listed, sorted and saved as the program has them", async (page) => {
  await openSearch(page);
  await search(page, { Find: "every code", Among: "self-dual" });
  await ending(page, "315 codes match");
  const csv = String(await saved(page, button(page, "Download CSV")));
  assert.equal(csv, program("-p 2 -s 2 -n 15 --self-dual --csv"));
  assert.equal((await rowsOf(page, ".found"))[0][DISTANCE], "10");
  await button(page.locator(".listing"), "Last").click();
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Last");
  await page.locator(".found").getByRole("button", { name: /^Distance/ }).click();
  assert.equal((await rowsOf(page, ".found"))[0][DISTANCE], "2");
  await page.locator(".found a").first().click();
  await shows(page, algebra({ p: 2, s: 2, n: 15, ideals: Array(5).fill("2") }).label);
});

pageTest("a point says how many codes it stands for, and opens one by mouse or keyboard", async (page) => {
  const rows = programRows("-p 2 -s 2 -n 15 --self-dual");
  const withDistance = (distance) => rows.filter((row) => row.minimum.upper === distance);
  await openSearch(page, "p2s2n15.self-dual", withDistance(4)[0].label);
  await phase(page, "done");
  const dot = await highestDot(page);
  await page.mouse.move(...dot);
  await page.locator(".point", { hasText: `distance 10: ${withDistance(10).length} codes` }).waitFor();
  await page.mouse.click(...dot);
  await shows(page, withDistance(10)[0].label);
  await page.locator(".scatter .chart").press("ArrowLeft");
  await page.locator(".point", { hasText: `distance 8: ${withDistance(8).length} codes` }).waitFor();
  await page.keyboard.press("Enter");
  await shows(page, withDistance(8)[0].label);
});

pageTest("on a phone one tap reads a point, the next opens it, and nothing is wider than the screen", async (page) => {
  await openSearch(page, "p2s2n7.self-dual");
  await phase(page, "done");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  await page.touchscreen.tap(...(await highestDot(page)));
  await page.waitForSelector(".point a");
  assert.equal(await label(page), FIRST);
  await page.touchscreen.tap(...(await highestDot(page)));
  await page.waitForSelector("main[data-label^=p2s2n7-]");
}, PHONE);

pageTest("a search survives a reload, and going back keeps the place and marks the row", async (page) => {
  await openSearch(page);
  await search(page, { Find: "every code", Among: "self-orthogonal", Size: "2^12" });
  const count = programRows("-p 2 -s 2 -n 15 --self-orthogonal --size 12").length;
  await ending(page, `${count} codes match`);
  assert.equal(await form(page).getByLabel("Size", { exact: true }).inputValue(), "2^12");
  await page.reload();
  await ending(page, `${count} codes match`);
  assert.equal(await form(page).getByLabel("Size", { exact: true }).inputValue(), "12");

  await button(page.locator(".listing"), "Next").click();
  const [rows, link] = [await rowsOf(page, ".found"), page.locator(".found a").nth(3)];
  assert.ok(rows.every((row) => row[SIZE] === "2^12"));
  await link.scrollIntoViewIfNeeded();
  await link.click();
  await page.waitForFunction(() => scrollY === 0);
  assert.notEqual(await label(page), FIRST);
  await page.goBack();
  await shows(page, FIRST);
  await page.waitForFunction(() => {
    const { top, bottom } = document.querySelector(".found .opened").getBoundingClientRect();
    return top > 0 && bottom < innerHeight;
  });
  assert.deepEqual(await rowsOf(page, ".found"), rows);
  assert.equal(await textOf(page, ".found .opened"), rows[3][IDEALS]);
});

pageTest("classes are counted, an empty search says why, and a wrong filter or link is refused", async (page) => {
  await openSearch(page, "p2s2n15.self-dual.classes.min-10");
  await ending(page, "16 codes match");
  const classes = await rowsOf(page, ".found");
  assert.ok(classes.length < 16 && classes.every((row) => row[TYPE].startsWith("4^")));
  assert.equal(classes.reduce((sum, row) => sum + Number(row[LAST]), 0), 16);
  assert.equal(await textOf(page, ".found th:last-child"), "Codes in class");
  await search(page, { Size: "24" });
  await ending(page, "Self-dual codes here all have 2^30 words.");
  await search(page, { "Least Lee distance": "ten" });
  assert.match(await textOf(page, ".search [role=alert]"), /whole number/);
  assert.equal(await form(page).getByLabel("Least Lee distance").inputValue(), "ten");
  await page.goto("about:blank");
  await openSearch(page, "p2s2n15.self-du");
  assert.match(await textOf(page, ".search [role=alert]"), /damaged at “self-du”/);
});

pageTest("a cancelled search goes on to the same rows, with nothing lost or doubled", async (page) => {
  await openSearch(page, "p2s2n3");
  await shows(page, FIRST);
  await phase(page, "done");
  // The workers hear of only a few jobs, so the search cannot end by itself.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    window.jobsLeft = 4;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!(message instanceof Uint8Array) || window.jobsLeft-- > 0) post.call(this, message, ...rest);
    };
  });
  await search(page, { Size: "20-21" });
  await page.waitForFunction(() => window.jobsLeft < 0);
  await button(page.locator(".outcome"), "Cancel").click();
  await phase(page, "cancelled");
  assert.match(await status(page), /a part only.*codes? examined/);
  await page.evaluate(() => (window.jobsLeft = Infinity));
  await button(page, "Go on").click();
  await phase(page, "done");
  assert.ok(String(await saved(page, button(page, "Download CSV"))) === program("-p 2 -s 2 -n 15 --size 20-21 --csv"));
});

pageTest("a huge space is sampled, and a sample's size is the real one", async (page) => {
  await openSearch(page);
  await setSpace(page, { p: 2, s: 2, n: 21 });
  await search(page, { Find: "every code", Seed: "7" });
  await ending(page, "A sample of 200, with seed 7");
  await setSpace(page, { p: 2, s: 2, n: 3 });
  await search(page, { "Sample size": "1000" });
  await ending(page, "A sample of 63, with seed 7, out of 63");
});

pageTest("a long code's search waits for the button", async (page) => {
  await openSearch(page, "", algebra({ p: 2, s: 1, n: 71, ideals: ["1", "0", "0"] }).label);
  await page.locator(".search", { hasText: "waits for the button" }).waitFor();
  assert.equal(await page.locator("[data-search]").count(), 0);
  await search(page, { Size: "2" });
  await ending(page, "The best codes of 1 type");
});

pageTest("a row whose distance is open is refined where it stands", async (page) => {
  await openSearch(page, "p2s2n71.zq.size-70-70");
  await phase(page, "done");
  const before = await rowsOf(page, ".found");
  const index = before.findIndex((row) => row[DISTANCE].includes("Refine"));
  const row = page.locator(".found tbody tr").nth(index);
  // One press gives it a limited time, which a busy machine may need more than once.
  while (await row.getByRole("button").count()) {
    await button(row, "Refine").click();
    await button(row, "Stop refining").waitFor({ state: "detached" });
  }
  const after = await rowsOf(page, ".found");
  assert.deepEqual(after.map((cells) => cells[IDEALS]), before.map((cells) => cells[IDEALS]));
  const code = (await row.locator("a").getAttribute("href")).slice(1).split("?")[0];
  assert.equal(Number(after[index][DISTANCE]), JSON.parse(run("distance", code, "--json")).minimum.upper);
});

pageTest("beside the distance are the best code of that size, as a link, and the upper bounds", async (page) => {
  // The atlas has the first, and a quick search finds the second.
  for (const [code, flags] of [
    [{ p: 2, s: 2, n: 15, ideals: Array(5).fill("2") }, "-p 2 -s 2 -n 15 --size 30"],
    [{ p: 5, s: 1, n: 4, ideals: ["v", "v", "v", "v"] }, "-p 5 -s 1 -n 4 --size 4"],
  ]) {
    const best = Math.max(...programRows(`${flags} --best`).map((row) => row.minimum.lower));
    await open(page, algebra(code).label);
    const link = page.locator(".standing a", { hasText: `best cyclic distance ${best}` });
    await link.click();
    await page.locator(".standing", { hasText: "At this size: no better cyclic code," }).waitFor();
    const { size_exponent: size, weights } = report(await label(page));
    assert.deepEqual([size, weights.minimum.lower], [algebra(code).size_exponent, best]);
  }
  await open(page, "p2s1n7-z-010-rm5");
  await button(page, "upper bound 3").click();
  assert.match(await textOf(page, "#upper-bounds"), /sphere packing3.*Singleton4/);
});
