// Modulo a prime m, the period is m^k - 1 just if the characteristic polynomial is primitive over GF(m).
// That holds just if one state returns after m^k - 1 steps, and after no divisor of that.
import type { Integer, Recurrence } from '@prng/core';
import { bitLength, type FactorOptions, factor, isPrime } from '@prng/core/integers';
import { checkedWords, leapWords, type MrgParameters, mrgRecurrence } from './recurrence.js';

/** What is proved of a multiple recursive generator's period. `null` means unknown. */
export interface MrgPeriod {
  /** The length of the state's cycle. */
  period: bigint | null;
  /** m^k - 1, for a prime modulus. */
  longest: bigint | null;
  maximal: boolean | null;
  /** Why it is not maximal, or is unknown. */
  reasons: string[];
  /** Whether the answer rests on a prime above 2^64, which is tested (Baillie-PSW), not proved. */
  probablePrimes: boolean;
}

/** Options of {@link mrgPeriod}. `factors` are primes of m^k - 1. */
export interface MrgPeriodOptions extends FactorOptions {
  /** The state, the oldest word first. By default it is 0, ..., 0, 1, whose period is the longest of all. */
  words?: ArrayLike<Integer>;
}

/** A number with its primes, as far as they are known. */
interface Multiple {
  value: bigint;
  primes: bigint[];
  unfactored: bigint[];
}

/** A step of factoring costs the square of the length, so long numbers get fewer. */
const budgetFor = (n: bigint) => 2 ** 23 / Math.max(1, bitLength(n) / 128) ** 2;

/** The product of the cyclotomic values Phi_d(m) for these d, which must include the divisors of each. */
function cyclotomicProduct(m: bigint, indices: number[], options: FactorOptions): Multiple {
  const values = new Map<number, bigint>();
  for (const d of indices) {
    const divisors = [...values].filter(([e]) => d % e === 0);
    values.set(
      d,
      divisors.reduce((rest, [, value]) => rest / value, m ** BigInt(d) - 1n),
    );
  }
  const parts = [...values.values()].map((n) =>
    factor(n, { factors: options.factors, budget: options.budget ?? budgetFor(n) }),
  );
  return {
    value: [...values.values()].reduce((product, value) => product * value),
    primes: [...new Set(parts.flatMap(({ primes }) => primes))],
    unfactored: parts.map(({ unfactored }) => unfactored).filter((rest) => rest > 1n),
  };
}

const upTo = (order: number) => Array.from({ length: order }, (_, i) => i + 1);

/**
 * m^k - 1, with its primes.
 * @internal
 */
export function longestPeriodOf(m: bigint, order: number, options: FactorOptions = {}): Multiple {
  return cyclotomicProduct(
    m,
    upTo(order).filter((d) => order % d === 0),
    options,
  );
}

const returnsAfter = (recurrence: Recurrence, words: bigint[], steps: bigint) =>
  leapWords(recurrence, words, steps).every((word, i) => word === words[i]);

const impulseOf = ({ a }: Recurrence) => a.map((_, i) => BigInt(i === a.length - 1));

/**
 * Whether the period is `longest`, which is m^k - 1 with all its primes.
 * @internal
 */
export function hasLongestPeriod(recurrence: Recurrence, { value, primes }: Multiple): boolean {
  const returns = (steps: bigint) => returnsAfter(recurrence, impulseOf(recurrence), steps);
  return returns(value) && !primes.some((prime) => returns(value / prime));
}

/** Beyond so many bits, the period of a reducible polynomial takes too much factoring to be worth it. */
const MOST_BITS_OF_MULTIPLE = 400;

/** A factor of degree d has a period that divides m^d - 1, and one that is repeated adds a power of m. */
function multipleOfAnyPeriod({ a, m }: Recurrence, options: FactorOptions): Multiple | undefined {
  if (bitLength(m) * a.length ** 2 > 3 * MOST_BITS_OF_MULTIPLE) return undefined;
  const { value, primes, unfactored } = cyclotomicProduct(m, upTo(a.length), options);
  let power = m;
  while (power < a.length) power *= m;
  return { value: value * power, primes: [...primes, m], unfactored };
}

/**
 * The period of a multiple recursive generator with a prime modulus. Where factoring outruns its budget
 * the answer is unknown, and `factors` can supply it.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * mrgPeriod({ m: 2 ** 31 - 1, a: [0, 63308, -183326] }).maximal; // => true
 */
export function mrgPeriod(parameters: MrgParameters, options: MrgPeriodOptions = {}): MrgPeriod {
  const recurrence = mrgRecurrence(parameters);
  const { a, m } = recurrence;
  const words = checkedWords([recurrence], options.words ?? impulseOf(recurrence));
  if (!isPrime(m)) {
    const reasons = ['it is proved only for a prime modulus'];
    return { period: null, longest: null, maximal: null, reasons, probablePrimes: false };
  }
  const longest = m ** BigInt(a.length) - 1n;
  const divides = returnsAfter(recurrence, words, longest);
  const multiple = divides
    ? longestPeriodOf(m, a.length, options)
    : multipleOfAnyPeriod(recurrence, options);
  const { primes = [], unfactored = [] } = multiple ?? {};
  let bound = multiple?.value ?? 0n;
  for (const prime of primes) {
    while (bound % prime === 0n && returnsAfter(recurrence, words, bound / prime)) bound /= prime;
  }
  const isShort = !divides || bound < longest;
  const isExact = multiple !== undefined && unfactored.length === 0;
  const fault = divides ? 'not primitive' : 'reducible';
  return {
    period: isExact ? bound : null,
    longest,
    maximal: isShort ? false : isExact || null,
    reasons: [
      ...(isShort ? [`the characteristic polynomial is ${fault} over GF(m)`] : []),
      ...unfactored.map((n) => `${n} could not be factored, so supply its primes as factors`),
    ],
    probablePrimes: primes.some((prime) => prime >> 64n > 0n),
  };
}
