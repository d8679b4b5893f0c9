// `node scripts/site.mjs BINDINGS FOLDER` writes the site to a folder, from index.html and wasm-bindgen's output.
// It does with the `data-trunk` tags what Trunk does, and `scripts/test trunk` checks that the two agree.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";

const [bindings, folder] = process.argv.slice(2);

/**
 * Copies a file to the site and returns its address. The name holds a hash, so no cache can mix two releases.
 * @param {string} path
 */
function publish(path) {
  const content = readFileSync(path);
  const hash = createHash("sha256").update(content).digest("hex").slice(0, 16);
  const { name, ext } = parse(path);
  const file = `${name}-${hash}${ext}`;
  writeFileSync(join(folder, file), content);
  return `./${file}`;
}

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const settings = readFileSync("Trunk.toml", "utf8");
const [js, wasm] = ["page.js", "page_bg.wasm"].map((name) => publish(join(bindings, name)));

/** @param {string} name One of the patterns in Trunk.toml. */
function fillPattern(name) {
  const pattern = new RegExp(`^${name} = '(.*)'`, "m").exec(settings)?.[1];
  if (!pattern) throw new Error(`Trunk.toml has no ${name}`);
  return pattern.replaceAll("{base}{js}", js).replaceAll("{base}{wasm}", wasm);
}

const page = readFileSync("index.html", "utf8")
  .replace(/<link data-trunk rel="css" href="([^"]+)">/g, (_, css) => `<link rel="stylesheet" href="${publish(css)}"/>`)
  .replace(/<script data-trunk defer src="([^"]+)">/g, (_, script) => `<script src="${publish(script)}" defer>`)
  .replace(/<link data-trunk rel="rust"[^>]*>/, fillPattern("pattern_script"))
  .replace("</head>", `${fillPattern("pattern_preload")}</head>`);

const unknown = /<[^<]*data-trunk[^>]*>/.exec(page);
if (unknown) throw new Error(`scripts/site.mjs does not know the tag ${unknown[0]}`);
writeFileSync(join(folder, "index.html"), page);
