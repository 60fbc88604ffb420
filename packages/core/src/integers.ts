/**
 * Modular arithmetic, primes and factoring, on `bigint`.
 * @module
 */
export { type Factorization, type FactorOptions, factor } from './arithmetic/factoring.js';
export { binaryWidth, fairBitsOf } from './arithmetic/fair-bits.js';
export { bitLength, gcd, isqrt, lcm, mod, modInverse, modPow } from './arithmetic/modular.js';
export { isPrime } from './arithmetic/primes.js';
