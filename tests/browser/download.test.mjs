// The size of the site, and what the page does while the end of its module is still on the way.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { FIRST, SITE, counts, enter, idealBox, label, open, pageTest, report, shows, textOf } from "./harness.mjs";

const layout = JSON.parse(/data-layout='([^']+)'/.exec(readFileSync("dist/index.html", "utf8"))[1]);

const gzipped = (moduleLength) =>
  readdirSync("dist").filter((name) => name !== "ringcodes.html").reduce((sum, name) => {
    const content = readFileSync(join("dist", name));
    return sum + gzipSync(name.endsWith(".wasm") ? content.subarray(0, moduleLength) : content).length;
  }, 0);

// "Keeping the page small" in docs/development.md says what costs the most.
test("the site loads at most 800 kB, gzipped, and is drawn after at most 630 kB", () => {
  const [all, first] = [gzipped(), gzipped(layout.page)];
  assert.ok(all <= 800_000, `${all} bytes in all`);
  assert.ok(first <= 630_000, `${first} bytes for the first view`);
});

/** The download stops after the page's part, until `window.goOn()` or `window.breakOff()`. */
const holdBackTheEnd = (page) =>
  page.addInitScript((length) => {
    const { fetch } = window;
    window.fetch = async (address) => {
      const response = await fetch(address);
      if (!address.endsWith(".wasm")) return response;
      const file = new Uint8Array(await response.arrayBuffer());
      const start = (stream) => {
        stream.enqueue(file.slice(0, length));
        window.goOn = () => (stream.enqueue(file.slice(length)), stream.close());
        window.breakOff = () => stream.error(new TypeError("network error"));
      };
      return new Response(new ReadableStream({ start }));
    };
  }, layout.page);

pageTest("the page can be used before the workers' code has come, and then has its weights", async (page) => {
  await holdBackTheEnd(page);
  await open(page, FIRST, "working");
  assert.match(await textOf(page, ".facts"), /2\^30 words/);
  await page.waitForSelector(".construction");
  await enter(idealBox(page, 1), "2");
  const chosen = await label(page);
  assert.notEqual(chosen, FIRST);
  await shows(page, chosen, "working");
  await page.evaluate(() => window.goOn());
  await shows(page, chosen);
  assert.deepEqual(await counts(page), report(chosen).weights.distribution);
});

pageTest("a download that breaks off after the page's part gives a message, and the link is kept", async (page) => {
  await holdBackTheEnd(page);
  await open(page, FIRST, "working");
  await page.evaluate(() => window.breakOff());
  await shows(page, FIRST, "unavailable");
  assert.match(await textOf(page, "[role=alert]"), /download broke off, so reload the page/);
  assert.equal(page.url(), `${SITE}#${FIRST}`);
});

pageTest("a browser that cannot compile a stream waits for the whole module", async (page) => {
  await page.addInitScript(() => delete WebAssembly.compileStreaming);
  await open(page);
  assert.deepEqual(await counts(page), report(FIRST).weights.distribution);
});
