import type { RandomGenerator } from '@prng/core';
import { batchesOfCalls } from './input/calls.js';
import { type GeneratorStreamOptions, generatorStream } from './input/generator.js';
import { generatorOfRandom } from './input/random-object.js';
import type { Stream } from './input/stream.js';
import type { BatteryResult } from './results.js';
import { testAtOnce } from './run/driver.js';
import type { RunOptions } from './run/options.js';
import type { Selection } from './selection.js';
import type { Values } from './values/values.js';

/** Options of {@link runTests}. */
export interface TestsOptions
  extends Selection,
    Pick<RunOptions, 'limit' | 'keep'>,
    Pick<Stream, 'storedBits'>,
    Omit<GeneratorStreamOptions, 'recipe' | 'others'> {}

/**
 * Tests one of our generators, the object of @prng/random, a function such as `Math.random`, or an
 * array of values. Reals are expected in [0, 1] unless a range is given. Throws if the range of integers is unclear.
 *
 * @example
 * runTests(randu(1)).verdict; // => 'fail'
 */
export function runTests(
  source:
    | RandomGenerator
    | { readonly generator: RandomGenerator }
    | (() => unknown)
    | ArrayLike<unknown>,
  options: TestsOptions = {},
): BatteryResult {
  const { range, bits, storedBits, cost, limit } = options;
  const known = { range, bits, storedBits, cost };
  if (typeof source === 'function') {
    return testAtOnce({ ...known, batches: batchesOfCalls(source, limit) }, options);
  }
  const isGenerator = typeof source === 'object' && source && 'fillScaled' in source;
  const generator = isGenerator ? source : generatorOfRandom(source);
  if (generator) return testAtOnce(generatorStream(generator, options), options);
  if (typeof Object(source).length === 'number') {
    return testAtOnce({ ...known, batches: [source as Values], isFinite: true }, options);
  }
  throw new TypeError(
    'runTests takes a generator, a function or an array; testStream takes a stream',
  );
}
