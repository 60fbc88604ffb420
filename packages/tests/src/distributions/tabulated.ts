// Distributions of whole numbers that are given by a table of their probabilities.
import type { NumericDistribution } from './distribution.js';

/** `probabilities` are those of `min`, `min + 1` and so on. */
export function tabulated(min: number, probabilities: ArrayLike<number>): NumericDistribution {
  const { length } = probabilities;
  // Each tail is summed from its own end, so that it is accurate where it is small.
  const [atMost, above] = [new Float64Array(length), new Float64Array(length)];
  for (let i = 0; i < length; i++) atMost[i] = (atMost[i - 1] ?? 0) + probabilities[i];
  for (let i = length - 2; i >= 0; i--) above[i] = above[i + 1] + probabilities[i + 1];
  const expectationOf = (term: (i: number) => number) =>
    atMost.reduce((sum, _, i) => sum + probabilities[i] * term(i), 0);
  const offset = expectationOf((i) => i);
  return {
    tails: (k) => ({ left: atMost[k - min], right: above[k - min] }),
    pmf: (k) => probabilities[k - min],
    min,
    max: min + length - 1,
    isWhole: true,
    mean: min + offset,
    sd: Math.sqrt(expectationOf((i) => (i - offset) ** 2)),
  };
}

/** A probability mass function of the user's, on the whole numbers from `min` to `max`. */
export interface OwnPmf {
  pmf: (k: number) => number;
  min: number;
  max: number;
}

/** A distribution of up to so many items has a cell for each. */
export const MOST_ITEMS_APART = 2 ** 18;

/** The sum may be so far from 1 by rounding. */
const SLACK = 1e-6;

export function ownPmf({ pmf, min, max }: OwnPmf): NumericDistribution {
  if (typeof pmf !== 'function') throw new RangeError('pmf must be a function');
  if (!(Number.isSafeInteger(min) && Number.isSafeInteger(max) && min <= max)) {
    throw new RangeError(
      `pmf needs whole numbers for min and max, in that order, not ${min} and ${max}`,
    );
  }
  if (max - min >= MOST_ITEMS_APART) {
    throw new RangeError(
      `pmf takes at most ${MOST_ITEMS_APART} values: state a wider distribution by its cdf`,
    );
  }
  const masses = Array.from({ length: max - min + 1 }, (_, i) => pmf(min + i));
  const bad = masses.findIndex((mass) => typeof mass !== 'number' || !(mass >= 0 && mass <= 1));
  if (bad >= 0) {
    throw new RangeError(
      `pmf must give probabilities from 0 to 1, but pmf(${min + bad}) is ${masses[bad]}`,
    );
  }
  const total = masses.reduce((sum, mass) => sum + mass);
  if (Math.abs(total - 1) > SLACK) {
    throw new RangeError(`pmf must sum to 1 from ${min} to ${max}, but sums to ${total}`);
  }
  return tabulated(
    min,
    masses.map((mass) => mass / total),
  );
}
