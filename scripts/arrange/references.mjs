// Where a module names a function, a local or an alignment. It knows WebAssembly 2.0, and refuses anything else.

import { KIND, Reader, SECTION, number } from "./binary.mjs";

/** @typedef {{start: number, end: number, index: number}} Reference */

const [END, CALL, CALL_INDIRECT, REF_FUNC, MISCELLANEOUS, SIMD] = [0x0b, 0x10, 0x11, 0xd2, 0xfc, 0xfd];
/** local.get, local.set and local.tee. */
const ON_LOCALS = [0x20, 0x21, 0x22];

/**
 * The immediates of each opcode, from ranges of opcodes: `n` is a number, `a` an alignment, `b` a byte and `v` a vector
 * of numbers.
 * @param {[first: number, last: number, immediates: string][]} ranges Later ones override earlier ones.
 */
function byOpcode(...ranges) {
  /** @type {string[]} */
  const table = Array(0x100);
  for (const [first, last, immediates] of ranges) table.fill(immediates, first, last + 1);
  return table;
}

const PLAIN = byOpcode(
  [0x00, 0x01, ""], // unreachable, nop
  [0x02, 0x04, "n"], // block, loop, if
  [0x05, 0x05, ""], // else
  [0x0c, 0x0d, "n"], // br, br_if
  [0x0e, 0x0e, "vn"], // br_table
  [0x0f, 0x0f, ""], // return
  [0x11, 0x11, "n"], // call_indirect, after its type
  [0x1a, 0x1b, ""], // drop, select
  [0x1c, 0x1c, "v"], // select with types
  [0x23, 0x26, "n"], // globals and tables
  [0x28, 0x3e, "an"], // loads and stores
  [0x3f, 0x42, "n"], // memory.size, memory.grow, integer constants
  [0x43, 0x43, "b".repeat(4)], // f32.const
  [0x44, 0x44, "b".repeat(8)], // f64.const
  [0x45, 0xc4, ""], // arithmetic
  [0xd0, 0xd0, "b"], // ref.null
  [0xd1, 0xd1, ""], // ref.is_null
);

/** @type {Record<number, string[]>} */
const PREFIXED = {
  [MISCELLANEOUS]: byOpcode(
    [0, 7, ""], // saturating truncations
    [8, 17, "n"], // bulk memory and tables
    [8, 8, "nn"], // memory.init
    [10, 10, "nn"], // memory.copy
    [12, 12, "nn"], // table.init
    [14, 14, "nn"], // table.copy
  ),
  [SIMD]: byOpcode(
    [0, 255, ""], // arithmetic
    [0, 11, "an"], // loads and stores
    [12, 13, "b".repeat(16)], // v128.const, shuffle
    [21, 34, "b"], // lanes
    [84, 91, "anb"], // loads and stores of lanes
    [92, 93, "an"], // loads that fill with zeros
  ),
};

class Finder extends Reader {
  /** @type {Reference[]} */
  functions = [];
  /** @type {Reference[]} */
  locals = [];
  /** @type {Reference[]} */
  alignments = [];
  /** @type {number[]} */
  indirectTypes = [];

  reference(found = this.functions) {
    const [start, index] = [this.at, this.number()];
    found.push({ start, end: this.at, index });
  }

  instruction() {
    const opcode = this.byte();
    if (opcode === CALL_INDIRECT) this.indirectTypes.push(this.number());
    if (opcode === CALL || opcode === REF_FUNC) this.reference();
    else if (ON_LOCALS.includes(opcode)) this.reference(this.locals);
    else if (opcode !== END) {
      const immediates = opcode in PREFIXED ? PREFIXED[opcode][this.number()] : PLAIN[opcode];
      if (immediates === undefined) throw new Error(`unknown WebAssembly instruction 0x${opcode.toString(16)}`);
      for (const kind of immediates) {
        if (kind === "n") this.number();
        else if (kind === "a") this.reference(this.alignments);
        else if (kind === "b") this.byte();
        else this.vector(() => this.number());
      }
    }
    return opcode;
  }

  constant() {
    while (this.instruction() !== END);
  }

  global() {
    this.at += 2;
    this.constant();
  }

  export() {
    this.sized();
    if (this.byte() === KIND.function) this.reference();
    else this.number();
  }

  element() {
    const flags = this.number();
    const [isActive, hasKind, hasExpressions] = [!(flags & 1), flags & 3, flags & 4];
    if (isActive && hasKind) this.number();
    if (isActive) this.constant();
    if (hasKind) this.byte();
    this.vector(() => (hasExpressions ? this.constant() : this.reference()));
  }
}

/**
 * What a body names, and the types of the functions that it calls through a table.
 * @param {Buffer} body
 */
export function referencesInBody(body) {
  const finder = new Finder(body);
  /** How many locals there are of each type in turn, after the parameters. */
  const declared = finder.vector(() => [finder.number(), finder.byte()][0]);
  while (!finder.isDone) finder.instruction();
  const { functions, locals, alignments, indirectTypes } = finder;
  return { functions, locals, declared, alignments, indirectTypes };
}

/** @param {import("./binary.mjs").Section} section Any but the code section. */
export function referencesInSection({ id, content }) {
  const finder = new Finder(content);
  if (id === SECTION.global) finder.vector(() => finder.global());
  if (id === SECTION.export) finder.vector(() => finder.export());
  if (id === SECTION.start) finder.reference();
  if (id === SECTION.element) finder.vector(() => finder.element());
  return finder.functions;
}

/**
 * @param {Buffer} bytes
 * @param {Reference[]} references
 * @param {(index: number) => number} newIndex
 */
export function renumbered(bytes, references, newIndex) {
  const before = (/** @type {number} */ i) => bytes.subarray(references[i - 1]?.end, references[i]?.start);
  const pieces = references.flatMap(({ index }, i) => [before(i), number(newIndex(index))]);
  return Buffer.concat([...pieces, before(references.length)]);
}
