// An order of byte strings in which each has much in common with those just before it.

/** Strings are compared by their runs of this many bytes, which are known only by their hashes. */
const RUN_BYTES = 6;
const HASH_BITS = 22;
const GOLDEN_RATIO_HASH = 0x9e3779b1;
/** A little less than gzip looks back. */
const WINDOW_BYTES = 30_000;
/** A run that more strings than this hold is nearly always within reach. */
const MOST_HOLDERS = 600;
/** A run's weight falls with its number of holders, and a string's score with its number of runs. All are by trial. */
const [HOLDERS_POWER, LENGTH_POWER, LENGTH_OFFSET] = [0.25, 0.8, 10];

/** @typedef {{holders: number[], inWindow: number}} Run The strings that hold it, and how many are in the window. */

/**
 * For each string, its runs that a few other strings hold too.
 * @param {Buffer[]} strings
 */
function sharedRuns(strings) {
  const [counts, lastHolder] = [new Int32Array(2 ** HASH_BITS), new Int32Array(2 ** HASH_BITS).fill(-1)];
  const hashes = strings.map((bytes, holder) => {
    const distinct = [];
    for (let end = RUN_BYTES; end <= bytes.length; end++) {
      let hash = 0;
      for (let i = end - RUN_BYTES; i < end; i++) hash = Math.imul(hash + bytes[i] + 1, GOLDEN_RATIO_HASH);
      hash >>>= 32 - HASH_BITS;
      if (lastHolder[hash] === holder) continue;
      lastHolder[hash] = holder;
      counts[hash]++;
      distinct.push(hash);
    }
    return distinct;
  });
  /** @type {Map<number, Run>} */
  const byHash = new Map();
  return hashes.map((own, holder) =>
    own.filter((hash) => counts[hash] > 1 && counts[hash] <= MOST_HOLDERS).map((hash) => {
      const run = byHash.get(hash) ?? { holders: [], inWindow: 0 };
      byHash.set(hash, run);
      run.holders.push(holder);
      return run;
    }));
}

/**
 * Greedy: next comes the string with the greatest share of its runs in the window. Rare runs count for more.
 * @param {Buffer[]} strings
 * @returns {number[]} their indices
 */
export function bySimilarity(strings) {
  const runs = sharedRuns(strings);
  const shares = Float64Array.from(runs, (own) => (own.length + LENGTH_OFFSET) ** -LENGTH_POWER);
  const scores = new Float64Array(strings.length);
  let windowBytes = 0;

  /** @type {(string: number, sign: 1 | -1) => void} It enters the window, or leaves it. */
  const move = (string, sign) => {
    windowBytes += sign * strings[string].length;
    for (const run of runs[string]) {
      const before = run.inWindow;
      run.inWindow += sign;
      if (before > 0 && run.inWindow > 0) continue;
      const weight = sign / run.holders.length ** HOLDERS_POWER;
      for (const holder of run.holders) scores[holder] += weight * shares[holder];
    }
  };

  /** @type {number[]} */
  const order = [];
  for (let oldest = 0; order.length < strings.length; ) {
    let next = 0;
    for (let i = 1; i < scores.length; i++) if (scores[i] > scores[next]) next = i;
    order.push(next);
    scores[next] = -Infinity;
    move(next, 1);
    while (windowBytes - strings[order[oldest]].length > WINDOW_BYTES) move(order[oldest++], -1);
  }
  return order;
}
