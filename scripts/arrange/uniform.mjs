// Choices in a function that have no meaning, made by one rule, so that like functions have like bytes.

import { referencesInBody, renumbered } from "./references.mjs";

/**
 * Among the locals of each type, the most used come first, and then those that are used first.
 * @param {Buffer} body
 * @param {number} parameters They have the first indices, and keep them.
 */
export function withLocalsInOrder(body, parameters) {
  const { locals, declared } = referencesInBody(body);
  /** @type {Map<number, number>} In order of first use. */
  const uses = new Map();
  for (const { index } of locals) uses.set(index, (uses.get(index) ?? 0) + 1);
  const order = [...uses].sort(([, a], [, b]) => b - a).map(([index]) => index);
  /** @type {Map<number, number>} */
  const moved = new Map();
  let first = parameters;
  for (const count of declared) {
    order.filter((index) => first <= index && index < first + count).forEach((index, i) => moved.set(index, first + i));
    first += count;
  }
  return renumbered(body, locals, (index) => moved.get(index) ?? index);
}

/**
 * An alignment is only a hint, of no use on x86-64 or ARM64.
 * @param {Buffer} body
 */
export const withoutAlignments = (body) => renumbered(body, referencesInBody(body).alignments, () => 0);
