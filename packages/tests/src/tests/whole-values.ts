// Tests that take each value's fair bits together, however many words those fill.
import { fairBitsOf } from '@prng/core/integers';
import { borrowWords, giveBack } from '../counting/spare.js';
import type { Outcome } from '../measurement.js';
import { blockTest, firstValues, type StatisticalTest, type Supply } from '../test.js';

/** Successive values of so many bits. One of more than 32 has two words, the lower first. */
export interface WholeValues {
  words: Uint32Array;
  bits: number;
}

export const wordsPerValue = (bits: number): number => Math.ceil(bits / 32);

/** Narrower values have too few bits to be worth taking together. */
const FEWEST_BITS = 8;

/** A test of the first `most` values. */
export function wholeValueTests(
  { exactLevels, values }: Supply,
  { most, ...names }: Pick<StatisticalTest, 'name' | 'statistics'> & { most: number },
  analyse: (values: WholeValues) => Outcome[],
): StatisticalTest[] {
  const bits = fairBitsOf(exactLevels);
  if (bits < FEWEST_BITS) return [];
  const width = wordsPerValue(bits);
  const mask = 2 ** (bits - 32 * (width - 1)) - 1;
  const plan = { ...names, ...firstValues(Math.min(most / width, values)) };
  const test = blockTest({ ...plan, view: ({ low }) => low }, () => {
    const words = borrowWords(width * plan.blocks);
    let filled = 0;
    return {
      read(low, start, end, chunk) {
        const top = width > 1 ? (chunk?.high ?? low) : low;
        for (let i = start; i < end; i++, filled += width) {
          words[filled] = low[i];
          words[filled + width - 1] = top[i] & mask;
        }
      },
      conclude() {
        const outcomes = analyse({ words: words.subarray(0, filled), bits });
        giveBack(words);
        return outcomes;
      },
    };
  });
  return [test];
}
