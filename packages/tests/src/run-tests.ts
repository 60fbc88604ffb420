import type { RandomGenerator } from '@prng/core';
import { type DeepOptions, deepTests } from './deep/deep-tests.js';
import { type GeneratorOptions, GeneratorRun } from './generator-run.js';
import { SAMPLE_VALUES } from './input/inference.js';
import { checkLimit } from './input/intake.js';
import { asNumber, type Values } from './input/scale.js';
import type { BatteryResult } from './results.js';
import { type SessionOptions, TestSession } from './session.js';

/** The results of so many calls. `offset` is the first one's place in the stream. */
function drawValues(next: () => number | bigint, count: number, offset: number): Values {
  const numbers = new Float64Array(count);
  for (let i = 0; i < count; i++) {
    const value = next();
    // Doubles would round a bigint, so the first one moves the rest to a plain array.
    if (typeof value === 'bigint') {
      return [
        ...numbers.subarray(0, i),
        value,
        ...Array.from({ length: count - i - 1 }, () => next()),
      ] as Values;
    }
    numbers[i] = asNumber(value, offset + i);
  }
  return numbers;
}

/**
 * Tests one of our generators, a function such as `Math.random`, or an array of values. Reals are
 * expected in [0, 1] unless a range is given. Throws if the range of integers is unclear.
 *
 * @example
 * runTests(randu(1)).verdict; // => 'fail'
 */
export function runTests(
  source: RandomGenerator | (() => number | bigint) | Values,
  options: SessionOptions & GeneratorOptions = {},
): BatteryResult {
  if (typeof source === 'object' && source && 'fillScaled' in source) {
    const run = new GeneratorRun(source, options);
    return run.combine(run.slices.map((slice) => run.run(slice)));
  }
  const session = new TestSession(options);
  if (typeof source === 'function') {
    const limit = checkLimit(options.limit);
    while (!session.done)
      session.push(
        drawValues(source, Math.min(limit - session.count, SAMPLE_VALUES), session.count),
      );
  } else if (typeof source?.length === 'number') {
    session.push(source);
  } else {
    throw new TypeError(
      'runTests takes a generator, a function or an array; testChunks takes a stream',
    );
  }
  return session.finish();
}

/**
 * Tests chunks of values as they arrive, and stops reading once the tests have enough.
 *
 * @example
 * const chunks = [new Uint8Array(500), new Uint8Array(500)];
 * (await testChunks(chunks, { bits: 8 })).verdict; // => 'fail'
 */
export async function testChunks(
  chunks: AsyncIterable<Values> | Iterable<Values>,
  options: SessionOptions & DeepOptions = {},
): Promise<BatteryResult> {
  if (options.battery === 'deep') {
    let last: BatteryResult | undefined;
    for await (last of deepTests(chunks, options));
    return last as BatteryResult;
  }
  const session = new TestSession(options);
  for await (const chunk of chunks) {
    session.push(chunk);
    if (session.done) break;
  }
  return session.finish();
}
