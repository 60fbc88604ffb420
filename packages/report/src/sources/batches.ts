// Numbers of any origin, as batches of a size that keeps the work responsive.
import type { RandomGenerator } from '@prng/core';
import { SAMPLE_VALUES, type Values } from '@prng/tests';
import type { Batch } from '../input/batches.js';
import type { Draws } from './functions.js';

export function* batchesOfDraws(draws: Draws, limit: number): Generator<Batch> {
  const doubles = new Float64Array(SAMPLE_VALUES);
  for (let left = limit; left > 0; left -= SAMPLE_VALUES) {
    const wanted = Math.min(left, SAMPLE_VALUES);
    // Doubles would round a bigint, so the first one moves the batch to a plain array.
    let values: Float64Array | (number | bigint)[] = doubles;
    let length = 0;
    for (; length < wanted; length++) {
      const value = draws.next();
      if (value === undefined) break;
      if (typeof value === 'bigint' && values === doubles)
        values = [...doubles.subarray(0, length)];
      values[length] = value;
    }
    yield { values: values === doubles ? doubles.subarray(0, length) : (values as Values) };
    if (length < wanted) return;
  }
}

/** The native outputs of a copy of the generator, one at a time. */
export function drawsOfGenerator(original: RandomGenerator): Draws {
  const rng = original.clone();
  const { min, max } = rng.range;
  if (min === 0n && max === 0xffffffffn) return { next: () => rng.nextUint32() };
  return { next: max < 2n ** 53n ? () => Number(rng.nextNative()) : () => rng.nextNative() };
}

export function* batchesOfArray(values: Values): Generator<Batch> {
  for (let at = 0; at < values.length; at += SAMPLE_VALUES) {
    const end = at + SAMPLE_VALUES;
    const isTyped = ArrayBuffer.isView(values);
    yield {
      values: isTyped
        ? (values as Float64Array).subarray(at, end)
        : Array.prototype.slice.call(values, at, end),
    };
  }
}

const isChunk = (item: unknown): item is Values =>
  typeof item === 'object' && typeof (item as Values | null)?.length === 'number';

/** From chunks, single values, or a mixture of both. */
export async function* batchesOfItems(
  items: Iterable<unknown> | AsyncIterable<unknown>,
): AsyncGenerator<Batch> {
  let singles: unknown[] = [];
  for await (const item of items) {
    if (!isChunk(item) && singles.push(item) < SAMPLE_VALUES) continue;
    if (singles.length > 0) yield { values: singles as Values };
    singles = [];
    if (isChunk(item)) yield* batchesOfArray(item);
  }
  if (singles.length > 0) yield { values: singles as Values };
}
