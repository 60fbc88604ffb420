// The streams of successive seeds, side by side.
import { OptionError, type RandomGenerator } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import type { Draws } from '../code/draws.js';
import { isGenerator } from '../code/reading.js';
import { type Started, startedLate } from '../code/start.js';
import type { Guard } from './source.js';

const MOST_STREAMS = 65536;

/** The seeds from that of the source up. Throws if it has none that can be counted on from. */
function seedsOfStreams({ seed, restart }: Started, name: string, streams: number): bigint[] {
  integerIn(streams, 'the number of streams', 1, MOST_STREAMS);
  if (!restart || seed === undefined) {
    throw new OptionError((spell) => `${spell('streams')} does not apply: ${name} takes no seed`);
  }
  if (typeof seed === 'string') {
    throw new OptionError(
      (spell) => `${spell('streams')} counts up from an integer seed, and not from "${seed}"`,
    );
  }
  return Array.from({ length: streams }, (_, i) => BigInt(seed) + BigInt(i));
}

/** A function that calls each of these in turn. */
export function inTurn<Value>(nexts: (() => Value)[]): () => Value {
  if (nexts.length === 1) return nexts[0];
  let turn = -1;
  return () => {
    turn = (turn + 1) % nexts.length;
    return nexts[turn]();
  };
}

/**
 * What draws each stream. Code is started only at its first draw, as it is for one stream: other seeds
 * are tried before that.
 */
export function drawersOfStreams(
  start: Started,
  name: string,
  streams: number | undefined,
  guard: Guard,
): (RandomGenerator | Draws)[] {
  const { drawer, restart } = start;
  if (streams === undefined) return [drawer];
  return seedsOfStreams(start, name, streams).map((seed) => {
    const begin = () => restart?.(seed) as RandomGenerator | Draws;
    return isGenerator(drawer) ? guard(begin) : startedLate(drawer, begin);
  });
}

export const drawsInTurn = (all: Draws[]): Draws => ({
  bits: all[0].bits,
  next: inTurn(all.map((draws) => draws.next)),
});

/** The next results of some code, or as many as come before its end. A generator gives words. */
export async function resultsOf(
  drawer: RandomGenerator | Draws,
  count: number,
  guard: Guard,
): Promise<unknown[]> {
  if (isGenerator(drawer)) return [...guard(() => drawer.fill(new Uint32Array(count)))];
  const results: unknown[] = [];
  while (results.length < count) {
    const drawn: unknown = guard(drawer.next);
    const result = drawn instanceof Promise ? await drawn : drawn;
    if (result === undefined) break;
    results.push(result);
  }
  return results;
}

/** Even tosses of a coin are the same by chance only once in 2^48 times. */
const COMPARED_RESULTS = 48;

/** Whether starting the code anew takes over from its earlier start, as it does with a global state. */
export async function sharesState({ seed, restart }: Started, guard: Guard): Promise<boolean> {
  if (!restart || seed === undefined) return false;
  const begin = () => guard(() => restart(seed));
  const firstResults = async (isInterrupted: boolean) => {
    const drawer = begin();
    const first = await resultsOf(drawer, 1, guard);
    // The same seed is sure to be taken, and would move a shared state by one result.
    if (isInterrupted) await resultsOf(begin(), 2, guard);
    return String([first, await resultsOf(drawer, COMPARED_RESULTS, guard)]);
  };
  const alone = await firstResults(false);
  const heedsSeed = alone === (await firstResults(false));
  return heedsSeed && alone !== (await firstResults(true));
}

/** Streams that share a state would all be the last seed's, and would pass however the seeds are related. */
export function sharedStateRefusal(name: string): OptionError {
  return new OptionError(
    (spell) =>
      `${spell('streams')} needs a state for each seed, and ${name} keeps one for all: make it a function or a class that holds its own`,
  );
}
