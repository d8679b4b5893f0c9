// `node scripts/arrange/main.mjs MODULE` puts like functions of a WebAssembly module side by side, in place.
// gzip looks back only 32 kB, and wasm-bindgen leaves the functions in order of size. No instruction changes but for
// the indices of functions.
import { readFileSync, writeFileSync } from "node:fs";

import { Reader, SECTION, number, readSections, sized, vector, writeSections } from "./binary.mjs";
import { bySimilarity } from "./order.mjs";
import { referencesInBody, referencesInSection, renumbered } from "./references.mjs";

/** @typedef {import("./binary.mjs").Section} Section */

/**
 * The names of functions go by their old indices, and a stripped module has none that is worth keeping.
 * @param {Section} section
 */
const isNames = ({ id, content }) => id === SECTION.custom && String(new Reader(content).sized()) === "name";

/** @param {Buffer<ArrayBuffer>} module */
function arranged(module) {
  const { preamble, sections } = readSections(module);
  const [typeReader, bodyReader] = [SECTION.function, SECTION.code].map((wanted) =>
    new Reader(sections.filter(({ id }) => id === wanted)[0].content));
  const [types, bodies] = [typeReader.vector(() => typeReader.number()), bodyReader.vector(() => bodyReader.sized())];

  // Imported functions have the first indices, and keep them.
  const imported = WebAssembly.Module.imports(new WebAssembly.Module(module)).filter(({ kind }) => kind === "function");
  const order = bySimilarity(bodies);
  const moved = new Map(order.map((old, place) => [imported.length + old, imported.length + place]));
  const newIndex = (/** @type {number} */ index) => moved.get(index) ?? index;

  /** @param {Section} section */
  const newContent = (section) => {
    if (section.id === SECTION.function) return vector(order.map((i) => number(types[i])));
    if (section.id !== SECTION.code) return renumbered(section.content, referencesInSection(section), newIndex);
    return vector(order.map((i) => sized(renumbered(bodies[i], referencesInBody(bodies[i]), newIndex))));
  };
  const kept = sections.filter((section) => !isNames(section));
  return writeSections({ preamble, sections: kept.map((section) => ({ ...section, content: newContent(section) })) });
}

const path = process.argv[2];
const module = arranged(readFileSync(path));
if (!WebAssembly.validate(module)) throw new Error(`arranging ${path} made it invalid`);
writeFileSync(path, module);
