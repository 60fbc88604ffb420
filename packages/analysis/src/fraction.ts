import { bitLength, gcd } from '@prng/core/integers';

/** An exact ratio in lowest terms, with a positive denominator. */
export interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** p / q for q > 0. */
export function fraction(p: bigint, q: bigint): Fraction {
  const divisor = gcd(p, q);
  return { numerator: p / divisor, denominator: q / divisor };
}

/** The nearest double, also where the terms themselves are beyond the range of doubles. */
export function toNumber({ numerator, denominator }: Fraction): number {
  const excess = BigInt(Math.max(0, bitLength(denominator) - 1000));
  return Number(numerator >> excess) / Number(denominator >> excess);
}
