// `node scripts/same-site.mjs FOLDER FOLDER` fails unless two built sites are the same but for their files' names.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** @param {string | Buffer} content */
const hash = (content) => createHash("sha256").update(content).digest("hex");

/**
 * The page with each address replaced by a hash of the file there, the single-file copy, and the number of files.
 * @param {string} folder
 */
function describe(folder) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(folder, name));
  const page = String(read("index.html")).replace(/"\.\/([^"]+)"/g, (_, name) => hash(read(name)));
  return { page: page.split("\n"), singleFile: hash(read("ringcodes.html")), files: readdirSync(folder).length };
}

assert.deepEqual(describe(process.argv[2]), describe(process.argv[3]));
