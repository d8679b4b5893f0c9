// The atlas's tables: which there are, and their rows in CSV files.

import { existsSync, readFileSync, writeFileSync } from "node:fs";

/**
 * The best code known of one type. No code of the type has a distance above `atMost`.
 * @typedef {{n: number, size: number, type: string, lower: number, upper: number, atMost: number, label: string}} Row
 * @typedef {{name: string, title: string, p: number, s: number, flags: string[], lengths: number[]}} Table
 */

/** @type {(p: number, first: number, last: number) => number[]} */
const primeTo = (p, first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i).filter((n) => n % p !== 0);

/** @type {Table[]} */
export const TABLES = [
  { name: "z4v", title: "Z4 + vZ4", p: 2, s: 2, flags: [], lengths: primeTo(2, 1, 43) },
  { name: "z4v-long", title: "Z4 + vZ4", p: 2, s: 2, flags: [], lengths: primeTo(2, 45, 63) },
  {
    name: "z4v-self-dual", title: "Z4 + vZ4, self-dual", p: 2, s: 2, flags: ["--self-dual"], lengths: primeTo(2, 1, 63),
  },
  { name: "z4", title: "Z4", p: 2, s: 2, flags: ["--ring", "Zq"], lengths: primeTo(2, 1, 63) },
  { name: "z8v", title: "Z8 + vZ8", p: 2, s: 3, flags: [], lengths: primeTo(2, 1, 13) },
  { name: "z9v", title: "Z9 + vZ9", p: 3, s: 2, flags: [], lengths: primeTo(3, 1, 8) },
];

const HEADING = "n,size_exponent,type,distance_lower,distance_upper,proven,best_at_most,label";

/** @param {Table} table */
const path = (table) => `docs/atlas/${table.name}.csv`;

/** @param {Row} row */
export const isProven = (row) => row.lower === row.atMost;

/** @type {(table: Table) => Row[]} */
export function readRows(table) {
  const lines = existsSync(path(table)) ? readFileSync(path(table), "utf8").trim().split("\n").slice(1) : [];
  return lines.map((line) => {
    const [n, size, type, lower, upper, , atMost, label] = line.split(",");
    return { n: +n, size: +size, type, lower: +lower, upper: +upper, atMost: +atMost, label };
  });
}

/** @type {(table: Table, rows: Row[]) => void} */
export function writeRows(table, rows) {
  const lines = rows.map((row) =>
    [row.n, row.size, row.type, row.lower, row.upper, isProven(row), row.atMost, row.label]);
  writeFileSync(path(table), [HEADING, ...lines, ""].join("\n"));
}

/**
 * For each length and type, the better code and the tighter bound.
 * @param {Row[]} rows
 */
export function merged(rows) {
  /** @type {Map<string, Row>} */
  const best = new Map();
  for (const row of rows) {
    const key = `${row.n} ${row.type}`;
    const old = best.get(key) ?? row;
    const better = row.lower > old.lower ? row : old;
    const atMost = Math.min(old.atMost, row.atMost);
    const upper = Math.min(better.upper, atMost, row.label === better.label ? row.upper : Infinity);
    if (upper < better.lower) throw new Error(`${row.label} and ${old.label} contradict each other`);
    best.set(key, { ...better, upper, atMost });
  }
  const byType = new Intl.Collator("en", { numeric: true });
  return [...best.values()].sort((a, b) => a.n - b.n || a.size - b.size || byType.compare(b.type, a.type));
}

/**
 * Of the rows of one length, the first with the greatest settled distance for each size. `isUnbeaten` says that no
 * other row of the size leaves room for more.
 * @param {Row[]} rows
 */
export function bestBySize(rows) {
  return [...new Set(rows.map((row) => row.size))].flatMap((size) => {
    const rivals = rows.filter((row) => row.size === size);
    const [best] = rivals.filter((row) => row.lower === row.upper).sort((a, b) => b.lower - a.lower);
    return best ? [{ ...best, isUnbeaten: rivals.every((row) => row.atMost <= best.lower) }] : [];
  });
}
