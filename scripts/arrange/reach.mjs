// Which functions of a module can ever run, if one of its exports is never called.

import { KIND, SECTION, itemsOf, signaturesOf } from "./binary.mjs";
import { referencesInBody, referencesInSection } from "./references.mjs";

/**
 * It errs only on the side of too many. A call through the table checks the callee's type, so it is taken to reach
 * every function of that type in the table. That tells the page from its workers, since the engines' inner calls pass
 * ranges of 64-bit numbers. JavaScript can call only exports, as wasm-bindgen does not export the table of functions.
 * @param {import("./binary.mjs").Section[]} sections
 * @param {number} imported how many functions are imported
 * @param {string} unused the name of the export
 * @returns {Set<number>} places in the code section
 */
export function reachedWithout(sections, imported, unused) {
  const signatures = signaturesOf(sections).map((signature) => JSON.stringify(signature));
  const types = itemsOf(sections, SECTION.function, (type) => type.number());
  const bodies = itemsOf(sections, SECTION.code, (body) => body.sized());
  const exports = itemsOf(sections, SECTION.export, (item) =>
    ({ name: String(item.sized()), kind: item.byte(), index: item.number() }));
  /** @param {{index: number}[]} functions */
  const places = (functions) => functions.map(({ index }) => index - imported).filter((place) => place >= 0);
  /** @param {number[]} ids */
  const namedIn = (...ids) => places(sections.filter(({ id }) => ids.includes(id)).flatMap(referencesInSection));

  /** @type {Map<string, number[]>} */
  const inTable = new Map(signatures.map((signature) => [signature, []]));
  for (const place of namedIn(SECTION.element)) inTable.get(signatures[types[place]])?.push(place);

  const called = exports.filter(({ name, kind }) => kind === KIND.function && name !== unused);
  const reached = new Set([...places(called), ...namedIn(SECTION.start, SECTION.global)]);
  // A set's loop also visits what is added on the way.
  for (const place of reached) {
    const { functions, indirectTypes } = referencesInBody(bodies[place]);
    for (const callee of places(functions)) reached.add(callee);
    for (const signature of indirectTypes.map((type) => signatures[type])) {
      for (const callee of inTable.get(signature) ?? []) reached.add(callee);
      inTable.delete(signature);
    }
  }
  return reached;
}
