/**
 * The numbers of .NET's `new Random(seed)`.
 * @module
 */
import type { Integer, RandomGenerator } from '@prng/core';
import { integerIn } from '@prng/core/engine';
import { MODULUS, subtractive } from './generators/subtractive.js';

/** The methods of `System.Random`. A maximum is never reached, unless it is the minimum too. */
export interface DotnetRandom {
  /** The generator underneath. */
  readonly generator: RandomGenerator;
  /** `Next()`, an integer in [0, 2^31 - 1), or `Next(maxValue)`. */
  next(maxValue?: number): number;
  /** `Next(minValue, maxValue)`. */
  next(minValue: number, maxValue: number): number;
  /** `NextDouble()`, a float in [0, 1) with 31 bits. */
  nextDouble(): number;
}

/**
 * `new Random(seed)`, for any `int`. A negative seed gives the numbers of its absolute value. Without a
 * seed, .NET 6 and later take another generator.
 *
 * @example
 * dotnetRandom(42).next(); // => 1434747710
 */
export function dotnetRandom(seed: Integer): DotnetRandom {
  const int = integerIn(seed, "a seed for .NET's seeding", -MODULUS - 1, MODULUS);
  const generator = subtractive(Math.min(Math.abs(int), MODULUS));
  const output = () => Number(generator.nextNative());
  const nextDouble = () => output() * (1 / MODULUS);
  // For a range of 2^31 or more, a second output gives one more bit, as the sign of the first.
  const wideDouble = () => {
    const size = output();
    return ((output() % 2 === 0 ? -size : size) + MODULUS - 1) / (2 * MODULUS - 1);
  };
  return {
    generator,
    next(first?: number, second?: number) {
      if (first === undefined && second === undefined) return output();
      const min = second === undefined ? 0 : integerIn(first, 'minValue', -MODULUS - 1, MODULUS);
      const span = integerIn(second ?? first, 'maxValue', min, MODULUS) - min;
      return min + Math.floor(span * (span <= MODULUS ? nextDouble() : wideDouble()));
    },
    nextDouble,
  };
}
