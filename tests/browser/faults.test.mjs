// When things go wrong: each ends in a right result or a clear message, with the user's code kept.
import assert from "node:assert/strict";
import {
  FIRST, SITE, algebra, button, counts, enter, idealBox, label, open, pageTest, report, shows, tab, textOf, workload,
} from "./harness.mjs";

const MARKUP = '<img src=x onerror="window.ran=1"><b id=bold>';

/** While `window.script` is set, new workers run that text in place of their own. */
const replaceWorkers = (page, script) =>
  page.addInitScript((script) => {
    window.script = script;
    window.Worker = class extends Worker {
      constructor(address) {
        if (window.script === "refuse") throw new Error("workers are not allowed here");
        super(window.script ? URL.createObjectURL(new Blob([window.script])) : address);
      }
    };
  }, script);

const BROKEN_WORKERS = {
  "cannot be made": "refuse",
  "fails to load": "this is not JavaScript",
  "crashes on every job": "onmessage = () => { throw new Error('out of memory'); };",
  "speaks another version's language": "onmessage = () => postMessage([new Uint8Array([255]), 0]);",
};

for (const [fault, script] of Object.entries(BROKEN_WORKERS)) {
  pageTest(`a worker that ${fault} gives a message, and Try again recovers`, async (page) => {
    await replaceWorkers(page, script);
    await open(page, FIRST, "unavailable");
    assert.match(await textOf(page, "[role=alert]"), /worker failed.*Your code is kept/);
    assert.match(await textOf(page, ".facts"), /2\^30 words/);
    await page.evaluate(() => (window.script = null));
    await button(page, "Try again").click();
    await shows(page, FIRST);
    assert.deepEqual(await counts(page), workload("z4-15").lee);
  });
}

pageTest("workers that die in silence, in the middle of a run, are replaced", async (page) => {
  await open(page);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const work = self.onmessage;
      let jobs = 0;
      self.onmessage = (event) => (++jobs > 2 ? self.close() : work(event));
    });
  }
  const [doomed, code] = [page.workers(), workload("z25-8")];
  await open(page, algebra(code).label);
  assert.deepEqual(await counts(page), code.lee);
  assert.ok(doomed.some((worker) => !page.workers().includes(worker)));
});

pageTest("no worker can be stale: its code comes from the page, whose files have hashed names", async (page) => {
  const files = [];
  page.context().on("request", (request) => request.url().startsWith(SITE) && files.push(request.url()));
  await open(page);
  assert.deepEqual(files.slice(1).filter((file) => !/-[0-9a-f]{12,16}(_bg)?\.\w+$/.test(file)), []);
  await page.context().route(`${SITE}**`, (route) => route.fulfill({ body: "throw new Error('an old version')" }));
  for (const worker of page.workers()) await worker.evaluate(() => setTimeout(() => self.close()));
  const code = workload("z4-21");
  await open(page, algebra(code).label);
  assert.deepEqual(await counts(page), code.lee);
});

pageTest("a hundred quick edits end in the last one's result and address", async (page) => {
  await open(page, algebra(workload("z4-23")).label);
  await page.evaluate(async () => {
    const box = document.querySelector("[aria-label='Ideal at f1']");
    for (let i = 1; i <= 100; i++) {
      box.value = `v+2x^${i}`;
      box.dispatchEvent(new Event("change", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, i % 3));
    }
  });
  const code = workload("z4-23");
  const last = report({ ...code, ideals: code.ideals.with(1, "v+2x^100") });
  await shows(page, last.label);
  await page.waitForURL(`${SITE}#${last.label}`);
  assert.deepEqual(await counts(page), last.weights.distribution);
});

pageTest("markup in a link or an input stays text", async (page) => {
  await page.goto(`${SITE}#${MARKUP}`);
  assert.ok((await textOf(page, "[role=alert]")).includes(MARKUP));
  await enter(page.locator("input[name=p]"), MARKUP);
  await enter(idealBox(page, 0), MARKUP);
  await tab(page, "Matrices and words");
  await page.fill("#typed-word", MARKUP);
  assert.equal(await page.getByRole("alert").count(), 3);
  assert.equal(await page.locator("img, #bold").count(), 0);
  assert.equal(await label(page), FIRST);
});

pageTest("text past the limits is refused, and a huge power is not", async (page) => {
  await open(page);
  for (const [text, cause] of [["(".repeat(500), /64/], ["x+".repeat(150_000), /200,?000/]]) {
    await enter(idealBox(page, 1), text);
    await page.getByRole("alert").filter({ hasText: cause }).waitFor();
    assert.equal(await label(page), FIRST);
  }
  await enter(idealBox(page, 1), "(x+1)^99999999999");
  assert.equal(await idealBox(page, 1).inputValue(), "1");
});

pageTest("a refused clipboard shows the link to copy by hand", async (page) => {
  await open(page);
  await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))));
  await button(page, "Copy link").click();
  assert.match(await textOf(page, "[role=alert]"), /clipboard/);
  assert.equal(await page.getByLabel("Text to copy").inputValue(), `${SITE}#${FIRST}`);
});

for (const file of ["", "ringcodes.html"]) {
  pageTest(`the policy of ${file || "the site"} blocks a script that is not its own`, async (page) => {
    await page.goto(SITE + file);
    await shows(page, FIRST);
    const policy = await page.getAttribute("meta[http-equiv=Content-Security-Policy]", "content");
    assert.match(policy, /^default-src 'none'/);
    assert.doesNotMatch(policy, /'unsafe-|\*|http/);
    await page.evaluate(() => document.head.append(Object.assign(document.createElement("script"), { text: "ran=1" })));
    assert.equal(await page.evaluate(() => window.ran), undefined);
  }, { allowed: /Content Security Policy/ });
}

pageTest("the page says that it is loading, and says when its module is missing", async (page) => {
  let request;
  const asked = new Promise((resolve) => (request = resolve));
  await page.route("**/*.wasm", request);
  await page.goto(SITE, { waitUntil: "domcontentloaded" });
  assert.match(await textOf(page, "[role=status]"), /Loading/);
  await page.getByRole("heading", { name: "What a code is for" }).waitFor();
  await (await asked).fulfill({ status: 404 });
  assert.match(await textOf(page, "[role=alert]"), /missing from the server/);
}, { allowed: /404/ });

pageTest("the loading screen has its styles before any other file has come", async (page) => {
  await page.route(/\.(css|js|wasm)$/, () => {});
  await page.goto(SITE, { waitUntil: "commit" });
  assert.equal(await page.locator(".loading").evaluate((screen) => getComputedStyle(screen).display), "grid");
});

pageTest("the page starts from a server that does not know the module's type", async (page) => {
  await page.route("**/*.wasm", async (route) =>
    route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }));
  await open(page);
});

pageTest("without WebAssembly the page says so, and keeps the link", async (page) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(`${SITE}#${FIRST}`);
  assert.match(await textOf(page, "[role=alert]"), /WebAssembly is turned off/);
  assert.equal(page.url(), `${SITE}#${FIRST}`);
});
