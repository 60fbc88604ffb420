import type { Values } from '../values/values.js';
import { SAMPLE_VALUES } from './scale/inference.js';

/** Batches grow while they take less than this, so that a slow function can be stopped in time. */
const BATCH_MS = 20;

/**
 * What a function gives in place of a value when it has no more.
 * @internal
 */
export const END_OF_CALLS = Symbol('the end of the values');

function call(next: () => unknown, doubles: Float64Array, count: number): Values {
  // Doubles would round a bigint, so the first that is no double moves the batch to a plain array.
  let values: Float64Array | unknown[] = doubles;
  let length = 0;
  for (; length < count; length++) {
    let value = next();
    if (typeof value !== 'number') {
      if (value === END_OF_CALLS) break;
      // A shuffle may use the same array again.
      if (Array.isArray(value) || ArrayBuffer.isView(value)) value = (value as unknown[]).slice();
      if (values === doubles) values = [...doubles.subarray(0, length)];
    }
    values[length] = value;
  }
  return values === doubles ? doubles.subarray(0, length) : (values as Values);
}

/**
 * The results of up to `limit` calls, as the batches of a stream.
 * @internal
 */
export function* batchesOfCalls(next: () => unknown, limit = Infinity): Generator<Values> {
  const doubles = new Float64Array(SAMPLE_VALUES);
  for (let drawn = 0, size = 1; drawn < limit; ) {
    const wanted = Math.min(size, limit - drawn, SAMPLE_VALUES - (drawn % SAMPLE_VALUES));
    const started = Date.now();
    const batch = call(next, doubles, wanted);
    const isQuick = Date.now() - started < BATCH_MS;
    const width = Object(batch[0]).length || 1;
    size = isQuick ? Math.min(2 * size, Math.ceil(SAMPLE_VALUES / width)) : Math.ceil(size / 2);
    drawn += wanted;
    yield batch;
    if (batch.length < wanted) return;
  }
}
