/**
 * The numbers of PHP 8's `mt_rand`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { bigIntIn, seededAs } from '@prng/core/engine';
import { mt19937 } from '@prng/tgfsr';

/** What follows `mt_srand`. */
export interface PhpRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** `mt_rand()`: an integer from 0 to `mt_getrandmax()`, which is 2^31 - 1. */
  mtRand(): number;
  /** `mt_rand(min, max)`, with both ends included. */
  mtRand(min: number, max: number): number;
  /** The same for bounds of up to 64 bits. */
  mtRand(min: bigint, max: bigint): bigint;
}

const phpInteger = (value: unknown, what: string) =>
  bigIntIn(value, what, -(2n ** 63n), 2n ** 63n - 1n);

function start(seed: Integer): RandomGenerator {
  const word = BigInt.asUintN(32, phpInteger(seed, "a seed for PHP's seeding"));
  return seededAs(mt19937(word), seed, start);
}

/** The remainder of a word, or for a wide span of two, the low one first. The last partial run is drawn again. */
function below(generator: RandomGenerator, span: bigint): bigint {
  const isWide = span > 2n ** 32n;
  const levels = isWide ? 2n ** 64n : 2n ** 32n;
  for (;;) {
    const low = generator.nextNative();
    const value = isWide ? low | (generator.nextNative() << 32n) : low;
    if (value < levels - (levels % span)) return value % span;
  }
}

/**
 * `mt_srand(seed)`, which keeps the low 32 bits. `srand` and `rand` are the same functions.
 *
 * @example
 * phpRandom(42).mtRand(); // => 804318771
 */
export function phpRandom(seed: Integer): PhpRandom {
  const generator = start(seed);
  const mtRand = (min?: Integer, max?: Integer) => {
    if (min === undefined && max === undefined) return generator.nextUint32() >>> 1;
    const low = phpInteger(min, 'min');
    const high = phpInteger(max, 'max');
    if (high < low) throw new RangeError(`max ${high} is below min ${low}`);
    const value = low + below(generator, high - low + 1n);
    return typeof min === 'bigint' || typeof max === 'bigint' ? value : Number(value);
  };
  return { generator, mtRand: mtRand as PhpRandom['mtRand'] };
}
