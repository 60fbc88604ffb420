import type { Integer } from '@prng/core';
import { bigIntIn, toBigInt } from '@prng/core/engine';
import { gcd, isPrime, mod, modInverse, modPow } from '@prng/core/integers';
import { type Congruence, congruence, type LcgParameters, leap } from '@prng/lcg';
import { type Fraction, fraction, toNumber } from '../fraction.js';
import {
  correlationOver,
  floorMoments,
  moments,
  type Progression,
  residueClass,
} from './progressions.js';

/** The correlation of outputs `lag` apart, over a whole period. */
export interface SerialCorrelation {
  /** `null` where no method applies; `reason` then says why. */
  exact: Fraction | null;
  value: number | null;
  reason?: string;
}

export function checkLag(lag: Integer): bigint {
  const checked = toBigInt(lag, 'the lag');
  if (checked < 0n) throw new RangeError(`the lag must not be negative, not ${checked}`);
  return checked;
}

export function correlationResult(exact: Fraction | null): SerialCorrelation {
  if (exact) return { exact, value: toNumber(exact) };
  return { exact, value: null, reason: 'the sequence is constant, so it has no correlation' };
}

/** Sosiroda's algorithm: down Euclid's remainders of p and a, and up again by his formula (3). */
function sosiroda(a: bigint, p: bigint): Fraction | null {
  if (p === 2n) return null;
  const remainders = [p, a];
  for (let i = 1; remainders[i] !== 1n; i++) remainders.push(remainders[i - 1] % remainders[i]);
  let numerator = remainders.length % 2 ? 0n : 3n;
  for (let i = remainders.length - 1; i > 0; i--) {
    const above = remainders[i - 1];
    const below = remainders[i];
    numerator = (above * above - numerator * above + below * below + 1n) / below;
  }
  return fraction(numerator, (p - 1n) * (p - 2n));
}

const MOST_PROGRESSIONS = 256;

/**
 * The cycle as residue classes. If a^j meets Hull and Dobell's conditions on the multiplier, then
 * every j-th state runs through a whole class modulo gcd(x[j] - x[0], m).
 */
export function cycleAsProgressions(
  { a, c, m }: Congruence,
  seed: bigint,
): Progression[] | undefined {
  const states = [seed];
  for (let power = a; states.length <= MOST_PROGRESSIONS; power = (power * a) % m) {
    const next = (a * states[states.length - 1] + c) % m;
    if (modPow(power - 1n, 128n, m) === 0n && (m % 4n !== 0n || power % 4n === 1n)) {
      const step = gcd(next - seed, m);
      return [...new Set(states.map((x) => x % step))].map((x) => residueClass(x, step, m));
    }
    states.push(next);
  }
  return undefined;
}

/** Modulo a prime, everything but the fixed point. */
function allButFixedPoint({ a, c, m }: Congruence): Progression[] {
  const fixed = mod(-c * modInverse(a - 1n, m), m);
  return [
    { first: 0n, step: 1n, count: fixed },
    { first: fixed + 1n, step: 1n, count: m - fixed - 1n },
  ];
}

/**
 * The exact serial correlation at any lag, in O(log m) steps, for the cycle of `seed` (1 by
 * default). It covers prime moduli, full-period mixed generators, and the moduli 2^l and 10^l.
 * Modulo a prime, the sum runs over all states but the fixed point, as in Sosiroda's paper: that
 * is one period if a is a primitive root, and all cycles together otherwise.
 *
 * Source: Sosiroda, "On the Serial Correlation of the Multiplicative Congruential Method"
 * (undated).
 *
 * @example
 * serialCorrelation({ a: 5, m: 41 }, 1).exact; // => { numerator: 1n, denominator: 13n }
 */
export function serialCorrelation(
  parameters: LcgParameters,
  lag: Integer = 1,
  options: { seed?: Integer } = {},
): SerialCorrelation {
  const checked = congruence(parameters);
  const { a, c, m } = leap(checked, checkLag(lag));
  const seed = bigIntIn(options.seed ?? 1, 'the seed', 0n, m - 1n);
  const prime = isPrime(m);
  if (prime && checked.c === 0n) return correlationResult(sosiroda(a, m));
  const parts =
    prime && checked.a > 1n ? allButFixedPoint(checked) : cycleAsProgressions(checked, seed);
  if (!parts) {
    const reason = 'no quick exact method is known for this multiplier and composite modulus';
    return { exact: null, value: null, reason };
  }
  return correlationResult(
    correlationOver(parts, (part) => {
      const [sum, squares] = moments(part);
      return a * squares + c * sum - m * floorMoments(part, a, c, m).xf;
    }),
  );
}
