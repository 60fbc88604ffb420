import { logFactorial, normalTails, type Tails } from './gamma.js';

export function logChoose(n: number, k: number): number {
  return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
}

/** The probability of k hits in n tries, for 0 < probability < 1. */
export function binomial(n: number, k: number, probability = 0.5): number {
  if (k < 0 || k > n) return 0;
  return Math.exp(logChoose(n, k) + k * Math.log(probability) + (n - k) * Math.log1p(-probability));
}

/** The probabilities of 0 to n hits. */
export function binomialPmf(n: number, probability = 0.5): number[] {
  return Array.from({ length: n + 1 }, (_, k) => binomial(n, k, probability));
}

/** From this variance on the normal distribution is as good, and the logarithms above lose their last digits. */
const NORMAL_VARIANCE = 2 ** 26;

/** The tails of the number of hits in n tries. Both include k. */
export function binomialTails(n: number, k: number, probability = 0.5): Tails {
  const mean = n * probability;
  const variance = mean * (1 - probability);
  if (variance >= NORMAL_VARIANCE) {
    const tailsAt = (edge: number) => normalTails((edge - mean) / Math.sqrt(variance));
    return { left: tailsAt(k + 0.5).left, right: tailsAt(k - 0.5).right };
  }
  const point = binomial(n, k, probability);
  const odds = probability / (1 - probability);
  if (k <= mean) return lowTails(n, k, point, 1 / odds);
  const { left, right } = lowTails(n, n - k, point, odds);
  return { left: right, right: left };
}

/** For k up to the mean, where the terms fall away from `point`, the one at k. `odds` are against a hit. */
function lowTails(n: number, k: number, point: number, odds: number): Tails {
  let left = 0;
  for (let j = k, term = point; term > 1e-17 * left; j--) {
    left += term;
    term *= (odds * j) / (n - j + 1);
  }
  return { left: Math.min(1, left), right: Math.min(1, 1 - left + point) };
}

/** Chernoff's bound on the tail of the binomial distribution that lies beyond k, as its negative logarithm. */
export function binomialExponent(n: number, k: number, mean: number): number {
  const term = (observed: number, expected: number) =>
    observed > 0 ? observed * Math.log(observed / expected) : 0;
  return term(k, mean) + term(n - k, n - mean);
}

/** Of counts of heads in n fair tosses each: the one furthest from half, and its two-sided p-value. */
export function largestImbalance(
  counts: ArrayLike<number>,
  n: number,
): { index: number; pValue: number } {
  let index = 0;
  for (let i = 1; i < counts.length; i++) {
    if (Math.abs(counts[i] - n / 2) > Math.abs(counts[index] - n / 2)) index = i;
  }
  const { left, right } = binomialTails(n, counts[index]);
  return { index, pValue: 2 * Math.min(left, right) };
}
