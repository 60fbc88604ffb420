// Whether the values of a file, of which nothing is stated, depend on each other by design.
import { type Batch, type Input, SAMPLE_VALUES, type Stream } from '@prng/tests';
import { drawsIn, drawsText } from './draws.js';
import { isOneOrder, ONE_ORDER_TEXT } from './one-order.js';
import type { OpenOptions } from './source.js';

export interface Design extends Pick<Stream, 'draws' | 'isOneOrder'> {
  /** What that means for the tests. */
  explanation?: string;
}

/** A user who chooses tests, or declares the range of one order, has said that the values are independent. */
export function designOf(
  file: Input,
  first: Batch,
  isRangeOpen: boolean,
  { only, weight, battery = 'standard' }: OpenOptions,
): Design {
  if (only !== undefined || weight !== undefined) return {};
  const draws = drawsIn(first, file.rowLength);
  if (draws) return { draws, explanation: drawsText(draws) };
  // All batches of a file but the last are full.
  const isWhole = file.finite && first.values.length < SAMPLE_VALUES;
  const mayBeOrder = isWhole && isRangeOpen && ['standard', 'quick'].includes(battery);
  return mayBeOrder && isOneOrder(first.values)
    ? { isOneOrder: true, explanation: ONE_ORDER_TEXT }
    : {};
}
