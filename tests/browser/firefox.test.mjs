// The main path in Firefox. Playwright drives only its own build of it, so this uses WebDriver BiDi.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { findProgram } from "../../scripts/chromium.mjs";
import { FIRST, SITE, algebra, shows, workload } from "./harness.mjs";

for (const [name, address] of [["the site", SITE], ["the offline copy", pathToFileURL("dist/ringcodes.html")]]) {
  test(`Firefox: in ${name}, type an ideal, follow the dual, reload, and weigh a code`, async (t) => {
    const executablePath = findProgram("FIREFOX", ["firefox", "firefox-esr"]);
    const browser = await launch({ browser: "firefox", executablePath, timeout: 120_000 });
    t.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(String(address));
    await shows(page, FIRST);
    assert.match(await page.$eval(".facts", (facts) => facts.textContent), /10 exact, 240 words/);

    await page.$eval("[aria-label='Ideal at f0']", (box) => (box.focus(), box.select()));
    await page.keyboard.type("2v\n");
    const code = workload("z4-15");
    const edited = algebra({ ...code, ideals: code.ideals.with(0, "2v") });
    await shows(page, edited.label);
    await page.click(".facts .dual a");
    await shows(page, edited.dual.label);
    await page.reload();
    await shows(page, edited.dual.label);

    for (const code of ["z4-23", "z8-15"].map(workload)) {
      const shown = await page.evaluate((code) => window.ringcodes.show(code), code);
      assert.deepEqual(shown.weights.distribution, code.lee);
    }
  });
}
