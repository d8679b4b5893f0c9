// The Export tab.
import assert from "node:assert/strict";
import { FIRST, SITE, button, open, pageTest, run, saved, textOf } from "./harness.mjs";

pageTest("every export is the program's", async (page) => {
  await open(page, `${FIRST}?tab=export`);
  assert.equal(await textOf(page, ".label code"), FIRST);
  for (const name of ["GAP", "Sage", "Magma", "LaTeX", "CSV"]) {
    await button(page, name).click();
    const file = await saved(page, button(page, "Download"));
    assert.equal(String(file), run("export", FIRST, "--format", name.toLowerCase()));
  }
  await button(page, "JSON").click();
  assert.equal(JSON.parse(await textOf(page, ".export pre")).label, FIRST);
  await button(page, "Citation").click();
  assert.ok((await textOf(page, ".export pre")).includes(`${SITE}#${FIRST}`));
});
