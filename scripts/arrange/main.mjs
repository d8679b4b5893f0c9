// `node scripts/arrange/main.mjs FOLDER` arranges the WebAssembly module of a built site for its download.
// Like functions go side by side, since gzip looks back only 32 kB. Those that only workers run go last, so that the
// page can start without them. Every function does what it did.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { publish } from "../publish.mjs";
import { Reader, SECTION, itemsOf, number, readSections, signaturesOf, sized, vector } from "./binary.mjs";
import { bySimilarity } from "./order.mjs";
import { pageFirst } from "./page-first.mjs";
import { reachedWithout } from "./reach.mjs";
import { referencesInBody, referencesInSection, renumbered } from "./references.mjs";
import { withLocalsInOrder, withoutAlignments } from "./uniform.mjs";

/** @typedef {import("./binary.mjs").Section} Section */

/** The export of src/bin/page.rs that only workers call. */
const WORKERS_EXPORT = "run_job";

/**
 * The names of functions go by their old indices, and a stripped module has none that is worth keeping.
 * @param {Section} section
 */
const isNames = ({ id, content }) => id === SECTION.custom && String(new Reader(content).sized()) === "name";

/** @param {Buffer<ArrayBuffer>} module */
function arranged(module) {
  const { preamble, sections } = readSections(module);
  const types = itemsOf(sections, SECTION.function, (type) => type.number());
  const signatures = signaturesOf(sections);
  const bodies = itemsOf(sections, SECTION.code, (body) => body.sized()).map((body, place) =>
    withLocalsInOrder(withoutAlignments(body), signatures[types[place]].parameters.length));

  // Imported functions have the first indices, and keep them.
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(module)).filter(({ kind }) => kind === "function");
  const ofPage = reachedWithout(sections, imported.length, WORKERS_EXPORT);
  const order = [true, false].flatMap((isOfPage) => {
    const places = [...bodies.keys()].filter((place) => ofPage.has(place) === isOfPage);
    return bySimilarity(places.map((place) => bodies[place])).map((i) => places[i]);
  });
  const moved = new Map(order.map((old, place) => [imported.length + old, imported.length + place]));
  const newIndex = (/** @type {number} */ index) => moved.get(index) ?? index;

  /** @param {Section} section */
  const newContent = (section) => {
    if (section.id === SECTION.function) return vector(order.map((i) => number(types[i])));
    if (section.id !== SECTION.code) return renumbered(section.content, referencesInSection(section), newIndex);
    return vector(order.map((i) => sized(renumbered(bodies[i], referencesInBody(bodies[i]).functions, newIndex))));
  };
  const kept = sections.filter((section) => !isNames(section));
  const newSections = kept.map((section) => ({ ...section, content: newContent(section) }));
  return pageFirst({ preamble, sections: newSections }, ofPage.size);
}

const folder = process.argv[2];
const page = readFileSync(join(folder, "index.html"), "utf8");
const [attribute, address] = /data-wasm="([^"]+)"/.exec(page) ?? [];
if (!attribute) throw new Error(`${folder}/index.html names no module`);
const { file, layout } = arranged(readFileSync(join(folder, address)));
rmSync(join(folder, address));
const described = page.replace(attribute, `${attribute} data-layout='${JSON.stringify(layout)}'`);
writeFileSync(join(folder, "index.html"), described.replaceAll(address, publish(folder, "page_bg.wasm", file)));
