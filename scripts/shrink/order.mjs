// Gzip finds repeats only close by, so similar functions should stand together.

import { leb, list, parse, sized } from "./binary.mjs";

/** Runs of this many bytes are compared. */
const RUN = 6;
/** A run that more functions than this have is always close at hand. */
const COMMON = 600;
/** A run counts for half as much this many bytes later. Gzip looks back 32,768. */
const HALF_LIFE = 16_000;

/**
 * Names the functions so that, sorted by name, each follows those that it shares most bytes with.
 * @param {Buffer} wasm
 */
export function nameBySimilarity(wasm) {
  const { named, bodies, first, write } = parse(wasm);
  const names = similarFirst(bodies).map((body, place) => ({ index: first + body, name: `f${1e6 + place}` }));
  const entries = names
    .sort((a, b) => a.index - b.index)
    .map(({ index, name }) => Buffer.concat([leb(index), sized(Buffer.from(name))]));
  named.bytes = list(entries);
  return write();
}

/**
 * @param {Buffer[]} bodies
 * @returns {number[]} Their indexes.
 */
function similarFirst(bodies) {
  /** @type {Map<number, { holders: Candidate[], weight: number }>} */
  const allRuns = new Map();
  /** @typedef {{ index: number, size: number, score: number, runs: { holders: Candidate[], weight: number }[] }} Candidate */
  const waiting = bodies.map((body, index) => {
    /** @type {Candidate} */
    const candidate = { index, size: body.length, score: 0, runs: [] };
    for (let at = 0; at + RUN <= body.length; at++) {
      const key = body.readUIntLE(at, RUN);
      const run = allRuns.get(key) ?? { holders: [], weight: 0 };
      if (run.holders.at(-1) === candidate) continue;
      allRuns.set(key, run);
      run.holders.push(candidate);
      candidate.runs.push(run);
    }
    return candidate;
  });
  const order = [];
  // Later runs weigh more, which comes to the same as earlier ones fading.
  for (let weight = 1; waiting.length > 0; ) {
    const merit = (/** @type {Candidate} */ { score, runs }) => score / (runs.length + 30);
    const next = waiting.reduce((best, candidate) => (merit(candidate) > merit(best) ? candidate : best));
    waiting.splice(waiting.indexOf(next), 1);
    order.push(next.index);
    weight *= 2 ** (next.size / HALF_LIFE);
    for (const run of next.runs.filter(({ holders }) => holders.length <= COMMON)) {
      for (const holder of run.holders) holder.score += (weight - run.weight) / Math.sqrt(run.holders.length);
      run.weight = weight;
    }
  }
  return order;
}
