/**
 * The numbers of C's `rand` on Linux, with the GNU C library.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { toBigInt } from '@prng/core/engine';
import { additive } from './generators/additive.js';

/** What follows `srand`. */
export interface GlibcRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** `rand()` or `random()`: an integer from 0 to `RAND_MAX`, which is 2^31 - 1. */
  rand(): number;
}

/**
 * `srand(seed)`, which keeps the low 32 bits. A program that never calls that has the seed 1.
 *
 * @example
 * glibcRandom(1).rand(); // => 1804289383
 */
export function glibcRandom(seed: Integer): GlibcRandom {
  const generator = additive(BigInt.asUintN(32, toBigInt(seed, "a seed for glibc's seeding")));
  return { generator, rand: () => Number(generator.nextNative()) };
}
