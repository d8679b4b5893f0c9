// `node scripts/inline.mjs FOLDER` moves a built site's styles into index.html, so that its first text waits for no
// other file. It adds ringcodes.html, which holds the scripts and the module too, and works from disk.
// Each page's policy allows exactly what it holds, by hash.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const STYLE_SHEET = /\s*<link rel="stylesheet" href="([^"]+)"[^>]*>/g;
const SCRIPT = /<script[^>]* src="([^"]+)"[^>]*><\/script>/g;

const folder = process.argv[2];

/** @param {string} address A browser hashes a text after it has made line ends uniform. */
const read = (address) => readFileSync(join(folder, address), "utf8").replaceAll("\r\n", "\n");

/**
 * @param {"script" | "style"} tag
 * @param {string} text
 * @param {string} [attributes]
 */
function inline(tag, text, attributes = "") {
  if (text.includes(`</${tag}`)) throw new Error(`a ${tag} would end its own <${tag}>`);
  const hash = `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return { element: `<${tag}${attributes}>${text}</${tag}>`, hash };
}

/**
 * @param {string} page
 * @param {string[]} sheets
 */
function withStyles(page, sheets) {
  const { element, hash } = inline("style", sheets.map(read).join("").replace(/\/\*.*?\*\/\s*/gs, ""));
  return page
    .replace(STYLE_SHEET, "")
    .replace("style-src 'self'", `style-src ${hash}`)
    .replace("</head>", () => `${element}</head>`);
}

/** @param {string} page */
function withScripts(page) {
  const scripts = [...page.matchAll(SCRIPT)].map(([tag, address]) =>
    inline("script", read(address), tag.includes('id="glue"') ? ' id="glue"' : ""));
  const module = readFileSync(join(folder, /data-wasm="([^"]+)"/.exec(page)?.[1] ?? "")).toString("base64");
  const elements = [`<script id="wasm" type="application/octet-stream">${module}</script>`];
  return page
    .replace(/<link rel="preload"[^>]*>/, "")
    .replace(SCRIPT, "")
    .replace("script-src 'self'", `script-src ${scripts.map(({ hash }) => hash).join(" ")}`)
    .replace(" connect-src 'self';", "")
    .replace("</body>", () => `${elements.concat(scripts.map(({ element }) => element)).join("\n")}\n</body>`);
}

const linked = read("index.html");
const sheets = [...linked.matchAll(STYLE_SHEET)].map(([, address]) => address);
const page = withStyles(linked, sheets);
writeFileSync(join(folder, "index.html"), page);
writeFileSync(join(folder, "ringcodes.html"), withScripts(page));
for (const sheet of sheets) rmSync(join(folder, sheet));
