import { logChoose } from './binomial.js';

/** The smaller tail of the number of hits among `drawn` of `total` items, of which `hits` are hits. */
export function hypergeometricTail(total: number, hits: number, drawn: number, k: number): number {
  if (k * total > drawn * hits) return hypergeometricTail(total, total - hits, drawn, drawn - k);
  const misses = total - hits;
  let term = Math.exp(logChoose(hits, k) + logChoose(misses, drawn - k) - logChoose(total, drawn));
  let tail = 0;
  for (let j = k; term > 1e-12 * tail; j--) {
    tail += term;
    term *= (j * (misses - drawn + j)) / ((hits - j + 1) * (drawn - j + 1));
  }
  return Math.min(1, tail);
}
