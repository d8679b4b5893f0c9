// The parts of docs/atlas.md that follow from the tables.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";

import { plot } from "./plot.mjs";
import { TABLES, bestBySize, isProven } from "./tables.mjs";

/** @typedef {import("./main.mjs").Length} Length */

const PAGE = "docs/atlas.md";
const PLOTTED = [15, 31, 63];

/** @param {(string | number)[][]} lines */
function markdown([heading, ...rows]) {
  return [heading, heading.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** @param {number} number */
const grouped = (number) => number.toLocaleString("en");

/** @param {Length[]} lengths */
function contents(lengths) {
  const rows = TABLES.map((table) => {
    const own = lengths.filter((length) => length.table === table);
    const all = own.flatMap(({ rows }) => rows);
    const open = own.filter(({ rows, types }) => rows.filter(isProven).length < types).map(({ n }) => n);
    const counts = [own.reduce((sum, { types }) => sum + types, 0), all.length, all.filter(isProven).length];
    const range = `${table.lengths[0]} to ${table.lengths.at(-1)}`;
    return [`[${table.title}](atlas/${table.name}.csv)`, range, ...counts.map(grouped), open.join(", ") || "none"];
  });
  return markdown([["Table", "n", "Types", "Rows", "Proven", "Lengths with open types"], ...rows]);
}

/** @param {Length[]} lengths */
function selfDual(lengths) {
  const cells = lengths.filter(({ table }) => table.flags.includes("--self-dual")).map(({ n, rows, types }) => {
    const best = Math.max(...rows.map((row) => row.lower));
    return { n, distance: `${rows.length === types && rows.every((row) => row.atMost <= best) ? "" : "≥ "}${best}` };
  });
  const halves = [cells.slice(0, cells.length / 2), cells.slice(cells.length / 2)];
  return halves.map((half) => markdown([["n", ...half.map(({ n }) => n)], ["d", ...half.map((cell) => cell.distance)]]))
    .join("\n\n");
}

/**
 * The codes over Z4 and Z4 + vZ4 whose binary images beat the best linear code that GUAVA knows. Each question
 * takes it a while, so a code is left out if a larger one has its distance.
 * @param {Length[]} lengths
 */
function beyondLinear(lengths) {
  const images = lengths.filter(({ table }) => table.p ** table.s === 4 && !table.flags.includes("--self-dual"))
    .flatMap(({ table, n, rows }) => {
      const bits = (table.flags.includes("Zq") ? 2 : 4) * n;
      const best = bestBySize(rows);
      const isOutdone = best.map((row) => best.some((other) => other.size > row.size && other.lower >= row.lower));
      return best.filter((_, i) => !isOutdone[i]).map((row) => ({ ...row, bits }));
    });
  const questions = images.map(({ bits, size }) => `Print(LowerBoundMinimumDistance(${bits}, ${size}, 2), "\\n");`);
  const start = ['LoadPackage("guava", false);;', 'Print(InstalledPackageVersion("guava"), "\\n");'];
  const input = [...start, ...questions].join("\n");
  const [version, ...linear] = execFileSync("gap", ["-q", "-b", "-A"], { input, encoding: "utf8" }).trim().split("\n");
  if (linear.length !== images.length || !linear.every((answer) => /^\d+$/.test(answer))) {
    throw new Error("GUAVA did not answer every question");
  }
  const better = images.filter(({ lower }, i) => lower > Number(linear[i])).sort((a, b) => a.bits - b.bits);
  const rows = better.map(({ bits, size, lower, type, label }) => [bits, size, lower, type, `\`${label}\``]);
  const date = new Date().toISOString().slice(0, "yyyy-mm-dd".length);
  const heading = ["Bits", "log₂ size", "Distance", "Type", "Label"];
  return `Asked of GUAVA ${version} on ${date}:\n\n${markdown([heading, ...rows])}`;
}

/**
 * Replaces what stands between each `<!-- name -->` and the next `<!-- end -->`, and draws the plot.
 * @param {Length[]} lengths
 */
export function writePage(lengths) {
  const parts = { contents: contents(lengths), "self-dual": selfDual(lengths), "beyond-linear": beyondLinear(lengths) };
  let page = readFileSync(PAGE, "utf8");
  for (const [name, text] of Object.entries(parts)) {
    const [start, end] = [`<!-- ${name} -->`, "<!-- end -->"];
    page = page.replace(new RegExp(`${start}[^]*?${end}`), () => [start, text, end].join("\n\n"));
  }
  writeFileSync(PAGE, page);
  const overZ4v = lengths.filter(({ table }) => table.p ** table.s === 4 && !table.flags.length);
  writeFileSync("docs/atlas/best.svg", plot(overZ4v.filter(({ n }) => PLOTTED.includes(n))));
}
