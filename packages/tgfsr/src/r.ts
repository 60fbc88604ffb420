/**
 * The numbers of R's default generator.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, seededAs } from '@prng/core/engine';
import { mt19937 } from './mt19937.js';

/** R scrambles a seed by 50 steps of a congruence, and one more fills a word that it then overwrites. */
const UNUSED_STEPS = 51;

/** What R gives in place of 0: half of 1 / (2^32 - 1), as it writes that. */
const LEAST_FRACTION = 0.5 * 2.328306437080797e-10;

/**
 * The generator after R's `set.seed(seed)`, for any of R's integers.
 *
 * @example
 * runif(setSeed(1)); // 0.2655086631421
 */
export function setSeed(seed: Integer, kind?: 'Mersenne-Twister' | 'default'): RandomGenerator {
  if (typeof kind === 'string' && !['Mersenne-Twister', 'default'].includes(kind)) {
    throw new RangeError(`the only kind is Mersenne-Twister, not ${kind}`);
  }
  let x = Number(bigIntIn(seed, "a seed for R's seeding", 1n - 2n ** 31n, 2n ** 31n - 1n));
  const steps = Uint32Array.from({ length: UNUSED_STEPS + 624 }, () => {
    x = Math.imul(69069, x) + 1;
    return x;
  });
  return seededAs(mt19937.fromWords(steps.subarray(UNUSED_STEPS)), seed, setSeed);
}

/** `runif(1, min, max)`: one word as a fraction, strictly between the ends. Throws unless they are finite and in order. */
export function runif(generator: RandomGenerator, ...ends: [min?: number, max?: number]): number {
  const [min = 0, max = 1] = ends;
  if (ends.length > 2 || (min === 1 && ends[1] === undefined)) {
    throw new RangeError('runif gives one value, and takes no count: pass only min and max');
  }
  if (!(Number.isFinite(min) && Number.isFinite(max) && min <= max)) {
    throw new RangeError(`the range from ${min} to ${max} is empty or not finite`);
  }
  if (min === max) return min;
  return min + (max - min) * (generator.nextUint32() / 2 ** 32 || LEAST_FRACTION);
}
