// People seed one generator for each level, player or test with 1, 2, 3, ..., and often draw little.
import type { RandomGenerator } from '@prng/core';
import { frequencyTest, runTests, TestSession } from '@prng/tests';
import type { Warning } from '../inspection/findings.js';
import type { Draws } from '../sources/functions.js';
import type { Subject } from '../sources/source.js';

const SEEDS = 256;

/** A small modulus, or one that takes only odd seeds, refuses some. */
const FEWEST_SEEDS = 100;

/** So many outputs of one seed show the range of a function's numbers. */
const SCALE_VALUES = 1000;

function tried<Result>(work: () => Result): Result[] {
  try {
    return [work()];
  } catch (error) {
    if (error instanceof RangeError) return [];
    throw error;
  }
}

/** The first output for each seed, as a 32-bit fraction. */
function firstOutputs(drawers: (RandomGenerator | Draws)[], subject: Subject): Uint32Array {
  if (drawers.every((drawer) => 'fill' in drawer)) {
    return Uint32Array.from(drawers, (rng) => rng.nextUint32());
  }
  const draws = drawers as Draws[];
  const firsts = draws.map(({ next }) => next() as number);
  const more = Array.from({ length: SCALE_VALUES }, draws[0].next).filter(
    (value) => value !== undefined,
  );
  const session = new TestSession({ ...(subject.kind !== 'known' && subject.range), tests: [] });
  session.push([...firsts, ...more] as number[]);
  session.finish();
  return Uint32Array.from(session.sample.subarray(0, firsts.length), (u) => u * 2 ** 32);
}

/** Of independent outputs, each of these sequences is uniform too. */
function derivedSequences(words: Uint32Array): Uint32Array[] {
  const differences = (values: Uint32Array) => values.slice(1).map((value, i) => value - values[i]);
  const xors = words.slice(1).map((word, i) => word ^ words[i]);
  return [words, differences(words), differences(differences(words)), xors];
}

/** A warning if the seeds 1, 2, 3, ... give first outputs that fail a test. */
export function relatedSeedWarnings(subject: Subject): Warning[] {
  const { reseed } = subject;
  if (!reseed) return [];
  const drawers = Array.from({ length: SEEDS }, (_, i) => tried(() => reseed(i + 1))).flat();
  if (drawers.length < FEWEST_SEEDS + 2) return [];
  const related = tried(() => firstOutputs(drawers, subject))
    .flatMap(derivedSequences)
    .some((words) => {
      const tests = [frequencyTest({ cells: 8, values: words.length })];
      // Outputs that step evenly through the range fit too well, and that is a relation too.
      return runTests(words, { bits: 32, tests }).verdict === 'fail';
    });
  if (!related) return [];
  const text =
    'The seeds 1, 2, 3, ... give related first outputs, so runs, levels or players that are seeded that way are not independent. Hash such seeds first; our generators do that with any text, such as "level 3".';
  return [{ code: 'related-seeds', text }];
}
