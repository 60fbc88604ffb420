// A distribution function of the user's. People write the formula alone, such as 1 - exp(-x * x), and
// it means nothing outside the range. So we ask it only where the values are.
import type { NumericDistribution } from './distribution.js';

export function ownCdf(cdf: (x: number) => number): NumericDistribution {
  if (typeof cdf !== 'function') throw new RangeError('cdf must be a function');
  const tails = (x: number) => {
    const left = cdf(x);
    return { left, right: 1 - left };
  };
  return { tails, min: -Infinity, max: Infinity, isOwn: true };
}

/** How far a function may stray by rounding. */
const SLACK = 1e-9;

/**
 * How far from `start` the function goes on as a distribution function does, in the direction of
 * `sign`. It is followed in steps that double, and then halve where it turns, until it is 0 or 1.
 */
function reach(
  { tails }: NumericDistribution,
  start: number,
  firstStep: number,
  sign: number,
): number {
  const beyond = (x: number) => (sign < 0 ? tails(x).left : tails(x).right);
  let at = start;
  for (let step = firstStep, isClosingIn = false; beyond(at) > SLACK && at + sign * step !== at; ) {
    const next = at + sign * step;
    const goesOn =
      Number.isFinite(next) &&
      beyond(next) >= -SLACK &&
      beyond(next) <= beyond(at) &&
      beyond(next) <= beyond(at + (sign * step) / 1.01);
    if (goesOn) at = next;
    isClosingIn ||= !goesOn;
    step *= isClosingIn ? 0.5 : 2;
  }
  return at;
}

/** The interval on which to ask the function, found from the middle of a sample. */
export function domainOfCdf(
  law: NumericDistribution,
  sorted: Float64Array,
): [from: number, to: number] {
  const middle = sorted[sorted.length >> 1];
  const { left } = law.tails(middle);
  if (!(left >= 0 && left <= 1)) {
    throw new RangeError(`cdf must give probabilities from 0 to 1, but cdf(${middle}) is ${left}`);
  }
  const step = (Math.abs(middle) || 1) / 2 ** 20;
  return [reach(law, middle, step, -1), reach(law, middle, step, 1)];
}

/** Whether it is the cdf of whole numbers, as these values are: it has no rise just after their median. */
export function hasSteps({ tails }: NumericDistribution, values: Float64Array): boolean {
  const median = values.slice().sort()[values.length >> 1];
  return tails(median).left === tails(median + 0.5).left;
}
