/**
 * The numbers of `java.util.Random`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';
import { java } from './rand48.js';

/** The methods of `java.util.Random`. */
export interface JavaRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** Any `int`, or one from 0 up to but without `bound`. */
  nextInt(bound?: number): number;
  /** Any `long`. */
  nextLong(): bigint;
  /** The top bit of an output. */
  nextBoolean(): boolean;
  /** A float in [0, 1) with 24 bits. */
  nextFloat(): number;
  /** A float in [0, 1) with 53 bits. */
  nextDouble(): number;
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
  return {
    generator,
    nextInt: (bound) =>
      bound === undefined
        ? nextInt()
        : below(generator, integerIn(bound, 'the bound', 1, 2 ** 31 - 1)),
    nextLong: () => BigInt.asIntN(64, (BigInt(nextInt()) << 32n) + BigInt(nextInt())),
    nextBoolean: () => nextInt() < 0,
    nextFloat: () => (generator.nextUint32() >>> 8) / 2 ** 24,
    nextDouble: () => generator.nextFloat(),
  };
}
