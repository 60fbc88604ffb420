import type { Integer } from '@prng/core';
import { integerIn, toBigInt } from '@prng/core/engine';
import { isPrime } from '@prng/core/integers';
import { MAX_DEGREE } from '../polynomials/polynomial.js';
import { CYCLOTOMIC_FACTORS } from './cyclotomic-factors.js';

/** Every n up to the degree limit for which 2^n - 1 is prime. */
export const MERSENNE_EXPONENTS: readonly number[] = [
  2, 3, 5, 7, 13, 17, 19, 31, 61, 89, 107, 127, 521, 607, 1279, 2203, 2281, 3217, 4253, 4423, 9689,
  9941, 11213, 19937, 21701, 23209, 44497, 86243, 110503, 132049, 216091, 756839, 859433, 1257787,
  1398269, 2976221, 3021377,
];

/** In bits. Beyond it a primality test takes too long to run unasked. */
const LARGEST_TESTED_COFACTOR = 8192;

let table: Map<number, string | undefined> | undefined;

function parseBase36(digits: string): bigint {
  return [...digits].reduce((value, digit) => 36n * value + BigInt(Number.parseInt(digit, 36)), 0n);
}

function divisorsOf(n: number): number[] {
  const divisors: number[] = [];
  for (let d = 2; d <= n; d++) if (n % d === 0) divisors.push(d);
  return divisors;
}

/** The primes of 2^n - 1 that the table gives, and whether they are all of them. */
function tabulatedPrimes(n: number): { primes: bigint[]; complete: boolean } {
  table ??= new Map(
    CYCLOTOMIC_FACTORS.trim()
      .split(/\s/)
      .map((entry) => [Number.parseInt(entry, 10), entry.split(':')[1]]),
  );
  const values = new Map<number, bigint>();
  const primes: bigint[] = [];
  let complete = true;
  for (const d of divisorsOf(n)) {
    const tabulated = table.has(d) && divisorsOf(d).every((e) => e === d || values.has(e));
    if (!tabulated && !MERSENNE_EXPONENTS.includes(d)) {
      complete = false;
      continue;
    }
    // 2^d - 1 is the product of Phi_e(2) over the divisors e of d.
    let value = (1n << BigInt(d)) - 1n;
    for (const [e, smaller] of values) if (d % e === 0) value /= smaller;
    values.set(d, value);
    const listed = table.get(d)?.split(',').map(parseBase36) ?? [];
    primes.push(
      ...listed,
      listed.reduce((rest, prime) => rest / prime, value),
    );
  }
  return { primes, complete };
}

/** The known prime factors of 2^n - 1. */
export interface MersenneFactors {
  /** In increasing order, with repeats. */
  primes: bigint[];
  /** Whether their product is 2^n - 1. */
  complete: boolean;
}

/**
 * The factors of 2^n - 1 from the built-in table (every n up to 928, most up to 1280, 1600 and the
 * Mersenne exponents) and from `supplied`. Throws if one of those is no prime factor of it.
 */
export function mersenneFactors(n: number, supplied: readonly Integer[] = []): MersenneFactors {
  const { primes, complete } = tabulatedPrimes(integerIn(n, 'n', 1, MAX_DEGREE));
  const whole = (1n << BigInt(n)) - 1n;
  let rest = complete ? 1n : primes.reduce((quotient, prime) => quotient / prime, whole);
  for (const candidate of supplied) {
    const prime = toBigInt(candidate, 'a factor');
    if (prime < 2n || whole % prime !== 0n) {
      throw new RangeError(`${prime} is not a prime factor of 2^${n} - 1`);
    }
    if (!primes.includes(prime) && !isPrime(prime)) {
      throw new RangeError(`the factor ${prime} of 2^${n} - 1 is not prime`);
    }
    for (; rest % prime === 0n; rest /= prime) primes.push(prime);
  }
  // The caller may leave out the last prime, as tables do. It is tested only on such a request.
  if (supplied.length > 0 && rest > 1n && n <= LARGEST_TESTED_COFACTOR && isPrime(rest)) {
    primes.push(rest);
    rest = 1n;
  }
  return { primes: primes.sort((a, b) => (a < b ? -1 : 1)), complete: rest === 1n };
}
