// Other rings and other kinds of code in the frame: the ring's menu, chains, extension, matrices, and the address.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  FIRST, SITE, algebra, button, counts, enter, folder, idealBox, label, open, pageTest, rowsOf, run, saved, setSpace,
  shows, tab, textOf,
} from "./harness.mjs";

const OCTACODE = "p2s2n7-ze-020-su5";
const node = (page, name) => page.getByRole("radio", { name: `⟨${name}⟩` });

async function chooseRing(page, name) {
  await page.getByTitle("Change the ring").click();
  await page.locator("#rings").getByRole("button", { name }).click();
}

/** What the program says of the span of these rows over Z4. */
function ofMatrix(text) {
  const file = join(folder, "matrix.txt");
  writeFileSync(file, text);
  return JSON.parse(run("show", "-p", "2", "-s", "2", "--matrix", file, "--weight", "none", "--json"));
}

pageTest("the octacode is built in the picker from length 7, extended, and reopened from its link", async (page) => {
  await open(page);
  await chooseRing(page, /integers modulo 4/);
  await setSpace(page, { p: 2, s: 2, n: 7 });
  assert.match(await textOf(page, ".picker .heading"), /27 cyclic codes, 3 self-dual/);
  assert.deepEqual(await page.locator("[role=radio] text").allTextContents(), ["1", "2", "0"]);
  await node(page, "2").click();
  await page.getByLabel("extend").check();
  await node(page, "0").click();
  for (const step of ["built", "reopened"]) {
    await shows(page, OCTACODE);
    assert.match(await textOf(page, ".facts"), /2\^8 words.*itself/, step);
    assert.match(await textOf(page, ".facts .distance dd"), /^6 /, step);
    assert.ok(await page.getByLabel("extend").isChecked(), step);
    await page.reload();
  }
  assert.deepEqual(await counts(page), [[0, "1"], [6, "112"], [8, "30"], [10, "112"], [16, "1"]]);
  assert.match(await textOf(page, ".construction > li:last-child"), /length is now 8.*Yes\./);
  await page.getByLabel("extend").uncheck();
  await chooseRing(page, /paper's ring/);
  assert.match(await label(page), /^p2s2n7-\d\d-/);
});

pageTest("over Z_q the self-dual codes can be kept to, where there are any", async (page) => {
  await open(page, OCTACODE);
  await page.getByLabel("keep self-dual").check();
  assert.ok(!(await page.getByLabel("extend").isChecked()));
  await node(page, "1").click();
  assert.deepEqual(algebra(await label(page)).ideals, ["2", "1", "0"]);
  await button(page, "Random").click();
  assert.ok(algebra(await label(page)).self_dual);
  assert.deepEqual((await rowsOf(page, "[aria-label=Components]")).map((row) => row[3]), ["3", "3", "3"]);
  await setSpace(page, { p: 2, s: 3, n: 7 });
  assert.match(await textOf(page, ".picker .heading"), /64 cyclic codes, none self-dual/);
  assert.equal(await page.getByLabel("keep self-dual").count(), 0);
});

pageTest("a matrix shows its rows, extends, and leads back to the picker", async (page) => {
  const code = ofMatrix("1 1 0 3 2 1\n0 2 2 0 0 2\n");
  await open(page, code.label);
  assert.equal((await textOf(page, ".rows pre")).replace(/ +\n/g, "\n"), "1 1 0 3 2 1\n0 2 2 0 0 2\n");
  const sums = async (name) => (await rowsOf(page, `[aria-label='${name} by pivot']`)).map((row) => row[3]);
  assert.deepEqual([await sums("Rows"), await sums("Checks")], [["2^2", "2"], ["2^8", "2"]]);
  await button(page, "Extend").click();
  await shows(page, ofMatrix("1 1 0 3 2 1 0\n0 2 2 0 0 2 2\n").label);
  await button(page, "Undo").click();
  await chooseRing(page, /integers modulo 4/);
  assert.match(await label(page), /^p2s2n5-z-/);
});

pageTest("a matrix too large for a label says so, offers its file, and is found again by Back", async (page) => {
  let seed = 1;
  const entry = () => ((seed = (seed * 48271) % 2147483647) >> 8) % 4;
  const matrix = Array.from({ length: 230 }, () => Array.from({ length: 460 }, entry).join(" ")).join("\n");
  await open(page);
  await chooseRing(page, /any matrix/);
  await page.fill(".paste textarea", matrix);
  await button(page, "Open this code").click();
  await page.locator(".unlabelled").filter({ hasText: /too large for a label/ }).waitFor();
  assert.equal(await label(page), null);
  const file = String(await saved(page, button(page, "Download the matrix")));
  // The file spans the same code: the pasted rows add nothing to it.
  const spans = [file, `${file}${matrix.replaceAll(" ", ",")}`].map((rows) => ofMatrix(rows).size_exponent);
  assert.deepEqual(spans, [460, 460]);
  await page.locator(".glance").filter({ hasText: "not self-dual" }).waitFor({ state: "attached" });
  await page.getByRole("link", { name: "Take the tour" }).click();
  await page.waitForSelector(".factors");
  await page.goBack();
  await page.waitForSelector(".unlabelled");
  await page.reload();
  assert.match(await textOf(page, "header [role=alert]"), /too large for a label.*not the one that it meant/);
});

pageTest("the pinned code and the search stay in the address, and a damaged pin is refused alone", async (page) => {
  const settings = `?pin=${OCTACODE}&search=p2s2n7.self-dual`;
  await open(page, FIRST + settings);
  await enter(idealBox(page, 0), "2v");
  assert.equal(page.url(), `${SITE}#${await label(page)}${settings}`);
  await tab(page, "Export");
  await page.goBack();
  await shows(page, FIRST);
  assert.equal(page.url(), `${SITE}#${FIRST}${settings}`);
  await open(page, `${OCTACODE}?pin=${FIRST.slice(0, -2)}`);
  assert.match(await textOf(page, "header [role=alert]"), /No code is pinned.*cut short/);
});

pageTest("an ideal that arrives after n has changed is dropped", async (page) => {
  await open(page);
  await idealBox(page, 4).fill("2v");
  // Both events come before the page is drawn again, as when a box loses the focus to a change of n.
  await idealBox(page, 4).evaluate((box) => {
    const n = document.querySelector("input[name=n]");
    n.value = "3";
    for (const [target, name] of [[n, "input"], [n, "change"], [box, "change"]]) {
      target.dispatchEvent(new Event(name, { bubbles: true }));
    }
  });
  await page.waitForSelector("main[data-label^=p2s2n3-][data-weights=exact]");
  await button(page, "Undo").click();
  await shows(page, FIRST);
});
