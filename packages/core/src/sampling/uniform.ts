import type { Integer } from '../contract/contract.js';
import { type Randomness, sourceOf } from './source.js';
import { bernoulli, bigIntBetween, floatBetween, integerBetween } from './uniform-methods.js';

/**
 * A `bigint` from `min` to `max`, both included, without bias. Throws if `max` is below `min`.
 *
 * @example
 * uniformBigInt(xoshiro256pp(1), 0n, 10n ** 30n);
 */
export function uniformBigInt(source: Randomness, min: Integer, max: Integer): bigint {
  return bigIntBetween(sourceOf(source), min, max);
}

/**
 * An integer from `min` to `max`, both included, without bias: the same one that
 * {@link uniformBigInt} gives. Throws unless both are safe integers, in order.
 *
 * Source: Lemire, "Fast Random Integer Generation in an Interval" (2019).
 *
 * @example
 * const die = uniformInt(xoshiro256pp(1), 1, 6);
 */
export function uniformInt(source: Randomness, min: number, max: number): number;
/** Between bigints it is {@link uniformBigInt}. */
export function uniformInt(source: Randomness, min: bigint, max: bigint): bigint;
export function uniformInt(source: Randomness, min: Integer, max: Integer): Integer {
  return integerBetween(sourceOf(source), min, max);
}

/**
 * A float in [min, max). Throws unless they are finite and `min` is the lower.
 *
 * @example
 * const angle = uniformFloat(xoshiro256pp(1), 0, 2 * Math.PI);
 */
export function uniformFloat(source: Randomness, min: number, max: number): number {
  return floatBetween(sourceOf(source), min, max);
}

/**
 * `true` with the given probability. Throws unless that is from 0 to 1.
 *
 * @example
 * const isCriticalHit = randomBoolean(xoshiro256pp(1), 0.1);
 */
export function randomBoolean(source: Randomness, probability = 0.5): boolean {
  return bernoulli(sourceOf(source), probability);
}
