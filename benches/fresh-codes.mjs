// Codes of the benchmark's kinds, drawn from a seed, so that no method can be fitted to the listed ones.
import { createHash } from "node:crypto";
import { runProgram } from "./measure.mjs";

/**
 * @typedef {{matrix?: number[][], n?: number, ideals?: string, ring?: string, extend?: boolean}} Given
 * @typedef {{name: string, p: number, s: number, given: Given}} Workload
 * @typedef {(bound: number) => number} Random gives a whole number below the bound
 */

/**
 * @param {string} seed
 * @returns {Random}
 */
export function seeded(seed) {
  let draws = 0;
  return (bound) => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32LE() % bound;
}

/**
 * The odds of the ideals 0, ⟨v + 2w⟩ and 1. Uniform ideals nearly always give the distance 4, which is no test. The
 * best codes have mostly these three, and the hardest have many ⟨v + 2w⟩ and few others.
 * @param {Random} random
 */
export const freshOdds = (random) => [2 + random(6), random(9), random(7)];

/**
 * A code over Z4 + vZ4.
 * @param {number} n
 * @param {Random} random
 * @param {number[]} odds as from {@link freshOdds}, against 1 for ⟨2, v⟩ and 1 for ⟨2⟩ or ⟨2v⟩
 * @returns {Workload}
 */
export function freshRingCode(n, random, odds) {
  /** @type {{coefficients: number[]}[]} */
  const factors = JSON.parse(runProgram(`factors -p 2 -s 2 -n ${n} --json`.split(" "))).factors;
  const ideals = factors.map(({ coefficients }) => {
    const withW = ["v", ...coefficients.slice(1).map((_, power) => `${2 * random(2)}x^${power}`)].join("+");
    const common = ["0", withW, "1"].flatMap((ideal, i) => Array(odds[i]).fill(ideal));
    const choices = [...common, "2,v", ["2", "2v"][random(2)]];
    return choices[random(choices.length)];
  });
  return { name: `ring-${n}`, p: 2, s: 2, given: { n, ideals: ideals.join(";") } };
}

/**
 * A code over the integers modulo 2^s with a uniformly random generator matrix.
 * @param {{s: number, length: number, rows: number}} shape
 * @param {Random} random
 * @returns {Workload}
 */
export function freshMatrix({ s, length, rows }, random) {
  const matrix = Array.from({ length: rows }, () => Array.from({ length }, () => random(2 ** s)));
  return { name: `matrix-${length}-${rows}`, p: 2, s, given: { matrix } };
}
