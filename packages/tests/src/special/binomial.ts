import { logFactorial, normalTails, type Tails } from './gamma.js';

export function logChoose(n: number, k: number): number {
  return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
}

/** The chance of k hits in n tries, for 0 < chance < 1. */
export function binomial(n: number, k: number, chance = 0.5): number {
  if (k < 0 || k > n) return 0;
  return Math.exp(logChoose(n, k) + k * Math.log(chance) + (n - k) * Math.log1p(-chance));
}

/** The chances of 0 to n hits. */
export function binomialPmf(n: number, chance = 0.5): number[] {
  return Array.from({ length: n + 1 }, (_, k) => binomial(n, k, chance));
}

/** From this variance on the normal law is as good, and the logarithms above lose their last digits. */
const NORMAL_VARIANCE = 2 ** 26;

/** The tails of the number of hits in n tries. Both include k. */
export function binomialTails(n: number, k: number, chance = 0.5): Tails {
  const mean = n * chance;
  const variance = mean * (1 - chance);
  if (variance >= NORMAL_VARIANCE) {
    const tailsAt = (edge: number) => normalTails((edge - mean) / Math.sqrt(variance));
    return { left: tailsAt(k + 0.5).left, right: tailsAt(k - 0.5).right };
  }
  if (k <= mean) return lowTails(n, k, chance);
  const { left, right } = lowTails(n, n - k, 1 - chance);
  return { left: right, right: left };
}

/** For k up to the mean, where the terms fall away from k downwards. */
function lowTails(n: number, k: number, chance: number): Tails {
  const point = binomial(n, k, chance);
  const odds = (1 - chance) / chance;
  let left = 0;
  for (let j = k, term = point; term > 1e-17 * left; j--) {
    left += term;
    term *= (odds * j) / (n - j + 1);
  }
  return { left: Math.min(1, left), right: Math.min(1, 1 - left + point) };
}

/** Of counts of heads in n fair tosses each: the one furthest from half, and its two-sided tail. */
export function largestImbalance(
  counts: ArrayLike<number>,
  n: number,
): { index: number; tail: number } {
  let index = 0;
  for (let i = 1; i < counts.length; i++) {
    if (Math.abs(counts[i] - n / 2) > Math.abs(counts[index] - n / 2)) index = i;
  }
  const { left, right } = binomialTails(n, counts[index]);
  return { index, tail: 2 * Math.min(left, right) };
}
