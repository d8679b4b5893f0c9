// The chart, the kinds of weight, estimates and long runs.
import assert from "node:assert/strict";
import {
  FIRST, PHONE, algebra, button, counts, open, pageTest, report, rowsOf, saved, setSpace, shows, textOf, workload,
} from "./harness.mjs";

/** About 2^74 words: minutes or hours, but within reach. */
const LONG = algebra({ p: 2, s: 2, n: 39, ideals: ["2", "v+2x", "v", "1", "0"] }).label;

const OUT_OF_REACH = `p2s2n255-${"10-".repeat(5)}${"00-".repeat(15)}${"20-".repeat(15)}gk0`;

pageTest("each weight has the program's counts", async (page) => {
  const { label } = algebra({ p: 3, s: 2, n: 4, ideals: ["v+3", "3v", "3"] });
  await open(page, label);
  for (const name of ["Hamming", "Euclidean", "Homogeneous", "Lee"]) {
    await page.getByLabel("Weight", { exact: true }).selectOption(name);
    await shows(page, label);
    const { weights } = report(label, "--weight", name.toLowerCase());
    assert.deepEqual(await counts(page), weights.distribution);
    assert.ok((await textOf(page, ".status")).includes(weights.method));
  }
});

pageTest("the dual's distribution is drawn over the code's", async (page) => {
  const code = algebra({ p: 2, s: 2, n: 7, ideals: ["0", "1", "2v"] });
  await open(page, code.label);
  await page.getByLabel("dual", { exact: true }).check();
  await page.locator(".chart circle").first().waitFor();
  const rings = await page.locator('.chart circle[stroke="#1C2026"]').count();
  assert.equal(rings, report(code.dual.label).weights.distribution.length);
});

pageTest("the chart gives exact values on focus and on hover", async (page) => {
  await open(page);
  await page.focus(".chart");
  await page.keyboard.press("ArrowRight");
  assert.equal(await textOf(page, ".reading"), "Weight 10: exactly 240 words");
  assert.equal(await page.getAttribute(".chart", "aria-valuetext"), "Weight 10: exactly 240 words");
  const { x, y, width } = await page.locator('.chart rect[fill="#1F5FAE"]').nth(9).boundingBox();
  await page.mouse.move(x + width / 2, y + 5);
  assert.equal(await textOf(page, ".reading"), "Weight 26: exactly 130,243,680 words");
});

pageTest("the chart saves as SVG and PNG", async (page) => {
  await open(page);
  const file = async (format) => {
    await button(page, "Save").click();
    return saved(page, button(page, `The chart as ${format}`));
  };
  assert.match(String(await file("SVG")), /^<svg[^]*Lee weight[^]*<\/svg>\s*$/);
  const png = await file("PNG");
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], ["PNG", 1800, 1000]);
});

pageTest("a code out of reach has an estimate, marked as one, and bounds", async (page) => {
  await open(page, OUT_OF_REACH, "estimate");
  assert.match(await textOf(page, ".chart"), /ESTIMATE[^]*95% intervals/);
  assert.match(await textOf(page, ".facts"), /2\^510 words.*\d+ to \d+ proven bounds/);
  assert.match(await textOf(page, ".status"), /random words.*out of reach/);
  await page.getByLabel("table", { exact: true }).check();
  assert.ok((await rowsOf(page, "[aria-label='Estimated shares']")).length > 10);
  assert.equal(await page.locator(".counts").count(), 0);
});

for (const [name, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  pageTest(`no status moves the chart's controls: ${name}`, async (page) => {
    const place = () => page.$eval(".result > .controls", (controls) =>
      controls.offsetTop - document.querySelector(".facts").offsetTop);
    await open(page);
    const before = await place();
    // Offsets are rounded.
    const isStill = async () => Math.abs((await place()) - before) <= 1;
    await open(page, LONG, "estimate");
    await button(page, "Compute exactly").click();
    await page.getByRole("progressbar").waitFor();
    assert.ok(await isStill());
    await open(page, OUT_OF_REACH, "estimate");
    assert.ok(await isStill());
  }, options);
}

pageTest("a long run gives its time, starts on its button, and can be cancelled", async (page) => {
  await open(page, LONG, "estimate");
  await page.getByText(/would take about/).waitFor();
  await button(page, "Compute exactly").click();
  await page.getByRole("progressbar").waitFor();
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "Cancel");
  await page.keyboard.press("Enter");
  await button(page, "Compute exactly").waitFor();
  assert.equal(await page.getAttribute("main", "data-weights"), "estimate");
});

pageTest("a new choice in the middle of a long run never shows the old result", async (page) => {
  await open(page, LONG, "estimate");
  await button(page, "Compute exactly").click();
  await page.getByRole("progressbar").waitFor();
  const statuses = await page.evaluate((label) => new Promise((resolve) => {
    const [main, seen] = [document.querySelector("main"), new Set()];
    new MutationObserver(() => {
      if (main.dataset.label === label) seen.add(main.dataset.weights);
      if (seen.has("exact")) resolve([...seen]);
    }).observe(main, { attributes: true });
    location.hash = label;
  }), FIRST);
  assert.deepEqual(statuses, ["working", "exact"]);
  assert.deepEqual(await counts(page), workload("z4-15").lee);
});

for (const [p, s, n] of [[2, 2, 2047], [2, 2, 2029], [2, 31, 2047], [65521, 2, 2047], [4093, 2, 2046]]) {
  pageTest(`the corner p = ${p}, s = ${s}, n = ${n} fills the panel and every tab`, async (page) => {
    await open(page);
    await setSpace(page, { p, s, n });
    await page.waitForSelector("[data-weights=estimate]");
    assert.match(await textOf(page, ".facts .distance"), /\d/);
    for (const key of ["words", "export", "built"]) {
      await page.click(`#tab-${key}`);
      assert.ok((await textOf(page, `#panel-${key}`)).length > 100);
    }
    assert.equal(await page.getByRole("alert").count(), 0);
  });
}
