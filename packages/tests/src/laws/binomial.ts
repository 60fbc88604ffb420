import { logFactorial, type Tails } from './gamma.js';

export function logChoose(n: number, k: number): number {
  return logFactorial(n) - logFactorial(k) - logFactorial(n - k);
}

/** The chance of k hits in n tries, for 0 < chance < 1. */
export function binomial(n: number, k: number, chance = 0.5): number {
  if (k < 0 || k > n) return 0;
  return Math.exp(logChoose(n, k) + k * Math.log(chance) + (n - k) * Math.log1p(-chance));
}

/** The chances of 0 to n hits. */
export function binomialLaw(n: number, chance = 0.5): number[] {
  return Array.from({ length: n + 1 }, (_, k) => binomial(n, k, chance));
}

/** The tails of the number of heads in n fair tosses. Both include k. */
export function fairCoinTails(n: number, k: number): Tails {
  const fewer = Math.min(k, n - k);
  const point = binomial(n, fewer);
  let outer = 0;
  for (let j = fewer, term = point; term > 1e-17 * outer; j--) {
    outer += term;
    term *= j / (n - j + 1);
  }
  const inner = Math.min(1, 1 - outer + point);
  return k === fewer ? { left: outer, right: inner } : { left: inner, right: outer };
}
