// The model of one order of n different numbers. The ranks of n independent uniform variates are a
// uniform permutation, independent of their sorted values. So a fair order, in which each number is
// replaced by the variate of its rank, is a sample of independent variates, and the serial tests hold.

import { ditherer } from '../values/dither.js';
import type { OrderModel } from './model.js';

export function orderModel(order: ArrayLike<number>): OrderModel {
  const sorted = Float64Array.from(order).sort();
  const ranks = new Map(Array.from(sorted, (value, rank) => [value, rank]));
  const rankOf = (value: unknown) => ranks.get(value as number) as number;
  // With one level, the dither is pure noise.
  const variates = ditherer(1)(Uint32Array.from(order, rankOf), new Uint32Array(order.length));
  variates.sort();
  return {
    kind: 'order',
    description: `one order of ${sorted[0]} to ${sorted.at(-1)}`,
    width: 1,
    makesUniform: true,
    maxProbability: 1 / order.length,
    convert(values) {
      const low = Uint32Array.from(values, rankOf);
      return { fractions: low.map((rank) => variates[rank]), low };
    },
  };
}
