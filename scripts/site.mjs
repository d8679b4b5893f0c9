// `node scripts/site.mjs BINDINGS FOLDER` writes the site to a folder, from index.html and wasm-bindgen's output.
// It does with the `data-trunk` tags what Trunk does, and `scripts/test trunk` checks that the two agree.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { publish } from "./publish.mjs";

const [bindings, folder] = process.argv.slice(2);

/** @param {string} path */
const copy = (path) => publish(folder, path, readFileSync(path));

rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const settings = readFileSync("Trunk.toml", "utf8");
const [js, wasm] = ["page.js", "page_bg.wasm"].map((name) => copy(join(bindings, name)));

/** @param {string} name One of the patterns in Trunk.toml. */
function fillPattern(name) {
  const pattern = new RegExp(`^${name} = '(.*)'`, "m").exec(settings)?.[1];
  if (!pattern) throw new Error(`Trunk.toml has no ${name}`);
  return pattern.replaceAll("{base}{js}", js).replaceAll("{base}{wasm}", wasm);
}

const page = readFileSync("index.html", "utf8")
  .replace(/<link data-trunk rel="css" href="([^"]+)">/g, (_, css) => `<link rel="stylesheet" href="${copy(css)}"/>`)
  .replace(/<script data-trunk defer src="([^"]+)">/g, (_, script) => `<script src="${copy(script)}" defer>`)
  .replace(/<link data-trunk rel="rust"[^>]*>/, fillPattern("pattern_script"))
  .replace("</head>", `${fillPattern("pattern_preload")}</head>`);

const unknown = /<[^<]*data-trunk[^>]*>/.exec(page);
if (unknown) throw new Error(`scripts/site.mjs does not know the tag ${unknown[0]}`);
writeFileSync(join(folder, "index.html"), page);
