// Send, damage, decode.
import assert from "node:assert/strict";
import { FIRST, algebra, button, open, pageTest, run, tab, textOf } from "./harness.mjs";

const OCTACODE = "p2s2n7-ze-020-su5";

const cells = (page, name) => page.getByRole("group", { name, exact: true }).locator(".symbol > *");
const word = async (page, name) => (await cells(page, name).allTextContents()).map(Number);
const verdict = async (page) => {
  await page.waitForSelector(".decoded strong");
  return textOf(page, ".decoded");
};

pageTest("clicked errors are corrected up to half the distance, and a wrong word comes back past it", async (page) => {
  await open(page, `${FIRST}?tab=decode`);
  assert.match(await verdict(page), /^Undamaged/);
  const [message, sent] = [await word(page, "Message"), await word(page, "Codeword")];
  for (const i of [0, 7, 7, 29]) await cells(page, "Received").nth(i).click();
  assert.match(await verdict(page), /^Corrected\. .*distance 4\. It is proven/);
  assert.equal(await textOf(page, ".damage"), "The damage has Lee weight 4. The code corrects any of weight up to 4.");
  assert.deepEqual([await word(page, "Decoded message"), await word(page, "Decoded codeword")], [message, sent]);
  assert.equal(await page.locator(".changed").count(), 3);

  await button(page, "Fool the decoder").click();
  assert.match(await verdict(page), /^Wrong codeword\. .*distance 4 .* at 6\. It is proven/);
  const expected = JSON.parse(run("decode", FIRST, "--word", (await word(page, "Received")).join(" "), "--json"));
  assert.deepEqual(await word(page, "Decoded codeword"), expected.codeword);
  assert.notDeepEqual(await word(page, "Decoded message"), message);
  await button(page, "Clear").click();
  assert.match(await verdict(page), /^Undamaged/);
});

pageTest("a message is a sum of the generator matrix's rows, and the keyboard changes it", async (page) => {
  await open(page, `${OCTACODE}?tab=decode`);
  await verdict(page);
  const before = await word(page, "Message");
  await cells(page, "Message").first().focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await button(page, "Add noise").click();
  assert.match(await verdict(page), /^Corrected\. .*distance 1/);
  const message = await word(page, "Message");
  assert.deepEqual(message, before.with(1, (before[1] + 1) % 4));
  const rows = run("export", OCTACODE, "--format", "generator-matrix").trim().split("\n").map((row) => row.split(","));
  const sum = rows[0].map((_, i) => rows.reduce((total, row, j) => total + message[j] * Number(row[i]), 0) % 4);
  assert.deepEqual(await word(page, "Codeword"), sum);

  await tab(page, "Export");
  await page.click("#tab-decode");
  assert.match(await verdict(page), /^Corrected\. .*distance 1/);
});

pageTest("every weight can be fooled over Z9, and the zero code cannot", async (page) => {
  const { label } = algebra({ p: 3, s: 2, n: 4, ideals: ["v+3", "3v", "0"] });
  for (const weight of ["lee", "hamming", "euclidean", "homogeneous", "image-hamming"]) {
    await open(page, `${label}?weight=${weight}&tab=decode`);
    await page.locator("button[aria-disabled=false]", { hasText: "Fool the decoder" }).click();
    assert.match(await verdict(page), /^Wrong codeword\./, weight);
  }
  await open(page, `${algebra({ p: 2, s: 2, n: 3, ideals: ["0", "0"] }).label}?tab=decode`);
  await button(page, "Add noise").click();
  assert.match(await verdict(page), /^Corrected\./);
  assert.equal(await button(page, "Fool the decoder").getAttribute("aria-disabled"), "true");
});

pageTest("a typed word is decoded as the program does it, and a bad one is kept and explained", async (page) => {
  await open(page, `${OCTACODE}?tab=decode`);
  const box = page.getByLabel("A word of your own");
  await box.fill("1 2 <b>");
  await page.waitForSelector(".answer [role=alert]");
  await box.fill("1 2 3");
  assert.match(await textOf(page, ".answer [role=alert]"), /8/);
  await tab(page, "Export");
  await tab(page, "Decode");
  assert.equal(await box.inputValue(), "1 2 3");

  const typed = "1 1 1 0 1 1 1 1";
  const { codeword, distance } = JSON.parse(run("decode", OCTACODE, "--word", typed, "--json"));
  await box.fill(typed);
  await page.getByText(`This codeword is at Lee distance ${distance}. It is proven`).waitFor();
  assert.deepEqual(await word(page, "Codeword for your word"), codeword);
  assert.equal(await page.locator(".typed .changed").count(), 1);
});

pageTest("a hard word has a first answer while the search goes on, and the last is no farther", async (page) => {
  const code = "p2s3n31-30-00-00-30-30-30-00-dm1";
  const typed = Array.from({ length: 62 }, (_, i) => (i ** 3 % 101) % 8);
  const farness = async () => (await word(page, "Codeword for your word"))
    .reduce((sum, entry, i) => sum + Math.min((entry - typed[i]) & 7, (typed[i] - entry) & 7), 0);
  await open(page, `${code}?tab=decode`, null);
  await page.$eval(".answer", (answer) => {
    window.said = [];
    const note = () => window.said.push(answer.textContent);
    new MutationObserver(note).observe(answer, { subtree: true, childList: true, characterData: true });
  });
  await page.getByLabel("A word of your own").fill(typed.join(" "));
  await button(page, "Search longer").waitFor();
  const said = (await page.evaluate(() => window.said)).join("\n");
  const [, first, last] = /distance (\d+)\. Searching for a nearer one.*distance (\d+)\. It is not proven/s.exec(said);
  assert.ok(Number(last) <= Number(first), said);
  assert.equal(await farness(), Number(last));

  await button(page, "Search longer").click();
  assert.match(await textOf(page, ".answer"), new RegExp(`distance ${last}\\. Searching for a nearer one`));
});

pageTest("decoding does not wait for the workers that weigh the code", async (page) => {
  // The two that start with the page never hear of their jobs.
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
    let started = 0;
    window.Worker = class extends Worker {
      constructor(address) {
        super(address);
        if (++started <= 2) this.postMessage = () => {};
      }
    };
  });
  await open(page, `${OCTACODE}?tab=decode`, "working");
  assert.match(await verdict(page), /^Undamaged/);
  await button(page, "Add noise").click();
  assert.match(await verdict(page), /^Corrected\. .*distance 1/);
  assert.equal(await page.getAttribute("main", "data-weights"), "working");
});
