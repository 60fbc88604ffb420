/**
 * The numbers of NumPy's legacy `RandomState`. Its `default_rng` is in `@prng/lcg/numpy`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, integerIn } from '@prng/core/engine';
import { mt19937, wordsFromKey } from './mt19937.js';

const word = (seed: Integer) =>
  Number(bigIntIn(seed, "a seed for NumPy's seeding", 0n, 0xffffffffn));

/** One word, or for a wide range two with the high one first, masked and drawn again until it is at most `most`. */
function upTo(generator: RandomGenerator, most: bigint): bigint {
  if (most === 0n) return 0n;
  const bits = most.toString(2).length;
  for (;;) {
    const first = generator.nextNative();
    const value = BigInt.asUintN(bits, bits > 32 ? (first << 32n) | generator.nextNative() : first);
    if (value <= most) return value;
  }
}

/** The calls of `RandomState.randint`, with its default type. `high` is left out, and alone it counts from 0. */
export interface Randint<Before extends unknown[] = []> {
  (...args: [...Before, low: number, high?: number]): number;
  (...args: [...Before, low: bigint, high?: bigint]): bigint;
  (...args: [...Before, low: number, high: number | null | undefined, size: number]): number[];
  (...args: [...Before, low: bigint, high: bigint | null | undefined, size: number]): bigint[];
}

/**
 * `RandomState.randint(low, high, size)`, on a generator such as a restored one.
 *
 * @example
 * randint(randomState(42), 1, 7, 3); // => [ 4, 5, 3 ]
 */
export const randint = ((
  generator: RandomGenerator,
  first: Integer,
  second?: Integer | null,
  size?: number,
  dtype?: unknown,
) => {
  if (dtype !== undefined)
    throw new RangeError('dtype is not supported: pass nothing after the size');
  const hasHigh = second !== undefined && second !== null;
  const low = bigIntIn(hasHigh ? first : 0, 'low', -(2n ** 63n), 2n ** 63n - 1n);
  const high = bigIntIn(hasHigh ? second : first, 'high', low + 1n, 2n ** 63n);
  const asGiven = typeof first === 'bigint' || typeof second === 'bigint' ? BigInt : Number;
  const next = () => asGiven(low + upTo(generator, high - low - 1n));
  if (size === undefined) return next();
  return Array.from({ length: integerIn(size, 'the size', 0, 2 ** 32 - 1) }, next);
}) as Randint<[generator: RandomGenerator]>;

/** A Mersenne Twister, whose `nextFloat` is `random_sample()`. */
export interface RandomState extends RandomGenerator {
  readonly randint: Randint;
}

function seeded(seed: Integer | ArrayLike<Integer>): RandomGenerator {
  if (typeof seed !== 'object') return mt19937(word(seed));
  if (seed.length === 0) throw new RangeError('a list of seeds must not be empty');
  return mt19937.fromWords(wordsFromKey(Array.from(seed, word)));
}

/**
 * `numpy.random.RandomState(seed)`, for an integer below 2^32 or a list of them. A list is the reference
 * code's `init_by_array`.
 *
 * @example
 * randomState([0x123, 0x234, 0x345, 0x456]).nextUint32(); // 1067595299
 * randomState(42).randint(1, 7); // => 4
 */
export function randomState(seed: Integer | ArrayLike<Integer>): RandomState {
  const generator = seeded(seed);
  // It is not enumerable, so that the generator still equals any other at its position.
  const value = (...args: [low: number]) => randint(generator, ...args);
  return Object.defineProperty(generator, 'randint', { value }) as RandomState;
}
