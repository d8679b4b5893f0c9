// The names of a site's files.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join, parse } from "node:path";

/**
 * Writes a file to the site and returns its address. The name holds a hash, so no cache can mix two releases.
 * @param {string} folder
 * @param {string} path Its last part gives the name.
 * @param {Buffer} content
 */
export function publish(folder, path, content) {
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 16);
  const { name, ext } = parse(path);
  const file = `${name}-${hash}${ext}`;
  writeFileSync(join(folder, file), content);
  return `./${file}`;
}
