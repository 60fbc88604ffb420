import type { RandomGenerator } from '@prng/core';
import { type GeneratorOptions, GeneratorRun } from './generator-run.js';
import { SAMPLE_VALUES } from './input/inference.js';
import { asNumber, type Values } from './input/scale.js';
import type { BatteryResult } from './results.js';
import { checkLimit, type SessionOptions, TestSession } from './session.js';

/**
 * Tests one of our generators, a function such as `Math.random`, or an array of values. Reals are
 * expected in [0, 1] unless a range is given. Throws if the range of integers is unclear.
 */
export function runTests(
  source: RandomGenerator | (() => number) | Values,
  options: SessionOptions & GeneratorOptions = {},
): BatteryResult {
  if (typeof source === 'object' && source && 'fillScaled' in source) {
    const run = new GeneratorRun(source, options);
    return run.combine(run.slices.map((slice) => run.run(slice)));
  }
  const session = new TestSession(options);
  if (typeof source === 'function') {
    const chunk = new Float64Array(SAMPLE_VALUES);
    const limit = checkLimit(options.limit);
    while (!session.done) {
      const { count } = session;
      const length = Math.min(limit - count, chunk.length);
      for (let i = 0; i < length; i++) chunk[i] = asNumber(source(), count + i);
      session.push(chunk.subarray(0, length));
    }
  } else if (typeof source?.length === 'number') {
    session.push(source);
  } else {
    throw new TypeError(
      'runTests takes a generator, a function or an array; testChunks takes a stream',
    );
  }
  return session.finish();
}

/** Tests chunks of values as they arrive, and stops reading once the tests have enough. */
export async function testChunks(
  chunks: AsyncIterable<Values> | Iterable<Values>,
  options: SessionOptions = {},
): Promise<BatteryResult> {
  const session = new TestSession(options);
  for await (const chunk of chunks) {
    session.push(chunk);
    if (session.done) break;
  }
  return session.finish();
}
