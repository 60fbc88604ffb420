/**
 * Modular arithmetic, primes and factoring, on `bigint`.
 * @module
 */
export { type Factorization, type FactorOptions, factor } from './factoring.js';
export { bitLength, gcd, isqrt, lcm, mod, modInverse, modPow } from './modular.js';
export { isPrime } from './primes.js';
