// Every screen: text that fits in two fonts, the phone's summary, a projector's room, tabs, the frame and popups.
import assert from "node:assert/strict";
import { findClashes } from "./clashes.mjs";
import { FIRST, PHONE, algebra, button, open, pageTest, run, shows, tab, textOf } from "./harness.mjs";

const SCREENS = [[360, 740], [768, 1024], [1024, 768], [1366, 768], [1920, 1080]];
/** A wide pair and a narrow one. */
const FONTS = [["DejaVu Serif", "DejaVu Sans"], ["Liberation Serif", "Liberation Sans"]];

const generatedBy = (flags, generators) =>
  JSON.parse(run("show", ...flags.split(" "), "--generators", generators, "--weight", "none", "--json")).label;

const LINKS = [
  `${FIRST}?tour=self-dual`,
  `${FIRST}?view=compact`,
  "p2s6n3-30-22w2-iuk?example=tall",
  "p3s2n8-02w1-02w1-02w4-00-20-i0j",
  "p65521s2n3-20-02wkes-02wkmc-1o2?weight=euclidean",
  generatedBy("-p 2 -s 2 -n 63", "v+2x"),
  generatedBy("-p 2 -s 4 -n 7", "4v+8x"),
  generatedBy("-p 3 -s 5 -n 13", "9v"),
  generatedBy("-p 2 -s 12 -n 3", "64"),
  generatedBy("-p 2 -s 3 -n 23 --ring Zq --extend", "4"),
  generatedBy("-p 2 -s 2 -n 10 --ring u^2=2+2u", "x^5+u"),
];

const resize = async (page, [width, height]) => {
  await page.setViewportSize({ width, height });
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
};

const useFonts = (page, serif, sans) => page.addInitScript((rule) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rule);
  document.adoptedStyleSheets = [sheet];
}, `:root { --serif: "${serif}"; --sans: "${sans}"; }`);

const isInView = async (page, selector) => {
  const { y, height } = await page.locator(selector).boundingBox();
  return y >= 0 && y + height <= page.viewportSize().height;
};

for (const [serif, sans] of FONTS) {
  pageTest(`no text overlaps, is cut off or is too small, in any space on any screen: ${serif}`, async (page) => {
    await useFonts(page, serif, sans);
    await open(page);
    const widthIn = (font) => page.evaluate((font) =>
      Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), { font }).measureText("ideal").width, `20px ${font}`);
    assert.notEqual(await widthIn(`"${serif}", monospace`), await widthIn("monospace"), `${serif} is not installed`);
    const faults = [];
    for (const link of [FIRST, ...LINKS]) {
      await open(page, link, null);
      await page.waitForSelector("main:not([data-weights=working])");
      for (const screen of SCREENS) {
        await resize(page, screen);
        await page.evaluate(() => scrollTo(0, 0));
        const found = await page.evaluate(findClashes, "header, .glance, .explorer, [role=tablist]");
        const spills = await page.$eval(".picker", (picker) =>
          [...picker.querySelectorAll(".codeword :is(ol, li)")].some((box) => box.scrollWidth > box.clientWidth + 1));
        if (spills) found.push("the codeword is wider than its room");
        faults.push(...found.map((fault) => `${link.slice(0, 40)} at ${screen.join("×")}: ${fault}`));
      }
    }
    assert.deepEqual(faults, []);
  });
}

for (const [serif, sans] of FONTS) {
  pageTest(`the Search tab shows its placeholders and its whole table on any screen: ${serif}`, async (page) => {
    await useFonts(page, serif, sans);
    await open(page, `${FIRST}?tab=search`);
    await page.waitForSelector("[data-search=done]");
    await page.getByLabel("Find", { exact: true }).selectOption("every code");
    for (const screen of SCREENS) {
      await resize(page, screen);
      const cut = await page.$$eval(".search [placeholder], .search .scrolling", (boxes) => boxes.filter((box) => {
        if (box.placeholder) box.value = box.placeholder;
        return box.scrollWidth > box.clientWidth;
      }).map((box) => box.placeholder ?? box.ariaLabel));
      assert.deepEqual(cut, [], screen.join("×"));
    }
  });
}

pageTest("the search for clashes finds each kind of fault", async (page) => {
  await open(page);
  await resize(page, [1024, 768]);
  for (const [selector, style, fault] of [
    [".polynomial > .math", "white-space: nowrap; min-width: auto; letter-spacing: 2em", /overlaps “/],
    ["[role=radio] text", "font-size: 60px", /leaves its box/],
    [".legend", "overflow: hidden; height: 9px", /is cut off/],
    [".lattice svg", "font-size: 6px", /px high/],
  ]) {
    const restyle = (css) =>
      page.$$eval(selector, (all, css) => all.forEach((each) => (each.style.cssText = css)), css);
    await restyle(style);
    assert.match((await page.evaluate(findClashes, ".picker")).join("\n"), fault);
    await restyle("");
  }
});

pageTest("on a phone, size, distance and self-duality stay in view and follow a tap", async (page) => {
  await open(page);
  assert.equal(await textOf(page, ".glance"), "2^30 wordsdistance 10self-dual");
  await page.locator(".polynomial").nth(4).tap();
  await page.getByRole("radio", { name: "⟨1⟩" }).tap();
  await shows(page, algebra({ p: 2, s: 2, n: 15, ideals: ["2", "v+2x", "v+2x^3+2x", "1", "1"] }).label);
  assert.match(await textOf(page, ".glance"), /^2\^46 wordsdistance \dnot self-dual$/);
  assert.ok(await page.evaluate(() => scrollY > 0));
  assert.ok(await isInView(page, ".glance"));
}, PHONE);

pageTest("on a projector the lattice grows into its room, and the tabs' titles still show", async (page) => {
  await open(page);
  const [lattice, list, last] = await Promise.all(
    [".lattice svg > g:last-child", ".factors", ".factor:last-child"].map((part) => page.locator(part).boundingBox()));
  assert.ok(lattice.width > 0.6 * list.width, `${lattice.width} of ${list.width}`);
  assert.ok(list.y + list.height - last.y - last.height < 10);
  assert.ok(await isInView(page, "[role=tablist]"));
}, { viewport: { width: 1920, height: 1080 } });

pageTest("no caption pushes the tabs' titles out of the window", async (page) => {
  await open(page);
  // The lattice at s = 6 needs more than the window, with or without its caption.
  const anchors = "#examples a:not([href$=tall]), .invitation a";
  const links = await page.$$eval(anchors, (all) => all.map((link) => link.hash.slice(1)));
  const faults = [];
  for (const link of links) {
    await open(page, link, null);
    for (const screen of [[1024, 768], [1366, 768], [1920, 1080]]) {
      await resize(page, screen);
      if (!(await isInView(page, "[role=tablist]"))) faults.push(`${link} at ${screen.join("×")}`);
    }
    const next = page.getByRole("link", { name: "Next", exact: true });
    if (await next.count()) links.push((await next.getAttribute("href")).slice(1));
  }
  assert.deepEqual(faults, []);
});

for (const [name, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  pageTest(`a clicked tab comes into view: ${name}`, async (page) => {
    await open(page);
    await tab(page, "Paste a code");
    const { y } = await page.locator("#panel-paste").boundingBox();
    assert.ok(y > 0 && y < page.viewportSize().height / 2, `${y}`);
    assert.ok(await isInView(page, "[role=tablist]"));
  }, options);

  pageTest(`definitions and menus open within the window, in a browser without popover: ${name}`, async (page) => {
    // As in Safari 16 and Firefox 115.
    await page.addInitScript(() => {
      const names = ["popover", "showPopover", "hidePopover", "togglePopover"];
      names.forEach((name) => delete HTMLElement.prototype[name]);
    });
    await open(page);
    const term = button(page.locator(".legend"), "annihilator");
    await page.waitForSelector("#term-ideal", { state: "attached" });
    assert.equal(await page.locator("[popover], [popovertarget], .popup:visible").count(), 0);
    for (const opener of [button(page, "Examples"), page.getByTitle("Change the ring"), button(page, "Save"), term]) {
      await opener.click();
      assert.equal(await opener.getAttribute("aria-expanded"), "true");
      const { x, width } = await page.locator(".popup:visible").boundingBox();
      assert.ok(x >= 0 && x + width <= page.viewportSize().width);
      assert.deepEqual(await page.evaluate(findClashes, ".popup"), []);
      await page.keyboard.press("Escape");
      assert.equal(await page.locator(".popup:visible").count(), 0);
    }
    await term.click();
    await page.click("h1");
    assert.equal(await page.locator(".popup:visible").count(), 0);
  }, options);
}
