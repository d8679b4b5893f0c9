// The lattice, the w editor, keep self-dual, Random, Undo and Redo.
import assert from "node:assert/strict";
import {
  FIRST, PHONE, algebra, button, enter, idealBox, label, open, pageTest, setSpace, shows, textOf,
} from "./harness.mjs";

const node = (page, name) => page.getByRole("radio", { name: `⟨${name}⟩` });
const openFactor = (page, j) => page.locator(".polynomial").nth(j).click();
const isSelfDual = async (page) => algebra(await label(page)).self_dual;

pageTest("the lattice shows every ideal, with sizes, the annihilator and the self-dual choices", async (page) => {
  await open(page);
  const names = await page.getByRole("radio").evaluateAll((nodes) => nodes.map((node) => node.ariaLabel));
  assert.equal(names.length, 4 + 5);
  assert.deepEqual(names.filter((name) => name.includes("self-dual")).map((name) => name.split(", size")[0]),
    ["⟨2⟩", "⟨v+2x⟩", "⟨v+2x+2⟩"]);
  await node(page, "2v").click();
  assert.equal(await idealBox(page, 1).inputValue(), "2v");
  assert.equal(await page.getAttribute("[aria-checked=true]", "aria-label"), "⟨2v⟩, size 2²");
  assert.match(await page.getAttribute("g.annihilator", "aria-label"), /^⟨2, ?v⟩, size 2⁶/);
});

pageTest("a family is one node, whose w is clicked or typed", async (page) => {
  await open(page);
  await openFactor(page, 2);
  assert.equal(await page.locator("g.family").count(), 1);
  await page.locator(".digit").first().click();
  assert.equal(await idealBox(page, 2).inputValue(), "v+2x³+2x+2");
  await enter(page.getByLabel("w at f2"), "x^5");
  assert.equal(await idealBox(page, 2).inputValue(), "v+2");
});

pageTest("the lattice works by keyboard", async (page) => {
  await open(page);
  await idealBox(page, 1).focus();
  await page.keyboard.press("Tab");
  for (const [key, ideal] of [["Home", "1"], ["End", "0"], ["ArrowUp", "2v"], ["ArrowRight", "0"]]) {
    await page.keyboard.press(key);
    assert.equal(await idealBox(page, 1).inputValue(), ideal);
    assert.equal(await page.evaluate(() => document.activeElement.ariaChecked), "true");
  }
});

pageTest("the lattice works by touch at 360 px", async (page) => {
  await open(page);
  await node(page, "2v").tap();
  assert.equal(await idealBox(page, 1).inputValue(), "2v");
  await page.waitForSelector("[data-weights=exact]");
  await page.tap(".chart");
  assert.match(await textOf(page, ".reading"), /^Weight \d+: exactly/);
}, PHONE);

pageTest("the whole lattice is in view at s = 6", async (page) => {
  await open(page, "p2s6n3-30-22w2-iuk", null);
  const overflow = await page.$eval(".lattice", (box) =>
    [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);
  assert.deepEqual(overflow, [0, 0]);
  await node(page, "32v").click();
  assert.equal(await idealBox(page, 1).inputValue(), "32v");
});

pageTest("a factor of degree 100 takes a typed or a random w", async (page) => {
  await open(page, algebra({ p: 2, s: 2, n: 101, ideals: ["2", "v"] }).label, null);
  await enter(page.getByLabel("w at f1"), "x^99");
  assert.equal(await idealBox(page, 1).inputValue(), "v+2x⁹⁹");
  await page.getByLabel("keep self-dual").check();
  const before = await label(page);
  await page.getByRole("button", { name: "Random w" }).click();
  assert.notEqual(await label(page), before);
  assert.ok(await isSelfDual(page));
});

pageTest("the last of the 107 factors of n = 1023 opens, and longer lists are paged", async (page) => {
  await open(page);
  await setSpace(page, { p: 2, s: 2, n: 1023 });
  assert.equal(await page.locator(".factor").count(), 107);
  await openFactor(page, 106);
  await node(page, "2v").click();
  assert.equal(algebra(await label(page)).ideals[106], "2v");
  await setSpace(page, { p: 2, s: 2, n: 2047 });
  await button(page.locator(".picker"), "Last").click();
  await enter(idealBox(page, 186), "2v");
  assert.equal(algebra(await label(page)).ideals[186], "2v");
});

pageTest("keep self-dual ties reciprocal pairs, and offers only valid ideals and w", async (page) => {
  await open(page);
  await page.getByLabel("keep self-dual").check();
  assert.equal(await page.locator("[role=radio][aria-disabled=false]").count(), 3);
  await enter(idealBox(page, 3), "2v");
  assert.match(await idealBox(page, 4).inputValue(), /^2, ?v$/);
  await enter(idealBox(page, 0), "1");
  assert.match(await textOf(page, "[role=alert]"), /not its own dual/);
  await idealBox(page, 0).press("Escape");
  await openFactor(page, 2);
  const seen = new Set();
  for (const digit of [0, 1, 0, 1]) {
    await page.locator(".digit").nth(digit).click();
    assert.ok(await isSelfDual(page));
    seen.add(await label(page));
  }
  assert.equal(seen.size, 4);
  for (let i = 0; i < 5; i++) {
    await button(page, "Random").click();
    assert.ok(await isSelfDual(page));
  }
});

pageTest("Undo and Redo retrace the steps, and a change of n by accident loses nothing", async (page) => {
  await open(page);
  await enter(idealBox(page, 0), "2v");
  const edited = await label(page);
  await setSpace(page, { p: 2, s: 2, n: 7 });
  await button(page, "Undo").click();
  await shows(page, edited);
  await page.keyboard.press("Control+z");
  await shows(page, FIRST);
  await button(page, "Redo").click();
  await shows(page, edited);
  await page.press("input[name=n]", "ArrowUp");
  assert.match(await label(page), /^p2s2n17-/);
  await page.press("input[name=n]", "ArrowDown");
  await shows(page, edited);
});

pageTest("an ideal that is entered just as n changes goes to no factor of the new space", async (page) => {
  const small = "p2s2n3-00-20-hrt";
  await open(page);
  await idealBox(page, 4).evaluate((box, label) => {
    location.hash = label;
    dispatchEvent(new HashChangeEvent("hashchange"));
    box.value = "2v";
    box.dispatchEvent(new Event("change", { bubbles: true }));
  }, small);
  await shows(page, small);
});
