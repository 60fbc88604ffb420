import { logChoose } from './binomial.js';
import type { Tails } from './gamma.js';

/** Up to this size every tail is exact. Above it, the asymptotic law is good to 1e-5. */
const ALWAYS_EXACT = 600;

/** Formula (1) of Matsumoto and Kurita (1992). Its signs alternate, so it is for small n d. */
function exactLeft(d: number, n: number): number {
  let sum = 0;
  for (let k = 0; k < n * d; k++) {
    const gap = d - k / n;
    const size = Math.exp(logChoose(n, k) + k * Math.log(gap) + (n - k - 1) * Math.log1p(gap));
    sum += k % 2 ? -size : size;
  }
  return d * sum;
}

/** Birnbaum and Tingey's sum, whose terms are all positive. */
function exactRight(d: number, n: number): number {
  let sum = 0;
  for (let k = 0; d + k / n < 1; k++) {
    const reach = d + k / n;
    sum += Math.exp(logChoose(n, k) + (n - k) * Math.log1p(-reach) + (k - 1) * Math.log(reach));
  }
  return d * sum;
}

/** The tails of the one-sided Kolmogorov-Smirnov statistic K = sqrt(n) D for n values. */
export function kolmogorovTails(k: number, n: number): Tails {
  const d = k / Math.sqrt(n);
  if (n * d <= 6 && k < 0.5) {
    const left = exactLeft(d, n);
    return { left, right: 1 - left };
  }
  // Maag and Dicaire (1971).
  const z = (6 * n * d + 1) ** 2 / (18 * n);
  const exponent = -z - (2 * z * z - 4 * z - 1) / (18 * n);
  if (n > ALWAYS_EXACT && exponent > -9)
    return { left: -Math.expm1(exponent), right: Math.exp(exponent) };
  const right = exactRight(d, n);
  return { left: 1 - right, right };
}

let counts = new Int32Array(0);
let least = new Float64Array(0);
let greatest = new Float64Array(0);

/**
 * K+ and K- of n values in [0, 1]. Nothing is sorted: among the values in a cell of width 1/n,
 * only the least and the greatest can give the largest distance.
 */
export function kolmogorovStatistics(values: Float64Array): [plus: number, minus: number] {
  const n = values.length;
  if (counts.length <= n) {
    [counts, least, greatest] = [
      new Int32Array(n + 1),
      new Float64Array(n + 1),
      new Float64Array(n + 1),
    ];
  }
  const inCell = counts.fill(0, 0, n + 1);
  const low = least.fill(2, 0, n + 1);
  const high = greatest.fill(-1, 0, n + 1);
  for (let i = 0; i < n; i++) {
    const value = values[i];
    const cell = (value * n) | 0;
    inCell[cell]++;
    low[cell] = Math.min(low[cell], value);
    high[cell] = Math.max(high[cell], value);
  }
  let plus = 0;
  let minus = 0;
  for (let cell = 0, below = 0; cell <= n; cell++) {
    if (inCell[cell] === 0) continue;
    minus = Math.max(minus, low[cell] * n - below);
    below += inCell[cell];
    plus = Math.max(plus, below - high[cell] * n);
  }
  return [plus / Math.sqrt(n), minus / Math.sqrt(n)];
}
