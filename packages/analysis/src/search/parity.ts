import { gcd } from '@prng/core/integers';

/**
 * Proposition 1 of Matsumoto and Kurita (1992): whether t^n + t^m + eta has an even number of
 * factors over GF(2^w) for every eta, and so is reducible.
 */
export function hasEvenlyManyFactors(n: number, m: number, w: number): boolean {
  if (n % 2 === 1) {
    const even = m % 2 === 0 ? m : n - m;
    return w % 2 === 1 && [3, 5].includes(n % 8) && (2 * n) % even !== 0;
  }
  if (m % 2 === 0) return true;
  return n !== 2 * m && ([0, 2].includes((n * m) % 8) || w % 2 === 0);
}

/** The middle terms m that may give a maximal period. A polynomial in t^d, for d > 1, never does. */
export function possibleMiddles(n: number, w: number): number[] {
  return Array.from({ length: n - 1 }, (_, i) => i + 1).filter(
    (m) => !hasEvenlyManyFactors(n, m, w) && gcd(BigInt(n), BigInt(m)) === 1n,
  );
}

/** Up to four values near n, from 2 up, that `works` accepts, in words. */
export function nearby(
  n: number,
  name: string,
  works: (n: number) => boolean,
  more: number[] = [],
): string {
  const close = Array.from({ length: 128 }, (_, i) => n - 64 + i);
  const candidates = [...new Set([...close, ...more])].sort(
    (a, b) => Math.abs(a - n) - Math.abs(b - n),
  );
  const found: number[] = [];
  for (const candidate of candidates) {
    if (found.length < 4 && candidate >= 2 && candidate !== n && works(candidate))
      found.push(candidate);
  }
  return found.length > 0 ? `; try ${name} = ${found.sort((a, b) => a - b).join(', ')}` : '';
}
