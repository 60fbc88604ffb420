import type { Integer } from '@prng/core';
import { bigIntIn, toBigInt } from '@prng/core/engine';

/** The recurrence x -> (a x + c) mod m. Without c it is multiplicative, and with it mixed. */
export interface LcgParameters {
  /** From 1 to m - 1. */
  readonly a: Integer;
  /** From 0 to m - 1; 0 by default. */
  readonly c?: Integer;
  /** From 2 to 2^128. */
  readonly m: Integer;
}

/** Sosiroda's complement type: y = a x mod m, and the next x is the lesser of y and m - y. */
export interface ComplementParameters {
  /** Odd. The period is longest for 3 or 5 modulo 8. */
  readonly a: Integer;
  /** A power of two from 8 to 2^128. */
  readonly m: Integer;
}

/** {@link LcgParameters} once checked. */
export interface Congruence {
  readonly a: bigint;
  readonly c: bigint;
  readonly m: bigint;
}

export const isPowerOfTwo = (m: bigint): boolean => (m & (m - 1n)) === 0n;

/** The parameters as `bigint`s. Throws if one is out of range. */
export function congruence({ a, c = 0, m }: LcgParameters): Congruence {
  const modulus = toBigInt(m, 'the modulus m');
  if (modulus < 2n || modulus > 1n << 128n) {
    throw new RangeError(`the modulus m must be from 2 to 2^128, not ${modulus}`);
  }
  return Object.freeze({
    a: bigIntIn(a, 'the multiplier a', 1n, modulus - 1n),
    c: bigIntIn(c, 'the increment c', 0n, modulus - 1n),
    m: modulus,
  });
}

/** The congruence that a complement-type generator folds. Throws if a parameter is unfit. */
export function complementCongruence({ a, m }: ComplementParameters): Congruence {
  const checked = congruence({ a, m });
  if (checked.m < 8n || !isPowerOfTwo(checked.m)) {
    throw new RangeError(`the complement type needs a power of two from 8 up for m, not ${m}`);
  }
  if (checked.a % 2n === 0n) throw new RangeError(`the complement type needs an odd a, not ${a}`);
  return checked;
}
