// Pasting a code in.
import assert from "node:assert/strict";
import {
  FIRST, SITE, algebra, button, enter, idealBox, label, open, pageTest, run, setSpace, shows, tab, textOf,
} from "./harness.mjs";

const [RING, IMAGE, IDEALS, LABEL] = [0, 1, 4, 5];
const OCTACODE = `(8, 256, 6) Linear Code over IntegerRing(4)
Generator matrix:
[1 0 0 0 3 1 2 1]
[0 1 0 0 1 2 3 1]
[0 0 1 0 3 3 3 2]
[0 0 0 1 2 3 1 1]
`;

const box = (page) => page.getByLabel("Text of the code");
const field = (page, name) => page.locator(".paste").getByLabel(name, { exact: true });
const labelOf = (flags, text) => JSON.parse(run("show", "--json", "--weight", "none", ...flags.split(" "), text)).label;

async function submit(page) {
  await button(page, "Open this code").click();
  await page.waitForSelector(".paste:not([data-paste=reading])");
}

/** Without a source, the box goes by the text. */
async function paste(page, text, source) {
  await tab(page, "Paste a code");
  if (source !== undefined) await page.getByLabel("What the text is").selectOption({ index: source });
  await box(page).fill(text);
  await submit(page);
}

const chooseFile = (page, buffer) =>
  page.getByLabel("Choose a file").setInputFiles({ name: "rows.csv", mimeType: "text/csv", buffer });

pageTest("the octacode, as Magma prints it, is read, described and reopened from its permalink", async (page) => {
  await open(page);
  await paste(page, OCTACODE);
  assert.match(await textOf(page, ".echo"), /4 rows of 8 entries over Z4:\s*1 0 0 0 3 1 2 1/);
  const [name, permalink] = [await label(page), page.url()];
  await page.goto("about:blank");
  await page.goto(permalink);
  await shows(page, name);
  const result = await textOf(page, ".result");
  for (const fact of [/2\^8/, /distance\D*6/i, /self-dual/i]) assert.match(result, fact);
  assert.doesNotMatch(result, /not self-dual/i);
});

pageTest("a code's generators, copied from the page in any of the four rings, paste back", async (page) => {
  await open(page, `${FIRST}?tab=words`);
  const forms = await page.locator(".generators > p > .math:only-child").allTextContents();
  const shown = forms.filter((text) => text.startsWith("⟨"));
  assert.equal(shown.length, 4);
  for (const [source, text] of shown.entries()) {
    await paste(page, "1", RING);
    assert.notEqual(await label(page), FIRST);
    await paste(page, text, source);
    assert.equal(await label(page), FIRST);
  }
});

pageTest("a pasted generator polynomial is shown again as it was typed", async (page) => {
  await open(page, "p2s2n7-ze-020-su5");
  await paste(page, "x^3+2x^2+x+3", RING);
  await tab(page, "Matrices and words");
  assert.match(await textOf(page, ".generators"), /⟨x\^3\+2x\^2\+x\+3⟩/);
});

pageTest("Magma's output, LaTeX and a permalink are read; anything else is pointed at and kept", async (page) => {
  await open(page);
  await setSpace(page, { p: 2, s: 2, n: 3 });
  await paste(page, "[[0, 2*x^2 + 2]]", IMAGE);
  assert.equal(await label(page), labelOf("-p 2 -s 2 -n 3 --image-generators", "2x^2+2"));
  await paste(page, "$\\langle 2\\,{v} \\rangle$\r\n⟨V − 2·x⟩;", IDEALS);
  assert.equal(await label(page), algebra({ p: 2, s: 2, n: 3, ideals: ["2v", "v+2x"] }).label);
  await paste(page, `${SITE}#${FIRST}?scale=log`, LABEL);
  await paste(page, "x+1,\nx ? 2", RING);
  assert.match(await textOf(page, ".paste [role=alert]"), /line 2, character 3/);
  assert.equal(await label(page), FIRST);
  assert.equal(await box(page).inputValue(), "x+1,\nx ? 2");
});

pageTest("the fields give the program's other kinds of code, and messages name them, not flags", async (page) => {
  await open(page, `${FIRST}?tab=paste`);
  await field(page, "Length n").fill("7");
  await paste(page, "3121");
  assert.match(await textOf(page, ".paste [role=alert]"), /Set “Digits” to ascending for x\^3\+2x\^2\+x\+3/);
  await field(page, "Digits").selectOption("ascending");
  await submit(page);
  assert.match(await textOf(page, ".echo .hint"), /set “Ring” to Zq/);
  await field(page, "Ring").fill("Zq");
  await field(page, "add a check symbol").check();
  await submit(page);
  assert.equal(await label(page), labelOf("-p 2 -s 2 -n 7 --ring Zq --extend --generators", "x^3+2x^2+x+3"));

  await field(page, "add a check symbol").uncheck();
  const settings = { "Ring": "u^2=0", "Length n": "4", "Constant L": "1+2u", "Gray map": "b, a+b" };
  for (const [name, text] of Object.entries(settings)) await field(page, name).fill(text);
  await paste(page, "x+1 | u");
  const flags = "-p 2 -s 2 -n 4 --ring u^2=0 --shift 1+2u --gray b,a+b --generators";
  assert.equal(await label(page), labelOf(flags, "x+1 | u"));
});

pageTest("a file is read in any encoding, and a long one stays out of the box", async (page) => {
  await open(page, `${FIRST}?tab=paste`);
  await chooseFile(page, Buffer.from("\ufeff1;0;3\r\n0;2\r\n", "utf16le"));
  await page.waitForFunction(() => document.querySelector("textarea")?.value);
  await submit(page);
  assert.match(await textOf(page, ".paste [role=alert]"), /Row 2 \(line 2\) has 2 entries/);
  assert.match(await box(page).inputValue(), /1;0;3/);

  const long = labelOf("-p 2 -s 2 -n 255 --generators", "(x^85-1)(v+2x)");
  await chooseFile(page, Buffer.from(run("export", long, "--format", "parity-check-matrix")));
  await page.getByText("too long to show").waitFor();
  await submit(page);
  assert.match(await textOf(page, ".echo"), /rows of 510 entries/);
  await button(page, "Remove it").click();
  assert.equal(await box(page).inputValue(), "");
});

pageTest("a pasted code is not read while n is refused", async (page) => {
  await open(page);
  await enter(page.locator("input[name=n]"), "14");
  await paste(page, "x^7+1");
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
