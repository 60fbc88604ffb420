// Laying the bits of a sequence out as words.
import { exponents } from '@prng/gf2/algebra';
import { bitsAt, type Sampler } from './bits.js';

/** The limbs of `count` words, in which bit j of word t, from the top, is a[step t + order[j]]. */
export function horizontalWindow(
  sample: Sampler,
  start: bigint,
  order: number[],
  count: number,
): Int32Array {
  const limbs = Math.ceil(order.length / 32);
  const window = new Int32Array(count * limbs);
  sample(start, count, (packed, at, t) => {
    for (let j = 0; j < order.length; j++) {
      const bit = bitsAt(packed, at + order[j]) & 1;
      window[t * limbs + (j >> 5)] |= bit << (31 - (j & 31));
    }
  });
  return window;
}

/** The limbs of p words, in which bit j of word t, from the top, is bit t of `columns[j]`. */
export function verticalWindow(columns: bigint[], p: number): Int32Array {
  const limbs = Math.ceil(columns.length / 32);
  const window = new Int32Array(p * limbs);
  columns.forEach((column, j) => {
    for (const t of exponents(column)) window[t * limbs + (j >> 5)] |= 1 << (31 - (j & 31));
  });
  return window;
}
