// With a counter or a bare state as the seed, one seed often starts a few steps after another.

import type { Warning } from '../inspection/findings.js';
import type { Guard, Subject } from '../sources/source.js';
import { outputsOf } from './reseeding.js';

/** Some code takes only odd seeds, or drops the lowest bit. */
const SEEDS = [1, 2, 3, 4];

const MOST_VALUES = 8192 + 256;
const FEWEST_VALUES = 1024;

/** Streams that agree on so many changes of value do so by chance less than once in 2^64 times. */
const CONFIRMING_CHANGES = 128;

type Outputs = (number | bigint)[];

/** After how many values `earlier` goes on as `later` does, to the end of both. */
function shiftBetween(earlier: Outputs, later: Outputs): number | undefined {
  for (let shift = 0; shift < earlier.length; shift++) {
    const overlap = Math.min(earlier.length - shift, later.length);
    let changes = 0;
    let at = 0;
    for (; at < overlap && earlier[shift + at] === later[at]; at++) {
      if (later[at] !== later[at - 1]) changes++;
    }
    // A larger shift has less overlap, and cannot be confirmed if this one is not.
    if (at === overlap) return changes >= CONFIRMING_CHANGES ? shift : undefined;
  }
  return undefined;
}

function overlapText(earlier: number, later: number, shift: number): string {
  const steps = shift === 1 ? 'one step' : `${shift.toLocaleString('en')} steps`;
  const finding =
    shift === 0
      ? `The seeds ${earlier} and ${later} give the same stream`
      : `The seed ${later} gives the stream of the seed ${earlier}, ${steps} on`;
  return `${finding}, so runs that are seeded 1, 2, 3, ... use the same numbers. Hash the seed before it becomes the state.`;
}

/** A warning if neighbouring seeds give one stream, shifted. A low `limit` spares slow code. */
export function overlappingSeedWarnings(
  subject: Subject,
  guard: Guard,
  limit = Infinity,
): Warning[] {
  const count = Math.min(MOST_VALUES, Math.max(FEWEST_VALUES, limit));
  const streams = SEEDS.map((seed) => ({ seed, outputs: outputsOf(subject, seed, count, guard) }));
  for (const [i, second] of streams.entries()) {
    for (const first of streams.slice(0, i)) {
      for (const [earlier, later] of [
        [first, second],
        [second, first],
      ]) {
        const shift = shiftBetween(earlier.outputs, later.outputs);
        if (shift === undefined) continue;
        return [{ code: 'overlapping-seeds', text: overlapText(earlier.seed, later.seed, shift) }];
      }
    }
  }
  return [];
}
