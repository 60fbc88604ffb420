import { countOnes } from '../counting/vectors.js';
import { fairBitsOf } from '../input/chunk.js';
import { binomialTails } from '../laws/binomial.js';
import { FAILING, type Measurement, measured, mostExtreme } from '../measurement.js';
import type { Supply } from '../quick.js';
import { cheapTest, type StatisticalTest } from '../tally.js';
import { bitsText } from './bits-text.js';

export const BIT_BIAS = { name: 'bit-bias', statistics: ['each bit', 'all bits'] };

/** The share of ones at the most biased position, and at all positions together. */
export function bitBias(ones: number[], count: number, lowestBit = 0): Measurement[] {
  const each = ones.map((hits, i) => {
    const { left, right } = binomialTails(count, hits);
    return { bit: lowestBit + i, value: hits / count, tail: 2 * Math.min(left, right) };
  });
  const worst = each.reduce((a, b) => (b.tail < a.tail ? b : a));
  const bits = each.filter(({ tail }) => tail * ones.length < FAILING).map(({ bit }) => bit);
  const total = ones.reduce((sum, hits) => sum + hits);
  const trials = count * ones.length;
  const where = bitsText(bits.length > 0 ? bits : [worst.bit]);
  const highestBit = lowestBit + ones.length - 1;
  return [
    { ...mostExtreme('each bit', worst.value, worst.tail, ones.length), where, bits, highestBit },
    measured('all bits', total / trials, binomialTails(trials, total)),
  ];
}

/** Whether each bit position, and all together, are 1 half of the time. */
export function bitBiasTests({ exactLevels, unusedLowBits, values }: Supply): StatisticalTest[] {
  const width = fairBitsOf(exactLevels);
  if (width === 0) return [];
  const test = cheapTest(BIT_BIAS, values, () => {
    const ones = new Float64Array(64);
    return {
      read({ low, high }) {
        countOnes(low, ones);
        if (high) countOnes(high, ones.subarray(32));
      },
      conclude: (count) => bitBias([...ones.subarray(0, width)], count, unusedLowBits),
    };
  });
  return [test];
}
