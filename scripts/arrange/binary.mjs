// Numbers, vectors and sections in WebAssembly's binary format.

export const SECTION = { custom: 0, type: 1, function: 3, global: 6, export: 7, start: 8, element: 9, code: 10 };
/** What an export is. */
export const KIND = { function: 0, table: 1 };
/** The magic number and the version. */
const PREAMBLE_BYTES = 8;

export class Reader {
  at = 0;

  /** @param {Buffer} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  get isDone() {
    return this.at >= this.bytes.length;
  }

  byte() {
    return this.bytes[this.at++];
  }

  /** An unsigned LEB128 number. It serves to skip a signed one too. */
  number() {
    for (let value = 0, place = 1; ; place *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * place;
      if (!(byte & 0x80)) return value;
    }
  }

  /** Bytes that follow their own length. */
  sized() {
    const length = this.number();
    return this.bytes.subarray(this.at, (this.at += length));
  }

  /**
   * @template T
   * @param {() => T} item
   */
  vector(item) {
    return Array.from({ length: this.number() }, item);
  }
}

/** @param {number} value */
export function number(value) {
  const bytes = [];
  for (; value >= 0x80; value >>>= 7) bytes.push((value & 0x7f) | 0x80);
  return Buffer.from([...bytes, value]);
}

/** @param {Buffer} bytes */
export const sized = (bytes) => Buffer.concat([number(bytes.length), bytes]);

/** @param {Buffer[]} items */
export const vector = (items) => Buffer.concat([number(items.length), ...items]);

/** @typedef {{id: number, content: Buffer}} Section */

/** @param {Buffer} module */
export function readSections(module) {
  const reader = new Reader(module.subarray(PREAMBLE_BYTES));
  /** @type {Section[]} */
  const sections = [];
  while (!reader.isDone) sections.push({ id: reader.byte(), content: reader.sized() });
  return { preamble: module.subarray(0, PREAMBLE_BYTES), sections };
}

/**
 * The items of a section that is one vector.
 * @template T
 * @param {Section[]} sections
 * @param {number} id
 * @param {(reader: Reader) => T} item
 */
export function itemsOf(sections, id, item) {
  const reader = new Reader(sections.find((section) => section.id === id)?.content ?? number(0));
  return reader.vector(() => item(reader));
}

/**
 * Each type's parameters and results, at a byte each.
 * @param {Section[]} sections
 */
export const signaturesOf = (sections) =>
  itemsOf(sections, SECTION.type, (type) => ({ form: type.byte(), parameters: type.sized(), results: type.sized() }));

/** @param {{preamble: Buffer, sections: Section[]}} module */
export const writeSections = ({ preamble, sections }) =>
  Buffer.concat([preamble, ...sections.flatMap(({ id, content }) => [Buffer.of(id), sized(content)])]);
