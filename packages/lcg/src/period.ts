/**
 * Exact periods. They stand apart from the generators because they need factoring.
 * @module
 */
import type { Integer } from '@prng/core';
import { bigIntIn } from '@prng/core/engine';
import { type FactorOptions, factor, gcd, lcm, modPow } from '@prng/core/integers';
import { leap } from './leap.js';
import {
  type ComplementParameters,
  type Congruence,
  complementCongruence,
  congruence,
  type LcgParameters,
} from './parameters.js';

export { type MrgPeriod, type MrgPeriodOptions, mrgPeriod } from './mrg/period.js';

/** What is proved of a congruential generator's period. `null` means unknown. */
export interface LcgPeriod {
  /** The length of the cycle that the seed leads to. */
  period: bigint | null;
  /** The longest for this modulus: m if mixed, Carmichael's function of m if multiplicative. */
  longest: bigint | null;
  maximal: boolean | null;
  /** The steps before the cycle begins: 0 unless a shares a factor with m. */
  tail: number;
  /** Each condition that fails, or why the answer is unknown. */
  reasons: string[];
  /** Whether the answer rests on a prime above 2^64, which is tested (Baillie-PSW), not proved. */
  probablePrimes: boolean;
}

/** Options of {@link lcgPeriod}. `factors` are primes of m, or of p - 1 for a prime p of m. */
export interface PeriodOptions extends FactorOptions {
  /** The state x0; 1 by default. */
  seed?: Integer;
}

/** The conditions of Hull and Dobell that fail. None of them needs factoring. */
function hullDobellFailures({ a, c, m }: Congruence): string[] {
  const failures = [];
  if (gcd(c, m) > 1n) failures.push(`c and m share the factor ${gcd(c, m)}`);
  // No prime divides m more than 128 times.
  if (modPow(a - 1n, 128n, m) !== 0n) failures.push('a - 1 is not a multiple of every prime of m');
  if (m % 4n === 0n && a % 4n !== 1n) failures.push('m is a multiple of 4, but a - 1 is not');
  return failures.map((failure) => `${failure} (Hull-Dobell)`);
}

/** Carmichael's function, from the primes of m with repeats. */
function carmichael(primes: bigint[]): bigint {
  let result = 1n;
  for (const p of new Set(primes)) {
    const exponent = BigInt(primes.filter((q) => q === p).length);
    result = lcm(
      result,
      p === 2n && exponent > 2n ? p ** (exponent - 2n) : (p - 1n) * p ** (exponent - 1n),
    );
  }
  return result;
}

/** Runs into the cycle: modulo the primes that divide a, at most 128 steps reach a fixed point. */
function enterCycle({ a, c, m }: Congruence, seed: bigint): { x: bigint; tail: number } {
  const absorbing = gcd(modPow(a, 128n, m), m);
  let x = seed;
  let tail = 0;
  for (; ((a - 1n) * x + c) % absorbing !== 0n; tail++) x = (a * x + c) % m;
  return { x, tail };
}

function multiplicativeFailures({ a, m }: Congruence, seed: bigint): string[] {
  const failures = [];
  if (gcd(a, m) > 1n) failures.push(`a and m share the factor ${gcd(a, m)}`);
  if (gcd(seed, m) > 1n) {
    failures.push(
      m % 2n === 0n && seed % 2n === 0n
        ? 'the seed is even'
        : `the seed and m share the factor ${gcd(seed, m)}`,
    );
  }
  return failures;
}

/** Divides `multiple` by `primes` for as long as that many steps lead from x back to x. */
function shortestReturn(
  checked: Congruence,
  x: bigint,
  multiple: bigint,
  primes: bigint[],
): bigint {
  let steps = multiple;
  for (const prime of new Set(primes)) {
    for (; steps % prime === 0n; steps /= prime) {
      const { a, c, m } = leap(checked, steps / prime);
      if ((a * x + c) % m !== x) break;
    }
  }
  return steps;
}

/**
 * The exact period for any parameters and seed, with the conditions that fail if it is not
 * maximal. Where factoring outruns its budget the answer is unknown, and `factors` can supply it.
 *
 * Source: Knuth, "The Art of Computer Programming", volume 2 (1969).
 *
 * @example
 * lcgPeriod({ a: 69069, c: 1, m: 2 ** 32 }).maximal; // => true
 */
export function lcgPeriod(parameters: LcgParameters, options: PeriodOptions = {}): LcgPeriod {
  const checked = congruence(parameters);
  const { a, c, m } = checked;
  const seed = bigIntIn(options.seed ?? 1, 'the seed', 0n, m - 1n);
  const { x, tail } = enterCycle(checked, seed);
  const reasons = c ? hullDobellFailures(checked) : multiplicativeFailures(checked, seed);
  if (c && reasons.length === 0) {
    return { period: m, longest: m, maximal: true, tail, reasons, probablePrimes: false };
  }

  const ofModulus = factor(m, options);
  const lambda = ofModulus.unfactored === 1n ? carmichael(ofModulus.primes) : null;
  const longest = c ? m : lambda;
  // Where p divides a, or a is 1 modulo p, the primes of p - 1 play no part.
  const relevant = [...new Set(ofModulus.primes)].filter((p) => a % p > 1n);
  const below = lambda ? relevant.map((p) => factor(p - 1n, options)) : [];
  const primes = [ofModulus, ...below].flatMap((part) => part.primes);
  const multiple = relevant.reduce((product, p) => product * (p - 1n), m);
  const bound = lambda && shortestReturn(checked, x, multiple, primes);
  const unfactored = [ofModulus, ...below].find((part) => part.unfactored > 1n)?.unfactored;
  const proof = { longest, tail, reasons, probablePrimes: primes.some((p) => p >> 64n > 0n) };

  const short = bound && longest ? bound < longest : null;
  if (short && reasons.length === 0) {
    reasons.push(
      lambda === m - 1n
        ? 'a is not a primitive root of the prime m'
        : `the order of a is less than Carmichael's function of m, ${lambda}`,
    );
  }
  if (unfactored && bound !== 1n) {
    reasons.push(`${unfactored} could not be factored, so supply its primes as factors`);
    return { ...proof, period: null, maximal: c || short ? false : null };
  }
  return { ...proof, period: bound, maximal: !short, reasons: short ? reasons : [] };
}

/** The period of a complement-type generator, which is the same for every odd seed. */
export function complementPeriod(parameters: ComplementParameters): LcgPeriod {
  const { a, m } = complementCongruence(parameters);
  // Up to sign a is 1 modulo 4, and then its powers are the numbers that are 1 modulo gcd(a - 1, m).
  const period = m / gcd(a % 4n === 1n ? a - 1n : a + 1n, m);
  const maximal = period === m / 4n;
  const reasons = maximal ? [] : ['a is neither 3 nor 5 modulo 8'];
  return { period, longest: m / 4n, maximal, tail: 0, reasons, probablePrimes: false };
}
