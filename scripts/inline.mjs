// `node scripts/inline.mjs FOLDER` adds ringcodes.html to a built site: the site as one file that works from disk.
// Its policy allows exactly its own scripts and styles, by their hashes.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";

const folder = process.argv[2];

/** @param {string} address */
const read = (address) => readFileSync(`${folder}/${address}`);

/** @type {{script: string[], style: string[]}} */
const hashes = { script: [], style: [] };

/**
 * @param {"script" | "style"} tag
 * @param {string} address
 * @param {string} [attributes]
 */
const inline = (tag, address, attributes = "") => {
  // A browser hashes the text after it has made line ends uniform.
  const text = read(address).toString().replaceAll("\r\n", "\n");
  if (text.includes(`</${tag}`)) throw new Error(`${address} would end its own <${tag}>`);
  hashes[tag].push(`'sha256-${createHash("sha256").update(text).digest("base64")}'`);
  return `<${tag}${attributes}>${text}</${tag}>`;
};

/** @type {string[]} */
const scripts = [];
const page = read("index.html")
  .toString()
  .replace(/<link rel="preload"[^>]*>/, "")
  .replace(/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, address) => inline("style", address))
  .replace(/<script[^>]* src="([^"]+)"[^>]*><\/script>/g, (tag, address) => {
    const wasm = /data-wasm="([^"]+)"/.exec(tag)?.[1];
    const encoded = wasm && read(wasm).toString("base64");
    if (encoded) scripts.push(`<script id="wasm" type="application/octet-stream">${encoded}</script>`);
    scripts.push(inline("script", address, wasm ? ' id="glue"' : ""));
    return "";
  })
  .replace("script-src 'self'", `script-src ${hashes.script.join(" ")}`)
  .replace("style-src 'self'", `style-src ${hashes.style.join(" ")}`)
  .replace(" connect-src 'self';", "")
  .replace("</body>", () => `${scripts.join("\n")}\n</body>`);

writeFileSync(`${folder}/ringcodes.html`, page);
