// Parallel simulations and games give each worker or level a seed, and take the streams to be independent.
//
// The first values of some seeds are interleaved and tested. A flaw within each stream would fail those
// tests too. So a failure counts only if it is gone once the streams are staggered, which keeps each one's
// own flaws and parts the values that were drawn at the same step.
import { type TestResult, testStream } from '@prng/tests';
import type { Warning } from '../inspection/findings.js';
import type { Guard, OpenOptions, Subject } from '../sources/source.js';
import { resultsOf } from '../sources/streams.js';
import { categoryOf } from '../summary/causes.js';
import { unlessRefused } from './reseeding.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

/** So many results of each seed are drawn, or fewer if each is a row or a token. */
const RESULTS = 512;
const FEWEST_RESULTS = 64;

/** One after the other, since the code may keep one state for all its starts. */
async function streamsOf({ restart }: Subject, guard: Guard): Promise<unknown[][]> {
  const streams: unknown[][] = [];
  async function streamOf(seed: number): Promise<unknown[]> {
    const drawer = guard(() => restart?.(seed));
    if (!drawer) return [];
    const first = await resultsOf(drawer, 1, guard);
    const count = Object(first[0]).length > 1 ? FEWEST_RESULTS : RESULTS;
    return [...first, ...(await resultsOf(drawer, count - 1, guard))];
  }
  for (const seed of SEEDS) streams.push(await streamOf(seed).catch(unlessRefused));
  return streams.filter(({ length }) => length >= FEWEST_RESULTS);
}

/** If they are staggered, each stream begins at a step of its own, and wraps round. */
function interleave(streams: unknown[][], isStaggered: boolean): unknown[] {
  const length = Math.min(...streams.map((stream) => stream.length));
  const offset = isStaggered ? Math.floor(length / SEEDS.length) : 0;
  const rounds = Array.from({ length }, (_, step) =>
    streams.map((stream, i) => stream[(step + i * offset) % length]),
  );
  return rounds.flat();
}

/** The least and the greatest, if they are integers. */
function rangeOf(results: unknown[]): { min: number; max: number } | undefined {
  const isInteger = (result: unknown) => typeof result === 'bigint' || Number.isInteger(result);
  if (!results.every(isInteger)) return undefined;
  const integers = results as number[];
  return {
    min: integers.reduce((a, b) => (b < a ? b : a)),
    max: integers.reduce((a, b) => (b > a ? b : a)),
  };
}

async function testResultsOn(
  results: unknown[],
  { streamOfResults }: Subject,
  { expect, step }: OpenOptions,
): Promise<TestResult[]> {
  const run = async (range?: OpenOptions['range']) => {
    const stream = await streamOfResults?.(results);
    if (!stream) return [];
    const { value } = await testStream(
      { ...stream, ...(range && { range }) },
      { expect, step, isScreening: true },
    ).next();
    return value.result.results;
  };
  // So few integers may leave their range unclear, where the many of a report do not.
  return run()
    .catch((error) => (error instanceof RangeError ? run(rangeOf(results)) : Promise.reject(error)))
    .catch(unlessRefused);
}

const isFailure = ({ verdict }: TestResult) => verdict === 'fail';

const keyOf = ({ test, setting, statistic }: TestResult) => [test, setting, statistic].join();

/** A warning if the streams of the seeds 1, 2, 3, ... depend on each other. */
export async function relatedStreamWarnings(
  subject: Subject,
  options: OpenOptions,
  guard: Guard,
): Promise<Warning[]> {
  const streams = await streamsOf(subject, guard);
  if (streams.length < 2) return [];
  const aligned = await testResultsOn(interleave(streams, false), subject, options);
  const failures = aligned.filter(isFailure);
  if (failures.length === 0) return [];
  // In flawed streams, a test that counts rare events can fail in one order and pass in another by luck.
  const isFlawed = (await testResultsOn(streams[0], subject, options)).some(isFailure);
  const telling = isFlawed
    ? failures.filter(({ test }) => categoryOf(test) === 'neighbours')
    : failures;
  if (telling.length === 0) return [];
  const staggered = await testResultsOn(interleave(streams, true), subject, options);
  const passing = staggered.filter(({ verdict }) => verdict === 'pass').map(keyOf);
  if (!telling.some((result) => passing.includes(keyOf(result)))) return [];
  const text =
    'The streams of the seeds 1, 2, 3, ... depend on each other, so runs, levels or workers that are seeded that way are not independent.';
  return [{ code: 'related-streams', text }];
}
