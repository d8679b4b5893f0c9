// Runs a module's `#[wasm_bindgen_test]` functions in Node. Cargo calls it as its runner, with the module as the
// argument, and BINDGEN names the program of scripts/bindgen.rs.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** wasm-bindgen-test exports each test under a name that starts so. */
const PREFIX = "__wbgt_";

const folder = mkdtempSync(join(tmpdir(), "ringcodes-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
execFileSync(process.env.BINDGEN ?? "ringcodes-bindgen", ["tests", process.argv[2], folder]);
const bindings = createRequire(import.meta.url)(join(folder, "tests.js"));

// What wasm-bindgen-test expects of its runner.
Object.assign(globalThis, {
  __wbgtest_og_console_log: console.log,
  __wbgtest_og_console_error: console.error,
  __wbg_test_invoke: (/** @type {() => void} */ test) => test(),
});

const tests = Object.entries(bindings.__wasm).flatMap(([name, test]) => (name.startsWith(PREFIX) ? [test] : []));
if (tests.length === 0) throw new Error(`${process.argv[2]} holds no test`);
const havePassed = await new bindings.WasmBindgenTestContext(false).run(tests);
process.exit(havePassed ? 0 : 1);
