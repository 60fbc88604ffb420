import { logChoose } from './binomial.js';
import type { Tails } from './gamma.js';

/** Up to this size every tail is exact. Above it, the asymptotic distribution is good to 1e-5. */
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

/**
 * K+ and K- of n values in [0, 1]. The counts in cells bound the distance within each cell, so only
 * the few cells that may hold the largest distance have their values sorted.
 */
export function kolmogorovStatistics(values: Float64Array): [plus: number, minus: number] {
  const n = values.length;
  // A power of two keeps the products exact, and no more than 2^16 stay in the cache.
  const cells = 1 << Math.min(16, 31 - Math.clz32(Math.max(1, n / 2)));
  // How many values lie below each cell. The value 1 has a cell of its own.
  const below = new Int32Array(cells + 2);
  for (let i = 0; i < n; i++) below[((values[i] * cells) | 0) + 1]++;
  let plus = 0;
  let minus = 0;
  for (let cell = 1; cell <= cells + 1; cell++) {
    below[cell] += below[cell - 1];
    const excess = below[cell] - (Math.min(cell, cells) * n) / cells;
    plus = Math.max(plus, excess);
    minus = Math.max(minus, -excess);
  }

  const wanted = new Uint8Array(cells + 1);
  for (let cell = 0; cell <= cells; cell++) {
    const mostAbove = below[cell + 1] - (cell * n) / cells;
    const mostBelow = ((cell + 1) * n) / cells - below[cell];
    wanted[cell] = Number(mostAbove >= plus || mostBelow >= minus);
  }
  const candidates: number[] = [];
  for (let i = 0; i < n; i++) if (wanted[(values[i] * cells) | 0]) candidates.push(values[i]);
  for (const value of Float64Array.from(candidates).sort()) {
    const rank = below[(value * cells) | 0]++;
    minus = Math.max(minus, value * n - rank);
    plus = Math.max(plus, rank + 1 - value * n);
  }
  return [plus / Math.sqrt(n), minus / Math.sqrt(n)];
}
