// The counts of all 16-bit values. A generator with a small state grows too even as it uses up its
// period, which shows only in the counts of the whole stream.
import { fairBitsOf } from '@prng/core/integers';
import { countText } from '../../evidence.js';
import { measured, type Outcome } from '../../measurement.js';
import { sampling } from '../../segments.js';
import { chiSquareTails } from '../../special/gamma.js';
import { blockTest, countingTest, type StatisticalTest, type Supply } from '../../test.js';

const VALUES = 2 ** 16;

/** With fewer of each, the far tails of the chi-square cannot be trusted. */
const FEWEST = 8 * VALUES;

function countHalves({ buffer, byteOffset, length }: Uint32Array, counts: Int32Array): Int32Array {
  const words = new Int32Array(buffer, byteOffset, length);
  for (let i = 0; i < words.length; i++) {
    const word = words[i];
    counts[word & 0xffff]++;
    counts[word >>> 16]++;
  }
  return counts;
}

function conclude(counts: Int32Array | Float64Array): Outcome[] {
  let total = 0;
  for (let value = 0; value < VALUES; value++) total += counts[value];
  if (total < FEWEST) return [{ statistic: 'chi-square', reason: 'needs more values' }];
  const expected = total / VALUES;
  let squares = 0;
  for (let value = 0; value < VALUES; value++) squares += (counts[value] - expected) ** 2;
  const df = VALUES - 1;
  const evidence = `the counts of all 16-bit values, ${countText(expected)} on average, had the variance ${countText(squares / VALUES)}, where as much as the average is expected`;
  return [
    {
      ...measured('chi-square', squares / expected, chiSquareTails(squares / expected, df)),
      df,
      evidence,
    },
  ];
}

const NAMES = { name: 'half-words', statistics: ['chi-square'] };

export function halfWordTests({ exactLevels, values }: Supply): StatisticalTest[] {
  if (fairBitsOf(exactLevels) < 32) return [];
  const leastBlocks = FEWEST / 2;
  const size = {
    blockLength: 1,
    leastBlocks,
    blocks: Math.max(leastBlocks, Math.min(values, 2 ** 21)),
  };
  const test = blockTest({ ...NAMES, ...size, view: ({ low }) => low }, () => {
    const counts = new Int32Array(VALUES);
    return {
      read: (words, start, end) => countHalves(words.subarray(start, end), counts),
      conclude: () => conclude(counts),
    };
  });
  return [test];
}

/** After a gigabyte, a state of 32 bits has shown, and a share of the stream will do. */
export const endlessHalfWords = (): StatisticalTest =>
  countingTest({
    ...NAMES,
    setting: 'whole stream',
    share: sampling(1 / 16, VALUES, 2 ** 28),
    count: ({ low }) => new Float64Array(countHalves(low, new Int32Array(VALUES))),
    conclude: ({ cells }) => conclude(cells),
  });
