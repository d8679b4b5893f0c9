// The offline copy, the frame, printing, small screens and accessibility.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import {
  FIRST, PHONE, SITE, algebra, button, counts, enter, folder, idealBox, label, open, pageTest, saved, shows, textOf,
  workload,
} from "./harness.mjs";

pageTest("the downloaded file works from disk with no network, workers and permalinks included", async (page) => {
  await open(page);
  const file = join(folder, "saved copy.html");
  writeFileSync(file, await saved(page, page.getByRole("link", { name: "Download the page as one file" })));
  await page.context().setOffline(true);
  const code = workload("z4-21");
  await page.goto(`${pathToFileURL(file)}#${algebra(code).label}`);
  await shows(page, algebra(code).label);
  assert.ok(page.workers().length > 0);
  assert.deepEqual(await counts(page), code.lee);
  await enter(idealBox(page, 0), "2v");
  const edited = await label(page);
  await page.reload();
  await shows(page, edited);
  assert.match(await textOf(page, "footer"), /offline copy/);
});

pageTest("the exported frame shows the compact view", async (page) => {
  await open(page, `${FIRST}?tab=export`);
  await button(page, "Embed").click();
  writeFileSync(join(folder, "lecture.html"), `<link rel=icon href="data:,">${await textOf(page, ".export pre")}`);
  await page.goto(`${SITE}../../lecture.html`);
  const frame = page.frames()[1];
  await shows(frame, FIRST);
  assert.equal(await frame.getByRole("tab").count(), 0);
  for (const width of [1366, 1024, 760, 390]) {
    await page.setViewportSize({ width, height: 768 });
    // On a phone the panels share the height, and scroll.
    const boxes = width > 700 ? "html, .panel, .factors" : "html";
    await frame.waitForFunction((boxes) =>
      [...document.querySelectorAll(boxes)].every((box) => box.scrollHeight <= box.clientHeight), boxes);
  }
  assert.equal(await frame.getByRole("link", { name: "Open in full" }).getAttribute("href"), `${SITE}#${FIRST}`);
});

pageTest("in print the controls go, the colours are light and no box cuts its contents", async (page) => {
  await open(page, `${FIRST}?table=on`);
  await page.locator(".polynomial").nth(2).click();
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  assert.match(await page.locator(".w-editor").innerText(), /with\sw\s=/);
  assert.ok(await page.getByText("Copy link").isHidden());
  assert.equal(await page.$eval("body", (body) => getComputedStyle(body).color), "rgb(28, 32, 38)");
  const cut = await page.$$eval(".factors, .lattice, .scrolling", (boxes) =>
    boxes.filter((box) => box.scrollHeight > box.clientHeight + 1).length);
  assert.equal(cut, 0);
});

for (const [name, options] of Object.entries({ light: {}, dark: { colorScheme: "dark" }, phone: PHONE })) {
  pageTest(`axe-core finds no WCAG 2.1 AA fault, and nothing overflows: ${name}`, async (page) => {
    const check = async () => {
      const faults = await page.evaluate(async () => {
        const { violations } = await axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"] });
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      });
      assert.deepEqual(faults, []);
      assert.ok(await page.evaluate("document.documentElement.scrollWidth") <= page.viewportSize().width, page.url());
    };
    await open(page, `${FIRST}?table=on`);
    await page.evaluate(axe.source);
    const isDark = await page.$eval("body", (body) => getComputedStyle(body).backgroundColor === "rgb(18, 21, 25)");
    assert.equal(isDark, name === "dark");
    await page.getByLabel("keep self-dual").check();
    await enter(idealBox(page, 0), "?");
    await check();
    await idealBox(page, 0).press("Escape");
    const ready = { words: ".matrix", paste: "textarea", search: ".found", export: ".export pre", paper: ".claims" };
    for (const [key, selector] of Object.entries(ready)) {
      await page.click(`#tab-${key}`);
      if (key === "search") await button(page, "Search").click();
      await page.waitForSelector(selector);
      await check();
    }
    await page.click("#tab-built");
    await button(page, "Examples").click();
    await check();
    await page.locator("#examples a").last().click();
    await page.waitForSelector("[data-weights=estimate]");
    await check();
  }, options);
}

for (const [name, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  pageTest(`long types and distances keep to their own room: ${name}`, async (page) => {
    for (const link of ["p2s6n7-01-21-41-4xt", "p65521s2n3-20-02wkes-02wkmc-1o2?weight=euclidean"]) {
      await open(page, link, null);
      await page.waitForSelector("main:not([data-weights=working])");
      const spills = await page.$$eval(".facts dd", (all) => all.filter((dd) => dd.scrollWidth > dd.clientWidth + 1));
      assert.equal(spills.length, 0, link);
    }
  }, options);
}

pageTest("Tab reaches every control, and the arrows move between tabs", async (page) => {
  await open(page, `${FIRST}?tab=search`);
  await page.waitForSelector("[data-search=done]");
  const controls = await page.$$eval("a, button, input, select, [tabindex]", (all) =>
    all.filter((each) => each.checkVisibility({ visibilityProperty: true }))
      .filter((each) => !each.disabled && each.tabIndex >= 0).length);
  for (let i = 0; i < controls; i++) await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Download the page as one file");
  await page.press("#tab-search", "ArrowRight");
  await page.waitForSelector("#tab-export[aria-selected=true]:focus");
});

pageTest("a control keeps the focus and its text when a message or a result appears beside it", async (page) => {
  await open(page, `${FIRST}?tab=search`);
  const size = page.locator(".search").getByLabel("Size", { exact: true });
  const cases = [
    [page.locator("input[name=p]"), "4", "header [role=alert]"],
    [idealBox(page, 0), "?", ".picker [role=alert]"],
    [size, "x", ".search [role=alert]"],
    [size, "30", "[data-search=done]"],
  ];
  for (const [box, text, appearing] of cases) {
    await enter(box, text);
    await page.waitForSelector(appearing);
    assert.equal(await page.evaluate(() => document.activeElement.value), text);
  }
  await page.getByLabel("table", { exact: true }).press("Space");
  await page.waitForSelector(".counts");
  await page.keyboard.press("Space");
  await page.waitForSelector(".counts", { state: "detached" });
});
