import { integerIn } from '@prng/core/engine';
import { FAILING, type Measurement } from './measurement.js';
import { Reading } from './run/test-reader.js';
import { batchesOfCalls } from './input/calls.js';
import { Intake } from './input/intake.js';
import type { Model } from './test.js';
import { FEWEST_VALUES } from './test.js';
import { type Expectation, parseExpectation } from './distributions/expectation.js';

/** Options of {@link assertDistribution}. */
export interface AssertOptions {
  /** How many times to call the function, from 100. By default 250,000, or 100,000 for a shuffle. */
  draws?: number;
}

const DRAWS = 250_000;
const SHUFFLES = 100_000;

/** A long shuffle is drawn less often, so that it takes no longer. */
const SHUFFLED_ITEMS = 5_200_000;

/** Up to here, binomial tails are summed and not approximated. */
const MOST_DRAWS = 2 ** 27;

/** Gives the statistics of the draws, or else why one of them cannot occur. */
function statisticsOf(
  draw: () => unknown,
  expect: Expectation,
  draws?: number,
): Measurement[] | string {
  const batches = batchesOfCalls(draw, draws ?? DRAWS);
  const intake = new Intake({ batches }, { expect, needsModel: true });
  let readings: Reading[] | undefined;
  let most = draws ?? DRAWS;
  function* chunks() {
    for (const batch of batches) yield* intake.chunksOf(batch);
    yield* intake.flush(1);
  }
  for (const chunk of chunks()) {
    const model = intake.scale?.model as Model;
    if (model.width > 1)
      most = draws ?? Math.min(SHUFFLES, Math.floor(SHUFFLED_ITEMS / model.width));
    readings ??= model.tests(most, true).map((test) => new Reading(test, 1, most));
    for (const reading of readings) reading.push(chunk);
    if (intake.impossible || intake.count >= most) break;
  }
  return (
    intake.impossible?.message ??
    ((readings ?? []).flatMap((reading) => reading.end().repeats.flat()) as Measurement[])
  );
}

/**
 * Calls `draw` many times, and throws if its values do not have the distribution, or depend on the
 * one before. Right code fails less than once in 10^9 runs, so a test that calls this is not flaky.
 * The error names the values that are off.
 *
 * By default it sees a chance of 50% that is off by one point, and one of 1% that is off by a fifth
 * of itself. Four times the draws see half as much.
 *
 * @example
 * assertDistribution(() => (Math.random() < 0.1 ? 'gem' : 'coin'), { weights: { coin: 9, gem: 1 } });
 * assertDistribution(() => -Math.log(1 - Math.random()), 'exponential:rate=1');
 */
export function assertDistribution(
  draw: () => unknown,
  expect: Expectation,
  options: AssertOptions = {},
): void {
  if (typeof draw !== 'function') {
    throw new TypeError('assertDistribution takes a function that gives one value on each call');
  }
  const { text } = parseExpectation(expect);
  if (options.draws !== undefined) integerIn(options.draws, 'draws', FEWEST_VALUES, MOST_DRAWS);
  const statistics = statisticsOf(draw, expect, options.draws);
  // There are at most six tails, and right code takes each below this line with at most that chance.
  const finding =
    typeof statistics === 'string'
      ? statistics
      : statistics.find(({ left, right }) => Math.min(left, right) < FAILING)?.evidence;
  if (finding === undefined) return;
  throw Object.assign(new Error(`The values do not follow ${text}: ${finding}.`), {
    name: 'AssertionError',
  });
}
