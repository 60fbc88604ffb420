import { type Integer, OptionError } from '@prng/core';
import { type FactorOptions, factor, gcd, modPow } from '@prng/core/integers';
import { lcgPeriod } from '@prng/lcg/period';
import { isPowerOf } from '../lattice/spectral.js';

/** The multipliers of maximal period for one modulus: those in some residue classes that pass a test. */
export interface MaximalMultipliers {
  period: bigint;
  /** Candidates are `residues` modulo `step`. */
  step: bigint;
  residues: bigint[];
  /** For a candidate. */
  test(a: bigint): boolean;
  /** For a prime modulus: the primes of m - 1. */
  primesOfOrder?: number[];
}

/** Up to here, {@link multiplyModulo} is exact. */
export const SMALL_PRIME = 2 ** 35;

/** a b mod m in doubles. */
export function multiplyModulo(a: number, b: number, m: number): number {
  const high = Math.floor(b / 2 ** 17);
  // Rounded quotients leave remainders of either sign, which are put right once, at the end.
  const part = a * high - Math.floor((a * high) / m) * m;
  const sum = part * 2 ** 17 + a * (b - high * 2 ** 17);
  const rest = sum - Math.floor(sum / m) * m;
  return rest < 0 ? rest + m : rest;
}

function powerModulo(a: number, digits: string, m: number): number {
  let power = a;
  for (let i = 1; i < digits.length; i++) {
    power = multiplyModulo(power, power, m);
    if (digits.charCodeAt(i) & 1) power = multiplyModulo(power, a, m);
  }
  return power;
}

function distinctPrimes(n: bigint, options: FactorOptions): bigint[] {
  const { primes, unfactored } = factor(n, options);
  if (unfactored === 1n) return [...new Set(primes)];
  throw new OptionError(
    (spell) =>
      `periods cannot be proved, as ${unfactored} could not be factored: supply its primes as ${spell('factors')}`,
  );
}

/** Throws if the factors that prove a period are not found, or no multiplier but 1 has it. */
export function maximalMultipliers(
  m: bigint,
  mixed: boolean,
  options: { factors?: readonly Integer[]; budget?: number } = {},
): MaximalMultipliers {
  const ofModulus = distinctPrimes(m, options);
  if (mixed) {
    // Hull and Dobell's conditions.
    const step = ofModulus.reduce((product, p) => product * p, m % 4n === 0n ? 2n : 1n);
    if (step < m) return { period: m, step, residues: [1n], test: () => true };
    throw new RangeError(
      `modulo ${m} only the multiplier 1 gives a mixed generator the full period`,
    );
  }
  if (m >= 16n && isPowerOf(2, m))
    return { period: m / 4n, step: 8n, residues: [3n, 5n], test: () => true };

  const period = lcgPeriod({ a: 1, m }, { factors: ofModulus }).longest as bigint;
  const primes = distinctPrimes(period, {
    ...options,
    factors: [...ofModulus, ...(options.factors ?? [])],
  });
  const cofactors = primes.map((q) => period / q);
  const everyNumber = { period, step: 1n, residues: [0n] };
  if (period !== m - 1n || m > SMALL_PRIME) {
    return {
      ...everyNumber,
      test: (a) => gcd(a, m) === 1n && cofactors.every((e) => modPow(a, e, m) !== 1n),
    };
  }
  const exponents = cofactors.map((e) => e.toString(2));
  return {
    ...everyNumber,
    primesOfOrder: primes.map(Number),
    test: (a) => exponents.every((digits) => powerModulo(Number(a), digits, Number(m)) !== 1),
  };
}

/** The candidates from `from` to `to` in increasing order, by their index. */
export function candidatesBetween(
  { step, residues }: Pick<MaximalMultipliers, 'step' | 'residues'>,
  from: bigint,
  to: bigint,
): { count: bigint; at(index: bigint): bigint } {
  const perStep = BigInt(residues.length);
  const below = (x: bigint) =>
    (x / step) * perStep + BigInt(residues.filter((r) => r < x % step).length);
  const first = below(from);
  return {
    count: below(to + 1n) - first,
    at: (index) => ((first + index) / perStep) * step + residues[Number((first + index) % perStep)],
  };
}
