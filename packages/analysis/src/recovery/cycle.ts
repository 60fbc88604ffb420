import { FALSE_FIND, type Sample } from './sample.js';

/** The values repeat, from some point to their end. */
export interface Cycle {
  length: number;
  /** How many values come before the cycle. */
  start: number;
}

/** Values that have gone back to their very start need not finish the second turn. */
const FEWEST_OF_A_TURN = 256;

/** For each lag, how many of the last values equal those so far before them (Gusfield's Z algorithm). */
function matchesAtEnd(places: BigUint64Array): Int32Array {
  const backwards = places.slice().reverse();
  const matches = new Int32Array(backwards.length);
  let reach = 0;
  let reachingLag = 0;
  for (let lag = 1; lag < backwards.length; lag++) {
    let count = lag < reach ? Math.min(reach - lag, matches[lag - reachingLag]) : 0;
    while (lag + count < backwards.length && backwards[count] === backwards[lag + count]) count++;
    matches[lag] = count;
    if (lag + count > reach) {
      reach = lag + count;
      reachingLag = lag;
    }
  }
  return matches;
}

/** The cycle that begins earliest, and of those the shortest. */
export function findCycle({ places, levels }: Sample): Cycle | null {
  const fewestMatches = Math.log(places.length / FALSE_FIND) / Math.log(Number(levels));
  let best: Cycle | null = null;
  const matches = matchesAtEnd(places);
  matches.forEach((count, length) => {
    const start = places.length - length - count;
    // Less than one whole turn shows only that a stretch from the middle comes again.
    const isCycle =
      count >= fewestMatches && (count >= length || (start === 0 && count >= FEWEST_OF_A_TURN));
    // Sorted and sparse values may well end in a run of equal ones.
    const isMereRun = count <= matches[1] + 1 && (length > 1 || count < start / 2);
    if (isCycle && !isMereRun && (!best || start < best.start)) best = { length, start };
  });
  return best;
}
