// People seed one generator for each level, player or test with 1, 2, 3, ..., and often draw little.
import { frequencyTest, runTests, type Stream, testStream } from '@prng/tests';
import type { Warning } from '../inspection/findings.js';
import type { Guard, Subject } from './source.js';

const SEEDS = 256;

/** A small modulus, or one that takes only odd seeds, refuses some. */
const FEWEST_SEEDS = 102;

/** So many outputs of one seed show the range of a function's numbers. */
const SCALE_VALUES = 1000;

/** Seeds and values that are refused show no relation. */
function unlessRefused(error: unknown): [] {
  if (error instanceof RangeError) return [];
  throw error;
}

/** The first output for each seed, as a 32-bit fraction. */
async function firstOutputs(
  { reseed, stream: { range, bits } }: Subject,
  guard: Guard,
): Promise<Uint32Array[]> {
  const drawers = Array.from({ length: SEEDS }, (_, i) => {
    try {
      return guard(() => reseed?.(i + 1)) ?? [];
    } catch (error) {
      return unlessRefused(error);
    }
  }).flat();
  if (drawers.length < FEWEST_SEEDS) return [];
  if (drawers.every((drawer) => 'fill' in drawer)) {
    return [Uint32Array.from(drawers, (rng) => guard(() => rng.nextUint32()))];
  }
  const calls = [...drawers, ...new Array(SCALE_VALUES).fill(drawers[0])];
  const values = calls.flatMap(({ next }) => guard(next) ?? []) as number[];
  const stream: Stream = { batches: [values], range, bits };
  const { value: trial } = await testStream(stream, { tests: [] }).next();
  return [Uint32Array.from(trial.sample.subarray(0, drawers.length), (u: number) => u * 2 ** 32)];
}

/** Of independent outputs, each of these sequences is uniform too. */
function derivedSequences(words: Uint32Array): Uint32Array[] {
  const differences = (values: Uint32Array) => values.slice(1).map((value, i) => value - values[i]);
  const xors = words.slice(1).map((word, i) => word ^ words[i]);
  return [words, differences(words), differences(differences(words)), xors];
}

/** A warning if the seeds 1, 2, 3, ... give first outputs that fail a test. */
export async function relatedSeedWarnings(subject: Subject, guard: Guard): Promise<Warning[]> {
  const outputs = await firstOutputs(subject, guard).catch(unlessRefused);
  const related = outputs.flatMap(derivedSequences).some((words) => {
    const tests = [frequencyTest({ cells: 8, values: words.length })];
    // Outputs that step evenly through the range fit too well, and that is a relation too.
    return runTests(words, { bits: 32, tests }).verdict === 'fail';
  });
  if (!related) return [];
  const text =
    'The seeds 1, 2, 3, ... give related first outputs, so runs, levels or players that are seeded that way are not independent. Hash such seeds first; our generators do that with any text, such as "level 3".';
  return [{ code: 'related-seeds', text }];
}
