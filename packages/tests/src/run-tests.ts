import type { RandomGenerator } from '@prng/core';
import type { BatteryResult } from './results.js';
import { testAtOnce } from './run/driver.js';
import type { RunOptions } from './run/options.js';
import type { Values } from './input/scale/scale.js';
import type { Selection } from './selection.js';
import { batchesOfCalls } from './input/calls.js';
import { type GeneratorStreamOptions, generatorStream } from './input/generator.js';
import type { Stream } from './input/stream.js';

/** Options of {@link runTests}. */
export interface TestsOptions
  extends Selection,
    Pick<RunOptions, 'limit' | 'keep'>,
    Pick<Stream, 'storedBits'>,
    Omit<GeneratorStreamOptions, 'recipe'> {}

/**
 * Tests one of our generators, a function such as `Math.random`, or an array of values. Reals are
 * expected in [0, 1] unless a range is given. Throws if the range of integers is unclear.
 *
 * @example
 * runTests(randu(1)).verdict; // => 'fail'
 */
export function runTests(
  source: RandomGenerator | (() => unknown) | ArrayLike<unknown>,
  options: TestsOptions = {},
): BatteryResult {
  const { range, bits, storedBits, cost, limit } = options;
  const known = { range, bits, storedBits, cost };
  if (typeof source === 'function') {
    return testAtOnce({ ...known, batches: batchesOfCalls(source, limit) }, options);
  }
  if (typeof source === 'object' && source && 'fillScaled' in source) {
    return testAtOnce(generatorStream(source, options), options);
  }
  if (typeof source?.length === 'number') {
    return testAtOnce({ ...known, batches: [source as Values], isFinite: true }, options);
  }
  throw new TypeError(
    'runTests takes a generator, a function or an array; testStream takes a stream',
  );
}
