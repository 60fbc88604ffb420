import type { TgfsrParameters } from './parameters.js';

/**
 * Theorem 1 of the 1992 paper: phi(t^n + t^m), where a, from its top bit down, lists the
 * coefficients of phi from the constant up. By Horner's rule; the first r rounds of a Mersenne
 * Twister multiply by t^(n-1) + t^(m-1) instead. The parameters are taken as checked.
 */
export function twistedPolynomial({ w, n, m, a, r = 0 }: TgfsrParameters): bigint {
  let polynomial = 1n;
  for (let i = 0; i < w; i++) {
    const product = (polynomial << BigInt(n)) ^ (polynomial << BigInt(m));
    polynomial = (i < r ? product >> 1n : product) ^ ((BigInt(a) >> BigInt(i)) & 1n);
  }
  return polynomial;
}
