// The best code of each size, as the web page carries it. src/search/atlas.rs describes the format.

import { writeFileSync } from "node:fs";

import { bestBySize } from "./tables.mjs";

/** @typedef {{rows: import("./tables.mjs").Row[], types: number}} Length */

/** A label's start, its groups and its check characters. */
const LABEL = /^(\w+-(?:z-)?)(.+)-\w+$/;

/** @param {Length} length */
function linesOf({ rows, types }) {
  /** @type {string[]} */
  const lines = [];
  for (const { label, size, lower, isUnbeaten } of bestBySize(rows)) {
    const [, start, groups] = LABEL.exec(label) ?? [];
    lines[0] = start;
    lines[size] = `${groups} ${lower}${isUnbeaten && rows.length === types ? "" : " unproven"}`;
  }
  return Array.from(lines, (line = "") => `${line}\n`);
}

/** @param {Length[]} lengths */
export function writeLookup(lengths) {
  writeFileSync("src/search/atlas.txt", lengths.flatMap(linesOf).join(""));
}
