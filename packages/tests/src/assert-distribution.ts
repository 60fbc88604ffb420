import { integerIn } from '@prng/core/engine';
import type { Distribution } from './distributions/distribution.js';
import { type Expectation, parseExpectation } from './distributions/expectation.js';
import { batchesOfCalls } from './input/calls.js';
import { failuresIn } from './results.js';
import { testAtOnce } from './run/driver.js';
import { FEWEST_VALUES } from './test.js';

/** Options of {@link assertDistribution}. */
export interface AssertOptions {
  /** How many times to call the function, from 100. By default 250,000, or 100,000 for a shuffle. */
  draws?: number;
}

const DRAWS = 250_000;
const SHUFFLES = 100_000;

const SHUFFLED_ITEMS = 5_200_000;

/** Up to here, binomial tails are summed and not approximated. */
const MOST_DRAWS = 2 ** 27;

/** A long shuffle is drawn less often. */
function defaultDraws({ name }: Distribution, first: unknown): number {
  if (name !== 'shuffle') return DRAWS;
  const items = Object(first).length ?? Object(first).size ?? 1;
  return Math.min(SHUFFLES, Math.floor(SHUFFLED_ITEMS / items));
}

/**
 * Calls `draw` many times, and throws if its values do not have the distribution, or depend on the
 * one before. Right code fails less than once in 10^9 runs, so a test that calls this is not flaky.
 * The error names the values that are off.
 *
 * By default it sees a probability of 50% that is off by one point, and one of 1% that is off by a fifth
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
  const distribution = parseExpectation(expect);
  if (options.draws !== undefined) integerIn(options.draws, 'draws', FEWEST_VALUES, MOST_DRAWS);
  const [first] = batchesOfCalls(draw, 1);
  const limit = options.draws ?? defaultDraws(distribution, first[0]);
  function* batches() {
    yield first;
    yield* batchesOfCalls(draw, limit - 1);
  }
  const { results } = testAtOnce({ batches: batches() }, { expect, limit, onlyExact: true });
  // There are at most six p-values, and right code takes each below 1e-10 with at most that probability.
  const [failure] = failuresIn(results);
  if (!failure) return;
  throw Object.assign(
    new Error(`The values do not follow ${distribution.text}: ${failure.evidence}.`),
    {
      name: 'AssertionError',
    },
  );
}
