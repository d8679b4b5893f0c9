// One file that starts with the page's module and ends with what the workers' module adds. www/boot.js reads it.

import { SECTION, itemsOf, number, sized, writeSections } from "./binary.mjs";

/** No locals, `unreachable`, `end`: a valid body for a function of any type. */
const TRAP = sized(Buffer.of(0x00, 0x00, 0x0b));

/** @type {(id: number, content: Buffer[]) => Buffer} What stands before a section's content. */
const heading = (id, content) => Buffer.concat([Buffer.of(id), number(Buffer.concat(content).length)]);

/**
 * In the page's module, the functions that only workers run are traps. Their true bodies follow in a custom section.
 * @param {{preamble: Buffer, sections: import("./binary.mjs").Section[]}} module
 * @param {number} pageFunctions how many of its functions, from the first, the page needs
 * @returns {{file: Buffer, layout: Layout}}
 */
export function pageFirst({ preamble, sections }, pageFunctions) {
  const code = sections.findIndex(({ id }) => id === SECTION.code);
  const before = writeSections({ preamble, sections: sections.slice(0, code) });
  const after = writeSections({ preamble: Buffer.of(), sections: sections.slice(code + 1) });
  const bodies = itemsOf(sections, SECTION.code, (body) => sized(body.sized()));
  const shared = Buffer.concat([number(bodies.length), ...bodies.slice(0, pageFunctions)]);
  const held = Buffer.concat(bodies.slice(pageFunctions));
  const traps = Buffer.concat(bodies.slice(pageFunctions).map(() => TRAP));

  const wholeHeading = heading(SECTION.code, [shared, held]);
  const ofPage = [before, heading(SECTION.code, [shared, traps]), shared, traps, after];
  const whole = [before, wholeHeading, shared, held, after];
  const rest = [sized(Buffer.from("workers")), wholeHeading, held];
  const pieces = [...ofPage, heading(SECTION.custom, rest), ...rest];
  if (![pieces, whole].every((module) => WebAssembly.validate(Buffer.concat(module)))) {
    throw new Error("arranging the module made it invalid");
  }

  /** @type {(piece: Buffer) => [number, number]} */
  const range = (piece) => {
    const start = Buffer.concat(pieces.slice(0, pieces.indexOf(piece))).length;
    return [start, start + piece.length];
  };
  return { file: Buffer.concat(pieces), layout: { page: Buffer.concat(ofPage).length, whole: whole.map(range) } };
}
