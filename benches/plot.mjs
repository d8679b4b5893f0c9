// The plot of our times beside the peers', as SVG.
import { time } from "./measure.mjs";

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [760, 280, 70, 40, 34];
/** The axis runs over these powers of ten, in seconds. */
const [LEAST, GREATEST] = [-3, 2];
const [OURS, THEIRS, INK, GRID] = ["#2563b0", "#9a5b13", "#222", "#ddd"];

/** @param {number} seconds */
const x = (seconds) => Math.round(LEFT + ((Math.log10(seconds) - LEAST) / (GREATEST - LEAST)) * (WIDTH - LEFT - RIGHT));

/** @type {(left: number, top: number, anchor: string, colour: string, words: string) => string} */
const text = (left, top, anchor, colour, words) =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;

/** @param {{workload: string, ours: number, peer: string, theirs: number}[]} comparisons */
export function plot(comparisons) {
  const bottom = TOP + ROW * comparisons.length;
  const marks = [];
  for (let power = LEAST; power <= GREATEST; power++) {
    const [left, label] = [x(10 ** power), power < 0 ? `${10 ** (power + 3)} ms` : `${10 ** power} s`];
    marks.push(`<path d="M${left} ${TOP}V${bottom}" stroke="${GRID}"/>`, text(left, bottom + 18, "middle", INK, label));
  }
  comparisons.forEach(({ workload, ours, theirs }, row) => {
    const middle = TOP + ROW * (row + 0.5);
    marks.push(
      text(12, middle + 5, "start", INK, workload),
      `<path d="M${x(ours)} ${middle}H${x(theirs)}" stroke="#999"/>`,
      `<circle cx="${x(ours)}" cy="${middle}" r="6" fill="${OURS}"/>`,
      `<rect x="${x(theirs) - 5}" y="${middle - 5}" width="10" height="10" fill="${THEIRS}"/>`,
      text(x(ours) - 10, middle + 5, "end", OURS, time(ours)),
      text(x(theirs) + 10, middle + 5, "start", THEIRS, time(theirs)),
    );
  });
  const peers = [...new Set(comparisons.map(({ peer }) => peer))].join(", ");
  marks.push(text(LEFT, 24, "start", OURS, "● ringcodes"), text(WIDTH - RIGHT, 24, "end", THEIRS, `■ ${peers}`));
  const font = 'font-family="sans-serif" font-size="14"';
  const frame = `xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" ${font}`;
  return `<svg ${frame}>\n<rect width="100%" height="100%" fill="#fff"/>\n${marks.join("\n")}\n</svg>\n`;
}
