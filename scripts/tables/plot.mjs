// The atlas's plot: the best distance against the size, for some lengths over Z4 + vZ4.

import { bestBySize } from "./tables.mjs";

const [WIDTH, HEIGHT] = [720, 400];
const MARGIN = { left: 56, right: 20, top: 20, bottom: 48 };
const [MOST_SIZE, MOST_DISTANCE, TICK] = [256, 128, 32];
const COLOURS = ["#1b7a5a", "#2456b3", "#c2571a"];

/** @param {number} size */
const x = (size) => (MARGIN.left + (size / MOST_SIZE) * (WIDTH - MARGIN.left - MARGIN.right)).toFixed(1);
/** @param {number} distance */
const y = (distance) =>
  (HEIGHT - MARGIN.bottom - (distance / MOST_DISTANCE) * (HEIGHT - MARGIN.top - MARGIN.bottom)).toFixed(1);
/** @type {(most: number, step: number) => number[]} */
const ticks = (most, step) => Array.from({ length: most / step + 1 }, (_, i) => i * step);
/** @type {(size: number, distance: number, colour: string, isFilled: boolean) => string} */
const point = (size, distance, colour, isFilled) =>
  `<circle cx="${x(size)}" cy="${y(distance)}" r="2.2" stroke="${colour}" fill="${isFilled ? colour : "#fff"}"/>`;
/** @type {(size: number, distance: number, text: string | number, attributes: string) => string} */
const label = (size, distance, text, attributes) =>
  `<text x="${x(size)}" y="${y(distance)}" ${attributes}>${text}</text>`;

/** @param {import("./main.mjs").Length[]} lengths */
export function plot(lengths) {
  const axes = [
    ...ticks(MOST_DISTANCE, TICK / 2).flatMap((distance) => [
      `<path d="M${x(0)} ${y(distance)}H${x(MOST_SIZE)}" stroke="${distance ? "#e4e4e4" : "#777"}"/>`,
      label(0, distance, distance, 'dx="-8" dy="4" text-anchor="end"'),
    ]),
    ...ticks(MOST_SIZE, TICK).map((size) => label(size, 0, size, 'dy="18" text-anchor="middle"')),
    label(MOST_SIZE / 2, 0, "log₂ of the number of words", 'dy="38" text-anchor="middle"'),
    `<text transform="translate(16 ${y(MOST_DISTANCE / 2)}) rotate(-90)" text-anchor="middle">Lee distance</text>`,
  ];
  const points = lengths.flatMap(({ rows, types }, i) =>
    bestBySize(rows).filter(({ lower }) => lower <= MOST_DISTANCE)
      .map(({ size, lower, isUnbeaten }) => point(size, lower, COLOURS[i], isUnbeaten && rows.length === types)));
  const entries = [
    ...lengths.map(({ n }, i) => ({ text: `n = ${n}`, colour: COLOURS[i], isFilled: true })),
    { text: "best found, not proven", colour: "#555", isFilled: false },
  ];
  const legend = entries.flatMap(({ text, colour, isFilled }, i) => {
    const [size, distance] = [0.72 * MOST_SIZE, MOST_DISTANCE - 4 - 8 * i];
    return [point(size, distance, colour, isFilled), label(size, distance, text, 'dx="10" dy="4"')];
  });
  const style = 'font-family="sans-serif" font-size="13" fill="#222"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" ${style}>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...axes, ...points, ...legend, "</svg>\n",
  ].join("\n");
}
