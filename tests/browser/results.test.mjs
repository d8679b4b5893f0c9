// The result panel, the tabs and the JavaScript calls, for every kind of code.
import assert from "node:assert/strict";
import {
  FIRST, algebra, button, counts, open, pageTest, report, rowsOf, run, saved, shows, tab, textOf,
} from "./harness.mjs";

const OCTACODE = "p2s2n7-ze-020-su5";
const HAMMING = "p2s1n7-z-010-rm5";

const labelOf = (flags, generators) =>
  JSON.parse(run("show", ...flags.split(" "), "--generators", generators, "--weight", "none", "--json")).label;
const chartTexts = async (page) => (await page.locator(".chart text").allTextContents()).map((text) => text.trim());

const KINDS = {
  "an extended code": () => OCTACODE,
  "a negacyclic code": () => labelOf("-p 2 -s 2 -n 8 --shift=-1", "(x+1)^7"),
  "a quasi-cyclic code": () => labelOf("-p 3 -s 2 -n 4 --ring Zq", "x+1 | x^2+3"),
  "a code over another ring": () => labelOf("-p 2 -s 2 -n 6 --ring u^2=0", "x^3+u+1"),
};

for (const [kind, named] of Object.entries(KINDS)) {
  pageTest(`${kind} has the program's counts, exports and calls, and its words pass the test`, async (page) => {
    const code = named();
    await open(page, `${code}?weight=image-hamming&tab=words`);
    const expected = report(code, "--weight", "image-hamming");
    assert.deepEqual(await counts(page), expected.weights.distribution);

    const shift = button(page.locator("#lightest"), "Shift");
    await shift.click();
    for (const row of await rowsOf(page, "#lightest")) {
      if (/Over F/.test(row[0])) continue;
      await page.fill("#typed-word", row.slice(1).join(row[0] === "Over R" ? ", " : " "));
      const answer = `Yes: it is a codeword, of image Hamming weight ${expected.weights.minimum.upper}.`;
      assert.equal(await textOf(page, ".membership"), answer);
    }
    await page.fill("#typed-word", Array.from({ length: expected.length }, (_, i) => Number(i === 0)).join(" "));
    assert.match(await textOf(page, ".membership"), /^No/);

    await tab(page, "Export");
    assert.equal(String(await saved(page, button(page, "Download"))), run("export", code, "--format", "gap"));
    await button(page, "JSON").click();
    // Which lightest word is found first depends on the order of the workers.
    const shared = ({ weights, ...rest }) => ({ ...rest, ...weights, minimum: weights.minimum.upper });
    assert.deepEqual(shared(JSON.parse(await textOf(page, ".export pre"))), shared(expected));
    const shown = await page.evaluate((label) => window.ringcodes.show({ label, weight: "image-hamming" }), code);
    assert.deepEqual(shared(shown), shared(expected));
  });
}

pageTest("the distance call gives what the program prints, and bad requests name their cause", async (page) => {
  await open(page);
  const call = (...both) =>
    page.evaluate(([name, request]) => window.ringcodes[name](request).catch((error) => error.message), both);
  const shared = ({ minimum, ...rest }) => [rest, minimum.lower, minimum.upper, minimum.witness.length];
  const printed = JSON.parse(run("distance", OCTACODE, "--json"));
  assert.deepEqual(shared(await call("distance", { label: OCTACODE })), shared(printed));
  assert.deepEqual((await call("distance", { label: FIRST, count_to: 12 })).counts, [[10, "240"], [12, "2275"]]);
  assert.match(await call("distance", { label: FIRST.slice(0, -2) }), /label/);
  assert.match(await call("distance", {}), /label/);
  assert.match(await call("show", { label: FIRST, n: 7 }), /not both/);
  assert.match(await call("show", { label: FIRST, weight: "heavy" }), /lee/);
  await shows(page, FIRST);
});

pageTest("the result is said in words, in the alphabet where the weight counts errors", async (page) => {
  for (const [link, sentence] of [
    [FIRST, "Binary length 60, 2^30 words, distance 10: corrects 4 errors."],
    [HAMMING, "Binary length 7, 2^4 words, distance 3: corrects 1 error."],
    [`${OCTACODE}?weight=euclidean`, "Length 8 over Z4, 2^8 words, distance 8: corrects errors of Euclidean weight 1."],
    ["p3s1n11-z-010-ium", "Length 11 over Z3, 3^6 words, distance 5: corrects 2 errors."],
  ]) {
    await open(page, link);
    assert.equal(await textOf(page, ".in-words"), sentence);
  }
});

pageTest("a small code has its counts on its bars, and lists its words and its Gray map", async (page) => {
  await open(page, `${OCTACODE}?tab=words`);
  const texts = await chartTexts(page);
  for (const text of ["distance 6", "6", "8", "10", "16", "112", "30"]) assert.ok(texts.includes(text), text);
  assert.deepEqual(await page.locator(".gray-map li + li").allTextContents(), ["0000", "1011", "2112", "3101"]);
  await open(page, `${HAMMING}?tab=words`);
  const rows = await rowsOf(page, "#all-words");
  assert.equal(new Set(rows.map(([, word]) => word)).size, 16);
  assert.equal(rows.map(([weight]) => weight).join(""), "0333333344444447");
});

pageTest("past the reach of the distribution, the distance and the first terms are exact", async (page) => {
  const light = algebra({ p: 2, s: 2, n: 63, ideals: Array(13).fill("v+2x") }).label;
  await open(page, `${light}?table=on`, "estimate");
  await page.locator(".facts .distance").filter({ hasText: /exact, \d/ }).waitFor();
  const [weight, count] = (await rowsOf(page, ".first-terms"))[0].map((cell) => cell.replaceAll(",", ""));
  const printed = JSON.parse(run("distance", light, "--count-to", weight, "--json"));
  assert.deepEqual(printed.counts, [[Number(weight), count]]);
  assert.ok((await chartTexts(page)).includes("Exact counts"));
  await page.focus(".chart");
  assert.match(await textOf(page, ".reading"), new RegExp(`^Weight ${weight}: exactly`));
});

pageTest("nothing in the panel moves as the results arrive", async (page) => {
  await open(page);
  const other = algebra({ p: 2, s: 2, n: 15, ideals: ["1", "v+2x", "2", "1", "0"] }).label;
  const layouts = await page.evaluate((label) => new Promise((resolve) => {
    const [main, seen] = [document.querySelector("main"), new Set()];
    new MutationObserver(() => {
      if (main.dataset.label !== label) return;
      const parts = [".facts .distance", ".in-words", ".chart", ".result > .controls"];
      seen.add(parts.map((part) => main.querySelector(part).getBoundingClientRect()).map(({ x, y }) => [x, y]).join());
      if (/distance/.test(main.querySelector(".facts .dual").textContent)) resolve([...seen]);
    }).observe(main, { attributes: true, childList: true, characterData: true, subtree: true });
    location.hash = label;
  }), other);
  assert.equal(layouts.length, 1, layouts.join("\n"));
});
