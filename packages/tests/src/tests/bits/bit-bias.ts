import { fairBitsOf } from '@prng/core/integers';
import { countOnes } from '../../counting/vectors.js';
import { countText } from '../../evidence.js';
import { bonferroni, FAILING, type Measurement, measured } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { binomialTails } from '../../special/binomial.js';
import {
  type Counts,
  cheapOn,
  countingTest,
  type StatisticalTest,
  type Supply,
} from '../../test.js';
import type { Chunk } from '../../values/chunk.js';
import { bitsText } from '../bits-text.js';

type Layout = Pick<Supply, 'unusedLowBits' | 'isSigned'>;

/** The share of ones at the most biased position, and at all positions together. */
function bitBias(
  ones: number[],
  count: number,
  { unusedLowBits: lowestBit = 0, isSigned }: Layout,
): Measurement[] {
  const each = ones.map((hits, i) => {
    const { left, right } = binomialTails(count, hits);
    return { bit: lowestBit + i, value: hits / count, pValue: 2 * Math.min(left, right) };
  });
  const worst = each.reduce((a, b) => (b.pValue < a.pValue ? b : a));
  const bits = each.filter(({ pValue }) => pValue * ones.length < FAILING).map(({ bit }) => bit);
  const total = ones.reduce((sum, hits) => sum + hits);
  const trials = count * ones.length;
  const where = bitsText(bits.length > 0 ? bits : [worst.bit]);
  const highestBit = lowestBit + ones.length - 1;
  const [counted, share] = worst.value < 0.5 ? [0, 1 - worst.value] : [1, worst.value];
  // Values are counted from the least, which inverts the top bit of two's complement.
  const digit = isSigned && worst.bit === highestBit ? 1 - counted : counted;
  const evidence = `bit ${worst.bit} was ${digit} in ${share === 1 ? 'all' : `${countText(Math.round(share * count))} of`} ${countText(count)} values`;
  return [
    {
      ...bonferroni('each bit', worst.value, worst.pValue, ones.length),
      where,
      bits,
      highestBit,
      evidence,
    },
    {
      ...measured('all bits', total / trials, binomialTails(trials, total)),
      evidence: `${countText(total)} of ${countText(trials)} bits were 1`,
    },
  ];
}

/** Whether each of so many bit positions, and all together, are 1 half of the time. */
function bitBiasPlan(width: number, layout: Layout = {}) {
  return {
    name: 'bit-bias',
    statistics: ['each bit', 'all bits'],
    count({ low, high }: Chunk) {
      const ones = new Float64Array(64);
      countOnes(low, ones);
      if (high) countOnes(high, ones.subarray(32));
      return ones;
    },
    conclude: ({ cells, wordsRead }: Counts) =>
      bitBias([...cells.subarray(0, width)], wordsRead, layout),
  };
}

export function bitBiasTests(supply: Supply): StatisticalTest[] {
  const { exactLevels, values } = supply;
  const width = fairBitsOf(exactLevels);
  if (width === 0) return [];
  return [countingTest({ ...bitBiasPlan(width, supply), ...cheapOn(values) })];
}

export const endlessBitBias = () =>
  countingTest({ ...bitBiasPlan(32), setting: 'words', share: sampling(1, 1) });
