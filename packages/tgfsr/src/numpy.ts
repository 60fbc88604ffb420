/**
 * The numbers of NumPy's legacy `RandomState`. Its `default_rng` is in `@prng/lcg/numpy`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn } from '@prng/core/engine';
import { mt19937, wordsFromKey } from './mt19937.js';

const word = (seed: Integer) =>
  Number(bigIntIn(seed, "a seed for NumPy's seeding", 0n, 0xffffffffn));

/**
 * `numpy.random.RandomState(seed)`, for an integer below 2^32 or a list of them: `nextFloat` is its
 * `random_sample()`. A list is the reference code's `init_by_array`.
 *
 * @example
 * randomState([0x123, 0x234, 0x345, 0x456]).nextUint32(); // 1067595299
 */
export function randomState(seed: Integer | ArrayLike<Integer>): RandomGenerator {
  if (typeof seed !== 'object') return mt19937(word(seed));
  if (seed.length === 0) throw new RangeError('a list of seeds must not be empty');
  return mt19937.fromWords(wordsFromKey(Array.from(seed, word)));
}
