// People seed one generator for each level, player or test with 1, 2, 3, ..., and often draw little.
import { frequencyTest, runTests, type Stream, testStream } from '@prng/tests';
import type { Warning } from '../inspection/findings.js';
import type { Guard, Subject } from '../sources/source.js';
import { outputsOf, unlessRefused } from './reseeding.js';

const SEEDS = 256;

/** A small modulus, or one that takes only odd seeds, refuses some. */
const FEWEST_SEEDS = 102;

/** So many outputs of one seed show the range of a function's numbers. */
const SCALE_VALUES = 1000;

/** The first output for each seed, as a 32-bit fraction. */
async function firstOutputs(subject: Subject, guard: Guard): Promise<Uint32Array[]> {
  const seeds = Array.from({ length: SEEDS }, (_, i) => i + 1);
  const taken = seeds
    .map((seed) => ({ seed, outputs: outputsOf(subject, seed, 1, guard) }))
    .filter(({ outputs }) => outputs.length > 0);
  if (taken.length < FEWEST_SEEDS) return [];
  const firsts = taken.map(({ outputs }) => outputs[0]) as number[];
  if (subject.givesWords) return [Uint32Array.from(firsts)];
  const values = [...firsts, ...outputsOf(subject, taken[0].seed, SCALE_VALUES, guard)] as number[];
  const { range, bits } = subject.stream;
  const stream: Stream = { batches: [values], range, bits };
  const { value: trial } = await testStream(stream, { tests: [] }).next();
  return [Uint32Array.from(trial.sample.subarray(0, firsts.length), (u: number) => u * 2 ** 32)];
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
