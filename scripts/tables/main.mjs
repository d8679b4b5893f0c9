// Runs the atlas's searches, and writes its tables, its page and the lookup that the web page carries.
// Usage: node main.mjs PROGRAM FOLDER_FOR_PROGRESS [SECONDS] [TABLE or TABLE:N ...]

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { writeLookup } from "./lookup.mjs";
import { writePage } from "./page.mjs";
import { TABLES, merged, readRows, writeRows } from "./tables.mjs";

/**
 * @typedef {import("./tables.mjs").Table} Table
 * @typedef {import("./tables.mjs").Row} Row
 * @typedef {{table: Table, n: number, rows: Row[], types: number}} Length
 */

const [program, folder, seconds = "20", ...chosen] = process.argv.slice(2);
const names = TABLES.flatMap(({ name, lengths }) => [name, ...lengths.map((n) => `${name}:${n}`)]);
if (!(Number(seconds) >= 0) || !chosen.every((name) => names.includes(name))) {
  const tables = TABLES.map(({ name }) => name).join(", ");
  console.error(`Give a number of seconds, then any of ${tables}, or one length as z4v:15.`);
  process.exit(2);
}

/** @type {(table: Table, n: number, flags: string[]) => string} */
function search(table, n, flags) {
  const space = ["-p", table.p, "-s", table.s, "-n", n].map(String);
  const command = ["search", ...space, ...table.flags, "--best", ...flags];
  return execFileSync(program, command, { encoding: "utf8", stdio: "pipe" });
}

/** @type {(table: Table, n: number) => Row[]} */
function searchOn(table, n) {
  const file = `${folder}/${table.name}-${n}.jsonl`;
  search(table, n, ["--json", "--time-limit", seconds, "--output", file]);
  const found = readFileSync(file, "utf8").split("\n").filter(Boolean).map((line) => JSON.parse(line));
  /** @type {(rows: number, valuation: number) => string[]} */
  const power = (rows, valuation) => (rows ? [`${table.p ** (table.s - valuation)}^${rows}`] : []);
  return found.filter((row) => row.minimum).map(({ size_exponent, type, minimum, best_at_most, label }) => (
    { n, size: size_exponent, type: type.flatMap(power).join(" "), ...minimum, atMost: best_at_most, label }
  ));
}

/**
 * How many types there are, not counting the zero code's.
 * @type {(table: Table, n: number) => number}
 */
function typeCount(table, n) {
  const [, count] = search(table, n, ["--size", "1-", "--time-limit", "0"]).match(/of ([\d,]+) type/) ?? [];
  return Number(count.replaceAll(",", ""));
}

/** @type {Length[]} */
const lengths = [];
for (const table of TABLES) {
  let rows = readRows(table);
  for (const n of table.lengths) {
    const isChosen = !chosen.length || chosen.includes(table.name) || chosen.includes(`${table.name}:${n}`);
    if (isChosen && Number(seconds) > 0) {
      console.error(`ringcodes: searching ${table.title}, n = ${n}`);
      rows = merged([...rows, ...searchOn(table, n)]);
      writeRows(table, rows);
    }
    lengths.push({ table, n, rows: rows.filter((row) => row.n === n), types: typeCount(table, n) });
  }
}

writeLookup(lengths.filter(({ table }) => !table.flags.includes("--self-dual")));
writePage(lengths);
