import { integerIn } from '@prng/core/engine';
import { type Expectation, parseExpectation } from '../distributions/expectation.js';
import { batchesOfCalls } from '../input/calls.js';
import { SAMPLE_VALUES } from '../input/scale/inference.js';
import type { Model } from '../models/model.js';
import { TELLING_LISTS } from '../models/permutation-model.js';
import type { TestResult } from '../results.js';
import { testAtOnce } from '../run/driver.js';
import type { Selection } from '../selection.js';
import { FEWEST_VALUES } from '../test.js';
import { defaultDraws, FAILS_BELOW, unseenIn } from './sizing.js';

/** Options of {@link assertDistribution}. */
export interface AssertOptions extends Pick<Selection, 'step' | 'independent'> {
  /**
   * How many times to call the function, from 100. By default that is 250,000, or 100,000 for lists, and
   * more where an item is rare or the first draws leave a doubt.
   */
  draws?: number;
}

/** What an assertion that has passed was able to see. */
export interface Assertion {
  /** How many times the function was called. */
  draws: number;
  /** The items that are too rare for their absence to show. Many whole numbers are named as an interval. */
  unseen: unknown[];
}

/** Up to here, binomial tails are summed and not approximated. */
const MOST_DRAWS = 2 ** 27;

/** A p-value below this leaves a doubt, which a second round of so many times the draws settles. */
const DOUBT = 1e-3;
const SECOND_ROUND = 4;

const OPTIONS = ['draws', 'step', 'independent'];

const pValueOf = ({ left, right }: TestResult) => Math.min(left ?? 1, right ?? 1);

interface Round {
  results: TestResult[];
  draws: number;
  model: Model;
}

/** Without `draws`, the model says how many it needs, once the first have shown what it is. */
export function drawRound(draw: () => unknown, expect: Expectation, options: AssertOptions): Round {
  const { step, independent, draws: stated } = options;
  let model: Model | undefined;
  let draws = 0;
  const counted = () => {
    draws++;
    return draw();
  };
  function* batches() {
    yield* batchesOfCalls(
      counted,
      stated ?? (parseExpectation(expect).lists ? TELLING_LISTS : SAMPLE_VALUES),
    );
    if (stated === undefined) yield* batchesOfCalls(counted, defaultDraws(model as Model) - draws);
  }
  const onModel = (settled: Model) => {
    model = settled;
  };
  const stream = { batches: batches(), isFinite: true, isChecked: true };
  const { results } = testAtOnce(stream, { expect, step, independent, onlyExact: true, onModel });
  return { results, draws, model: model as Model };
}

/**
 * Calls `draw` many times, and throws if its values do not have the distribution, or depend on those
 * before them. Right code fails less than once in 10^9 runs, so a test that calls this is not flaky.
 * The error names the values that are off.
 *
 * By default, nine runs of ten catch a probability of 50% that is off by one point, a mean that is off by
 * 0.02 standard deviations, a standard deviation that is off by 1.2%, and a correlation of 0.02.
 *
 * @example
 * assertDistribution(() => (Math.random() < 0.1 ? 'gem' : 'coin'), { weights: { coin: 9, gem: 1 } });
 * assertDistribution(() => -Math.log(1 - Math.random()), 'exponential:rate=1').unseen; // => []
 */
export function assertDistribution(
  draw: () => unknown,
  expect: Expectation,
  options: AssertOptions = {},
): Assertion {
  if (typeof draw !== 'function') {
    throw new TypeError('assertDistribution takes a function that gives one value on each call');
  }
  const { text } = parseExpectation(expect);
  const stray = Object.keys(options).find((option) => !OPTIONS.includes(option));
  if (stray)
    throw new RangeError(
      `assertDistribution has no option "${stray}"; it takes ${OPTIONS.join(', ')}`,
    );
  if (options.draws !== undefined) integerIn(options.draws, 'draws', FEWEST_VALUES, MOST_DRAWS);

  function passedRound(draws: number | undefined): Round {
    const round = drawRound(draw, expect, { ...options, draws });
    const worst = round.results.reduce((a, b) => (pValueOf(b) < pValueOf(a) ? b : a));
    if (pValueOf(worst) >= FAILS_BELOW) return round;
    const error = new Error(`The values do not follow ${text}: ${worst.evidence}.`);
    throw Object.assign(error, { name: 'AssertionError' });
  }

  const { results, draws, model } = passedRound(options.draws);
  const leavesDoubt =
    options.draws === undefined && results.some((result) => pValueOf(result) < DOUBT);
  const more = leavesDoubt ? passedRound(SECOND_ROUND * draws).draws : 0;
  return { draws: draws + more, unseen: unseenIn(model, draws) };
}
