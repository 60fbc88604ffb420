/**
 * The numbers of `java.util.Random`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';
import { java } from './rand48.js';

/** The methods of `java.util.Random`, as in Java 17. A bound is never reached, and without an origin they start at 0. */
export interface JavaRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** Any `int`, or one within the bounds. */
  nextInt(bound?: number): number;
  nextInt(origin: number, bound: number): number;
  /** Any `long`, or one within the bounds. */
  nextLong(bound?: Integer): bigint;
  nextLong(origin: Integer, bound: Integer): bigint;
  /** The top bit of an output. */
  nextBoolean(): boolean;
  /** A `float` with 24 bits, in [0, 1) or within the bounds. */
  nextFloat(bound?: number): number;
  nextFloat(origin: number, bound: number): number;
  /** A `double` with 53 bits, in [0, 1) or within the bounds. */
  nextDouble(bound?: number): number;
  nextDouble(origin: number, bound: number): number;
}

function below(generator: RandomGenerator, bound: number): number {
  const next31 = () => generator.nextUint32() >>> 1;
  // A power of two takes the top bits, since the low ones are weak.
  if ((bound & (bound - 1)) === 0) return Math.floor((bound * next31()) / 2 ** 31);
  for (;;) {
    const bits = next31();
    // The last stretch of `bound` values is cut short, and is drawn again.
    if (bits - (bits % bound) + bound <= 2 ** 31) return bits % bound;
  }
}

/** A signed integer of so many bits within bounds. Unlike `below`, Java takes the low bits here for a power of two. */
function wholeWithin(bits: number, next: () => bigint, first: Integer, second?: Integer): bigint {
  const limit = 1n << BigInt(bits - 1);
  const origin = bigIntIn(second === undefined ? 0 : first, 'the origin', -limit, limit - 2n);
  const bound = bigIntIn(second ?? first, 'the bound', origin + 1n, limit - 1n);
  const span = bound - origin;
  if ((span & (span - 1n)) === 0n) return origin + (next() & (span - 1n));
  for (;;) {
    const value = next();
    const half = BigInt.asUintN(bits, value) >> 1n;
    if (span < limit && half - (half % span) + span <= limit) return origin + (half % span);
    if (span > limit && value >= origin && value < bound) return value;
  }
}

/** The number just below x, in the precision of `Kind`. */
function justBelow(x: number, Kind: Float32ArrayConstructor | Float64ArrayConstructor): number {
  const cell = Kind.of(x === 0 ? -0 : x);
  if (Kind === Float32Array) new Int32Array(cell.buffer)[0] += x > 0 ? -1 : 1;
  else new BigInt64Array(cell.buffer)[0] += x > 0 ? -1n : 1n;
  return cell[0];
}

function realWithin(
  Kind: Float32ArrayConstructor | Float64ArrayConstructor,
  next: () => number,
  first?: number,
  second?: number,
): number {
  if (first === undefined && second === undefined) return next();
  const round = Kind === Float32Array ? Math.fround : Number;
  const given = second === undefined ? [0, first] : [first, second];
  const [origin, bound] = given.map((end) => (typeof end === 'number' ? round(end) : Number.NaN));
  const span = round(bound - origin);
  if (!(span > 0 && span < Infinity)) {
    throw new RangeError(
      `the bound must be finite and above the origin, not ${given[1]} and ${given[0]}`,
    );
  }
  const value = round(round(next() * span) + origin);
  return value < bound ? value : justBelow(bound, Kind);
}

/**
 * `new Random(seed)`, for any `long`. Java keeps only its low 48 bits.
 *
 * @example
 * javaRandom(-1).nextInt(); // 1155099827
 */
export function javaRandom(seed: Integer): JavaRandom {
  const long = bigIntIn(seed, "a seed for Java's seeding", -(2n ** 63n), 2n ** 63n - 1n);
  const generator = java(BigInt.asUintN(48, long));
  const nextInt = () => generator.nextUint32() | 0;
  const nextLong = () => BigInt.asIntN(64, (BigInt(nextInt()) << 32n) + BigInt(nextInt()));
  return {
    generator,
    nextInt(first?: number, second?: number) {
      if (second !== undefined)
        return Number(wholeWithin(32, () => BigInt(nextInt()), first as number, second));
      return first === undefined
        ? nextInt()
        : below(generator, integerIn(first, 'the bound', 1, 2 ** 31 - 1));
    },
    nextLong: (first?: Integer, second?: Integer) =>
      first === undefined && second === undefined
        ? nextLong()
        : wholeWithin(64, nextLong, first as Integer, second),
    nextBoolean: () => nextInt() < 0,
    nextFloat: (first?: number, second?: number) =>
      realWithin(Float32Array, () => (generator.nextUint32() >>> 8) / 2 ** 24, first, second),
    nextDouble: (first?: number, second?: number) =>
      realWithin(Float64Array, () => generator.nextFloat(), first, second),
  };
}
